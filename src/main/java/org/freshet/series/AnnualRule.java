package org.freshet.series;

import java.time.MonthDay;
import org.freshet.message.Named;
import org.jspecify.annotations.Nullable;

/**
 * How daily flows become one value a year.
 *
 * @param days the length of the moving mean whose extreme is taken
 * @param season the part of the year that counts; null for all of it
 * @param maxMissing the most days that a year may lack and still count
 * @param namedForStart whether a year takes the name of the calendar year that it starts in, not ends in
 */
public record AnnualRule(
        Statistic statistic,
        int days,
        MonthDay yearStart,
        @Nullable Season season,
        int maxMissing,
        boolean namedForStart) {

    /** What is taken from each year. */
    public enum Statistic implements Named {
        MAXIMUM("maximum", "Maximum"),
        MINIMUM("minimum", "Minimum"),
        MEAN("mean", "Mean");

        private final String id;
        private final String title;

        Statistic(String id, String title) {
            this.id = id;
            this.title = title;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String title() {
            return title;
        }
    }

    /** Both days are included; the season may pass New Year. */
    public record Season(MonthDay first, MonthDay last) {}
}

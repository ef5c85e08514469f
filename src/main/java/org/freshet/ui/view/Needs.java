package org.freshet.ui.view;

import java.util.function.Predicate;
import org.freshet.series.Extreme;
import org.freshet.study.Study;

/** What a view asks of a study, and what to say where that is lacking. */
record Needs(String reason, Predicate<Study> met) {
    static final Needs FLOODS =
            new Needs("for floods only", study -> study.series().extreme() == Extreme.FLOOD);
    static final Needs DAYS =
            new Needs("needs a daily record", study -> study.series().daily() != null);
    static final Needs STATIONS =
            new Needs("needs several stations", study -> !study.others().isEmpty());
    static final Needs YEARS = new Needs(
            "needs the years", study -> study.series().observations().stream().anyMatch(each -> each.year() != null));
}

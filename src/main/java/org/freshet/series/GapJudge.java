package org.freshet.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.series.AnnualRule.Statistic;

/**
 * Judges an incomplete year by when the other years had their extremes. Judging it only by the size of its own would
 * drop the mild years, and so bias the curve.
 */
final class GapJudge {
    private static final int FEW_DAYS = 3;
    private static final int FEWEST_COMPARED = 2;

    private final AnnualRule rule;
    private final List<Observation> compared;

    GapJudge(List<GaugedYear> years, AnnualRule rule) {
        this.rule = rule;
        // A year that lacks much cannot show when extremes come; but a seasonal gauge has no other kind.
        List<Observation> nearlyWhole = picks(years.stream().filter(year -> 10 * year.missing() <= year.length()));
        compared = nearlyWhole.size() > FEWEST_COMPARED ? nearlyWhole : picks(years.stream());
    }

    /** Whether the rule takes the year's value. */
    boolean counts(GaugedYear year) {
        return year.missing() <= rule.maxMissing() || (rule.autoMissing() && isHarmless(year));
    }

    /** Whether the gap is short, or out of season, or the year was severe in spite of it. */
    boolean isHarmless(GaugedYear year) {
        return year.pick() != null
                && (year.missing() <= FEW_DAYS || (canJudge(year) && (!lacksTheSeason(year) || isSevere(year))));
    }

    /** Whether there are other years to go by. A mean has no date, and lacks its share of every gap. */
    boolean canJudge(GaugedYear year) {
        return rule.statistic() != Statistic.MEAN && others(year).count() >= FEWEST_COMPARED;
    }

    /** Whether what it did record is among the most severe tenth of the other years' extremes. */
    private boolean isSevere(GaugedYear year) {
        Observation pick = year.pick();
        double sign = rule.statistic() == Statistic.MAXIMUM ? 1 : -1;
        return pick != null
                && canJudge(year)
                && 10
                                * others(year)
                                        .filter(other -> sign * other.value() > sign * pick.value())
                                        .count()
                        < others(year).count();
    }

    /** Severe, and not merely one more dry year among many. */
    boolean standsOut(GaugedYear year) {
        Observation pick = year.pick();
        return pick != null
                && isSevere(year)
                && 10
                                * others(year)
                                        .filter(other -> other.value() == pick.value())
                                        .count()
                        <= Math.max(10, others(year).count());
    }

    private boolean lacksTheSeason(GaugedYear year) {
        return 10 * others(year).filter(other -> fellIn(other, year)).count()
                > others(year).count();
    }

    private boolean fellIn(Observation extreme, GaugedYear gaps) {
        LocalDate first = Objects.requireNonNull(extreme.date());
        return IntStream.range(0, rule.days()).anyMatch(day -> gaps.lacked().get(GaugedYear.slot(first.plusDays(day))));
    }

    private Stream<Observation> others(GaugedYear year) {
        return compared.stream().filter(other -> !Objects.equals(other.year(), year.year()));
    }

    private static List<Observation> picks(Stream<GaugedYear> years) {
        return years.map(GaugedYear::pick).filter(Objects::nonNull).toList();
    }
}

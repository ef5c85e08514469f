package org.freshet.trend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.estimate.Family;
import org.freshet.estimate.Samples;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.jspecify.annotations.Nullable;

/**
 * The floods that a trend is fitted to, in order of year, and the covariate of any year.
 *
 * @param covariate never a shift, which has become the step that was found
 * @param dropped the years that have a flood but no covariate
 * @param held whether the years after the record keep the last one's covariate
 */
record Timeline(List<Observation> floods, Covariate covariate, List<Integer> dropped, boolean held) {
    static final int FEWEST = 20;
    static final Remedy HOLD = new Remedy("Hold the river as in its last year", Setting.HOLD);

    /** Further from the record than this many times its own range, a covariate can only be a slip. */
    private static final int FARTHEST = 50;

    static Timeline of(AnnualSeries series, TrendSettings settings) {
        List<Observation> floods = inOrder(series);
        List<Integer> dropped = List.of();
        Covariate covariate = settings.covariate();
        if (covariate instanceof Covariate.Measured measured) {
            Predicate<Observation> known = flood -> !Double.isNaN(measured.valueIn(yearOf(flood)));
            dropped =
                    floods.stream().filter(known.negate()).map(Timeline::yearOf).toList();
            floods = floods.stream().filter(known).toList();
            if (floods.size() < FEWEST) {
                throw new Refusal(
                        "The covariate, " + measured.name() + ", has a value for "
                                + (floods.isEmpty() ? "none" : "only " + floods.size())
                                + " of the record's years, and a trend"
                                + " needs " + FEWEST + ". Fill in the missing years, or use the year itself.",
                        new Remedy("Use the year", Setting.COVARIATE, "year"));
            }
        }
        double[] flows = floods.stream().mapToDouble(Observation::value).toArray();
        Samples.check(flows);
        if (covariate instanceof Covariate.Shift) {
            covariate = new Covariate.Step(yearOf(floods.get(StepSearch.firstAfter(flows))));
        }
        Timeline timeline = new Timeline(floods, covariate, dropped, settings.held());
        timeline.requireContrast();
        timeline.requireLogs(settings.family());
        return timeline;
    }

    static int yearOf(Observation flood) {
        return Objects.requireNonNull(flood.year());
    }

    int lastYear() {
        return yearOf(floods.get(floods.size() - 1));
    }

    /** The floods on the scale that a family models. */
    double[] values(TrendFamily family) {
        return floods.stream()
                .mapToDouble(flood -> family.modelled(flood.value()))
                .toArray();
    }

    /** The covariate of each flood. */
    double[] covariates() {
        return floods.stream().mapToDouble(flood -> covariateIn(yearOf(flood))).toArray();
    }

    /** The covariate of each year of a design life. */
    double[] covariates(DesignLife life) {
        double[] values = life.years().mapToDouble(this::covariateIn).toArray();
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw new Refusal(
                        "The covariate has no value for " + (life.firstYear() + i) + ", which is in the"
                                + " design life. Give it one for every year of " + life.inWords()
                                + (life.firstYear() + i > lastYear() ? ", or hold it at its last value." : "."),
                        life.firstYear() + i > lastYear() ? new Remedy[] {HOLD} : new Remedy[0]);
            }
        }
        requireInReach(StatUtils.min(values));
        requireInReach(StatUtils.max(values));
        return values;
    }

    /** NaN if it is not known. */
    double covariateIn(int year) {
        int counted = held ? Math.min(year, lastYear()) : year;
        if (covariate instanceof Covariate.Step step) {
            return counted >= step.year() ? 1 : 0;
        }
        if (covariate instanceof Covariate.Measured measured) {
            return measured.valueIn(counted);
        }
        return counted;
    }

    /** What the settings' {@code at} means for this record. */
    StatedYear stated(@Nullable Double at) {
        if (covariate instanceof Covariate.Measured measured) {
            double value = at == null ? covariateIn(lastYear()) : at;
            requireInReach(value);
            String words = "when " + measured.name() + " is " + Numbers.significant(value, 6);
            return at == null
                    ? new StatedYear(lastYear(), value, "in " + lastYear() + ", " + words)
                    : new StatedYear(null, value, words);
        }
        int year = at == null ? lastYear() : at.intValue();
        if (covariate instanceof Covariate.Step step && at != null && (year == 0 || year == 1)) {
            year = year == 0 ? step.year() - 1 : lastYear();
        }
        requireInReach(covariateIn(year));
        String words = held && year > lastYear() ? ", with the river held as in " + lastYear() : "";
        return new StatedYear(year, covariateIn(year), "in " + year + words);
    }

    private static List<Observation> inOrder(AnnualSeries series) {
        TrendAnalysis.unsuited(series).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        List<Observation> floods = new ArrayList<>(series.systematic());
        floods.sort(Comparator.comparingInt(Timeline::yearOf));
        for (int i = 1; i < floods.size(); i++) {
            if (yearOf(floods.get(i)) == yearOf(floods.get(i - 1))) {
                throw new Refusal("The record has two floods for " + yearOf(floods.get(i))
                        + ", and a trend needs one a year. Leave out the smaller.");
            }
        }
        return List.copyOf(floods);
    }

    private void requireContrast() {
        double[] values = covariates();
        if (covariate instanceof Covariate.Step step) {
            int after = (int) StatUtils.sum(values);
            if (Math.min(after, values.length - after) < StepSearch.FEWEST_A_SIDE) {
                throw new Refusal("A step in " + step.year() + " has " + Numbers.count(values.length - after, "flood")
                        + " before it and " + after + " from then on, and each side needs "
                        + StepSearch.FEWEST_A_SIDE + ". Choose a year from "
                        + (yearOf(floods.get(StepSearch.FEWEST_A_SIDE - 1)) + 1) + " to "
                        + yearOf(floods.get(values.length - StepSearch.FEWEST_A_SIDE)) + ".");
            }
        }
        double most = StatUtils.max(values);
        if (covariate instanceof Covariate.Measured measured
                && most - StatUtils.min(values) <= 1e-11 * Math.abs(most)) {
            throw new Refusal(
                    "The covariate, " + measured.name() + ", is " + Numbers.flow(most) + " in every year of"
                            + " the record. A constant cannot explain a change; choose another.",
                    new Remedy("Use the year", Setting.COVARIATE, "year"));
        }
    }

    private void requireLogs(Family family) {
        for (Observation flood : floods) {
            if (flood.value() <= 0 && TrendFamily.of(family).logs) {
                throw new Refusal(
                        "The flood of " + yearOf(flood) + " is " + Numbers.flow(flood.value()) + ", which has no"
                                + " logarithm. Use the GEV or Gumbel distribution.",
                        new Remedy("Use the GEV", Setting.DISTRIBUTION, Family.GEV.id()));
            }
        }
    }

    private void requireInReach(double value) {
        double[] values = covariates();
        double least = StatUtils.min(values);
        double most = StatUtils.max(values);
        if (Math.max(value - most, least - value) > FARTHEST * (most - least)) {
            throw new Refusal("The record runs from " + Numbers.exact(least) + " to " + Numbers.exact(most)
                    + " in its covariate, and says nothing of " + Numbers.exact(value) + ". Check that value.");
        }
    }
}

package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.drought.RunModel;
import org.freshet.drought.YearlyValues;
import org.freshet.drought.YearlyValues.Year;
import org.freshet.estimate.Moments;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.screening.Check;
import org.freshet.screening.CheckKind;
import org.freshet.screening.Chronology;
import org.freshet.screening.Screening;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/** Finds the droughts of a record, and what should be said about the record first. */
final class RunRecords {
    private static final int FEWEST_PAIRS = 3;
    private static final int SHORT_RECORD = 30;
    /** Warnings that concern only the fitting of extreme flows. */
    private static final Set<String> NOT_FOR_RUNS = Set.of("looks-like-low-flows", "daily-not-peak", "not-flow");

    private static final Pattern EXTREMES = Pattern.compile("(?i)\\b(max|min|peak|low)");

    private RunRecords() {}

    static RunRecord of(AnnualSeries given, RunSettings settings) {
        AnnualSeries series = given.annualMeans();
        requireVariation(series.values());
        CheckResult checks = CheckAnalysis.of(series);
        Chronology chronology = checks.chronology();
        YearlyValues values = inTimeOrder(series, chronology);
        Moments moments = Moments.of(chronology.values());
        double rho = values.lagOneCorrelation(moments.mean());
        RunModel model = model(settings, moments, rho);
        double threshold =
                Objects.requireNonNullElse(settings.threshold(), moments.mean() + model.threshold() * moments.sd());

        List<Warning> warnings = new ArrayList<>(SeriesWarnings.of(series));
        warnings.removeIf(warning -> NOT_FOR_RUNS.contains(warning.code()));
        warnings.addAll(chronology.warnings());
        unsteadiness(checks).ifPresent(warnings::add);
        warnings.addAll(doubts(series, values));
        return new RunRecord(
                series,
                values,
                chronology.order() == Chronology.Order.BY_YEAR,
                moments.mean(),
                moments.sd(),
                rho,
                moments.skew(),
                threshold,
                model,
                values.droughts(threshold, moments.sd()),
                warnings);
    }

    private static void requireVariation(double[] values) {
        if (values.length < Screening.FEWEST) {
            throw new Refusal("Drought runs need at least " + Screening.FEWEST + " years, and the record has "
                    + values.length + " in use. Add more years, or work from N, q, ρ and skew with no record.");
        }
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            throw new Refusal("Every value is " + Numbers.flow(values[0])
                    + ", so no year is drier than another. See whether the right column was read.");
        }
    }

    private static YearlyValues inTimeOrder(AnnualSeries series, Chronology chronology) {
        for (Warning warning : chronology.warnings()) {
            if (!chronology.ordered() || warning.code().equals("sorted-by-size")) {
                throw new Refusal("Drought runs need values in time order. " + warning.message());
            }
        }
        List<Year> years = chronology.order() == Chronology.Order.BY_YEAR ? byYear(chronology) : byPlace(series);
        YearlyValues values = new YearlyValues(years);
        if (values.pairs() < FEWEST_PAIRS) {
            throw new Refusal("Hardly any year of the record directly follows another, so it cannot show runs of dry"
                    + " years. Use a record with a value for every year.");
        }
        return values;
    }

    private static List<Year> byYear(Chronology chronology) {
        double[] times = chronology.times();
        double[] values = chronology.values();
        List<Year> years = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            if (i > 0 && times[i] == times[i - 1]) {
                throw new Refusal("The year " + (int) times[i] + " has more than one value, and drought runs need one"
                        + " a year. Correct the years, or leave the extra value out.");
            }
            years.add(new Year((int) times[i], values[i]));
        }
        return years;
    }

    // A value left out keeps its place, so that its neighbours are not taken for consecutive years.
    private static List<Year> byPlace(AnnualSeries series) {
        List<Observation> all = series.observations();
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).systematic())
                .mapToObj(i -> new Year(i + 1, all.get(i).value()))
                .toList();
    }

    private static RunModel model(RunSettings settings, Moments moments, double ownRho) {
        double rho = Objects.requireNonNullElse(settings.rho(), ownRho);
        if (Math.abs(rho) > RunModel.LARGEST_RHO) {
            throw new Refusal("The record's lag-one correlation is " + Numbers.significant(rho, 3)
                    + ", too strong to simulate. Check that the values are annual, or give a regional ρ.");
        }
        double skew = Objects.requireNonNullElse(settings.skew(), moments.skew());
        Double demand = settings.threshold();
        return demand == null
                ? RunModel.ofShare(settings.q(), rho, skew)
                : RunModel.ofThreshold((demand - moments.mean()) / moments.sd(), rho, skew);
    }

    private static Optional<Warning> unsteadiness(CheckResult checks) {
        String findings = Stream.of(CheckKind.PETTITT, CheckKind.MANN_KENDALL)
                .map(checks::check)
                .filter(Check::failed)
                .map(Check::finding)
                .collect(Collectors.joining(" "));
        String advice = " A trend or a shift inflates ρ and the droughts, so these chances may mislead.";
        return findings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning("trend-or-shift", findings + advice, true));
    }

    private static List<Warning> doubts(AnnualSeries series, YearlyValues values) {
        List<Warning> doubts = new ArrayList<>();
        int count = values.years().size();
        if (!values.gaps().isEmpty()) {
            doubts.add(new Warning(
                    "gap-in-years",
                    "Nothing is in use for " + SeriesWarnings.listed(values.gaps()) + ". A gap ends a drought, which"
                            + " may have been longer; the simulated records are " + count + " unbroken years."));
        } else if (series.gaps().stream().anyMatch(gap -> gap.year() == null)) {
            doubts.add(new Warning(
                    "gap-in-years",
                    "A value is missing from a list with no years, so a drought may have been joined across it."
                            + " Add the years.",
                    true));
        }
        if (count < SHORT_RECORD) {
            doubts.add(new Warning(
                    "short-record",
                    "With only " + count + " years, ρ and the skew are poorly known. Regional values may be better."));
        }
        if (EXTREMES.matcher(series.quantity()).find()) {
            doubts.add(new Warning(
                    "not-annual-totals",
                    "The values are headed '" + series.quantity()
                            + "'. A deficit is a shortage of water only for annual means or totals."));
        }
        return doubts;
    }
}

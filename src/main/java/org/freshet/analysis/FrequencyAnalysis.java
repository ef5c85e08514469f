package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.band.ExpectedProbability;
import org.freshet.design.Risk;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Cautions;
import org.freshet.estimate.Fit;
import org.freshet.extension.AddedYears;
import org.freshet.graphical.ClassIntervals;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.WorkingBound;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** Fits a frequency curve to a record and tabulates it. */
public final class FrequencyAnalysis {
    private static final Pattern DURATION = Pattern.compile("(\\d+)[- ]day");

    private FrequencyAnalysis() {}

    /**
     * The curve, its band, its quantiles and its warnings.
     *
     * @throws Refusal if the method does not apply to the record or has no solution for it
     */
    public static FitResult of(AnnualSeries series, FitSettings settings) {
        return fitted(series, settings, Fitter.of(settings.method())::curve);
    }

    /** The same, but a Bayesian fit stops at its first draws; {@link BayesFit#isFinal} says if they suffice. */
    public static FitResult first(AnnualSeries series, FitSettings settings) {
        return fitted(series, settings, Fitter.of(settings.method())::sketch);
    }

    private static FitResult fitted(
            AnnualSeries series, FitSettings settings, BiFunction<AnnualSeries, FitSettings, Curve> fitting) {
        settings.method().check(series.extreme());
        return tabulated(series, settings, FewYears.explained(series, () -> fitting.apply(series, settings)));
    }

    /**
     * The result with its {@link FitResult#goodness}, and a warning if the record rejects it. The test takes longer
     * than the fit, so a result without a band goes without it.
     */
    public static FitResult tested(FitResult result) {
        Fit fit = result.fit();
        if (result.band() == null || !result.details().title().isEmpty()) {
            return result;
        }
        Goodness goodness = new CompareJudge(result.series(), result.settings()).goodness(fit);
        return result.tested(goodness, FitCautions.rejection(result, goodness));
    }

    /** A curve with its quantiles, and with the warnings that any curve may earn. */
    static FitResult tabulated(AnnualSeries series, FitSettings settings, Curve curve) {
        Fit fit = curve.fit();
        double[] values = series.values();
        // Negative maxima are not flows, whatever the record calls them.
        boolean signed = series.kind().mayBeNegative() || Arrays.stream(values).anyMatch(value -> value < 0);
        Band band = curve.band() == null || signed ? curve.band() : new AboveZeroBand(curve.band());
        double[] inFit = curve.points().stream()
                .filter(PlottedPoint::inFit)
                .mapToDouble(PlottedPoint::value)
                .toArray();
        List<Warning> warnings = new ArrayList<>(fit.warnings());
        warnings.addAll(Cautions.ofQuantiles(fit, inFit, settings.returnPeriods()));
        warnings.addAll(band == null ? List.of() : band.warnings());
        List<Companion> companions = new ArrayList<>(curve.companions());
        companions.addAll(otherDurations(series, settings, warnings));
        BayesFit bayes = curve.details().bayes();
        if (settings.expectedProbability() && bayes == null) {
            warnings.addAll(ExpectedProbability.warnings(fit));
            companions.add(new Companion(
                    "Expected-probability curve",
                    chance -> fit.flow(ExpectedProbability.nominal(chance, values.length))));
        }
        List<Quantile> quantiles = settings.returnPeriods().stream()
                .map(period -> quantile(period, curve, band, signed, series, settings))
                .toList();
        List<FlowRarity> flows = settings.flows().stream()
                .map(flow -> new FlowRarity(flow, fit.probability(flow)))
                .toList();
        warnings.addAll(FitCautions.of(series, settings.method(), quantiles, flows));
        warnings.addAll(FitCautions.ofBand(series, settings, quantiles));
        warnings.addAll(DryYearsEffect.of(fit, values, quantiles));
        warnings.addAll(band == null ? List.of() : AddedYears.bandWarnings(series));
        warnings.addAll(AddedYears.lossWarnings(series));
        warnings.addAll(SeriesWarnings.of(series));
        warnings.sort(Comparator.comparing(warning -> !warning.prominent()));
        return new FitResult(
                series,
                settings,
                Statistics.of(values),
                fit,
                band,
                ruling(fit, curve.details(), inFit, settings),
                curve.points(),
                quantiles,
                flows,
                companions,
                settings.classes() == 0 ? List.of() : ClassIntervals.of(values, series.extreme(), settings.classes()),
                curve.remarks(),
                warnings,
                curve.details(),
                Goodness.UNTESTED);
    }

    private static Quantile quantile(
            double period,
            Curve curve,
            @Nullable Band band,
            boolean signed,
            AnnualSeries series,
            FitSettings settings) {
        Fit fit = curve.fit();
        BayesFit bayes = curve.details().bayes();
        double probability = 1 / period;
        double flow = signed ? fit.flow(probability) : Math.max(0, fit.flow(probability));
        // Once the river is dry it can fall no further, so a rarer low flow is as likely as any dry year.
        double rarity = fit.runsDry() && flow == 0 ? Math.min(period, 1 / fit.probability(0)) : period;
        Band.Limits limits = band == null ? new Band.Limits(Double.NaN, Double.NaN) : band.limits(probability);
        EyeLine line = settings.eyeLine();
        double byEye = line == null ? Double.NaN : line.flow(probability);
        double expected = Double.NaN;
        if (settings.expectedProbability()) {
            expected = bayes == null
                    ? ExpectedProbability.of(probability, series.values().length)
                    : bayes.expectedProbability(flow);
        }
        return new Quantile(
                lowFlowName(series, period),
                period,
                flow,
                limits.lower(),
                limits.upper(),
                expected,
                Risk.within(rarity, settings.designLife()),
                fit.runsDry() ? Math.max(0, byEye) : byEye);
    }

    /** Such as 7Q10. */
    private static String lowFlowName(AnnualSeries series, double period) {
        if (series.extreme() != Extreme.LOW_FLOW || series.kind() != QuantityKind.FLOW) {
            return "";
        }
        DailySource daily = series.daily();
        if (daily != null) {
            return daily.rule().statistic() == AnnualRule.Statistic.MEAN
                    ? ""
                    : daily.rule().days() + "Q" + Numbers.exact(period);
        }
        Matcher days = DURATION.matcher(series.quantity());
        return days.find() ? days.group(1) + "Q" + Numbers.exact(period) : "";
    }

    private static List<Companion> otherDurations(AnnualSeries series, FitSettings settings, List<Warning> warnings) {
        if (settings.durations().isEmpty()) {
            return List.of();
        }
        DailySource daily = series.daily();
        if (daily == null || daily.rule().statistic() == AnnualRule.Statistic.MEAN) {
            throw new Refusal(
                    "Curves for other durations need the extremes of a daily record. Leave the durations out.");
        }
        FitSettings bare = settings.with(draft -> draft.band = BandKind.NONE);
        List<Companion> curves = new ArrayList<>();
        for (int days : new TreeSet<>(settings.durations())) {
            if (days == daily.rule().days()) {
                continue;
            }
            String title = days + "-day";
            try {
                Fit fit = Fitter.of(bare.method())
                        .curve(series.withRule(daily.rule().withDays(days)), bare)
                        .fit();
                curves.add(new Companion(title, fit::flow));
                fit.warnings().forEach(each -> warnings.add(each.about(title + " curve")));
            } catch (Refusal refusal) {
                warnings.add(
                        new Warning("duration-failed", "There is no " + title + " curve. " + refusal.getMessage()));
            }
        }
        return curves;
    }

    /** The paper takes its bound from the fit; failing that, zero below and the working bound above. */
    private static Ruling ruling(Fit fit, FitDetails details, double[] values, FitSettings settings) {
        Paper paper = Objects.requireNonNullElse(
                settings.paper(), fit.method().family().paper());
        Paper.FlowScale scale = paper.flowScale();
        double stated = fit.method().family().paper().flowScale() == scale ? details.bound() : Double.NaN;
        if (Double.isFinite(stated)) {
            return new Ruling(paper, fit.extreme(), stated);
        }
        DoubleSummaryStatistics record = Arrays.stream(values).summaryStatistics();
        double bound = 0;
        if (scale == Paper.FlowScale.ABOVE_BOUND) {
            double lowest = fit.distribution().quantile(0);
            bound = Double.isFinite(lowest) && lowest < record.getMin() ? lowest : 0;
        } else if (scale == Paper.FlowScale.BELOW_BOUND) {
            double highest = fit.distribution().quantile(1);
            bound = Double.isFinite(highest) && highest > record.getMax() ? highest : WorkingBound.of(values);
        }
        return new Ruling(paper, fit.extreme(), bound);
    }
}

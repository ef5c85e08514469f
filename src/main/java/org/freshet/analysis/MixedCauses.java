package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.freshet.bayes.CombinedCauses;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Method;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.Cause;
import org.freshet.mixed.CombinedCurve;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * The causes of floods, each fitted, and all combined as F = F₁·F₂.
 *
 * @param method that of every cause
 * @param censored whether they were fitted to one labelled peak a year, rather than each to its own series
 * @param prior what the method assumes of the shape, in words; empty if nothing
 * @param band that of the combined curve; null if there is none
 * @param single the whole record fitted as one population; null if it cannot be
 */
public record MixedCauses(
        Method method,
        List<Double> returnPeriods,
        List<Fitted> causes,
        List<Warning> warnings,
        boolean censored,
        String prior,
        @Nullable Band band,
        @Nullable Companion single) {

    private static final int FEW_FLOODS = 10;

    /**
     * One cause, in the record's unit.
     *
     * @param points those of its own series; none if it has no series
     * @param floods how many of its floods are known exactly
     * @param parameters of a Bayesian fit, their posterior medians
     */
    public record Fitted(
            String name, List<PlottedPoint> points, Cause curve, int floods, Map<String, Double> parameters) {
        public Fitted {
            points = List.copyOf(points);
            parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        }

        public Fitted(String name, List<PlottedPoint> points, Cause curve) {
            this(name, points, curve, points.size(), Map.of());
        }

        /** Its curve for drawing, which stops where the cause brings no flood. */
        public Companion companion() {
            return new Companion(name + ", fitted", probability -> {
                double flow = curve.flow(probability);
                return flow > 0 ? flow : Double.NaN;
            });
        }
    }

    public MixedCauses {
        returnPeriods = List.copyOf(returnPeriods);
        causes = List.copyOf(causes);
        warnings = List.copyOf(warnings);
    }

    public MixedCauses(Method method, List<Double> returnPeriods, List<Fitted> causes, List<Warning> warnings) {
        this(method, returnPeriods, causes, warnings, false, "", null, null);
    }

    /** The flood that any of the causes exceeds with this chance. */
    public double flow(double probability) {
        return curve(causes).upperQuantile(probability);
    }

    /** The limits of that flood; NaN if there is no band. */
    public Band.Limits limits(double probability) {
        return band == null ? new Band.Limits(Double.NaN, Double.NaN) : band.limits(probability);
    }

    /** How each cause was fitted, in a few words. */
    public String how() {
        return method.title() + (censored ? ", with censoring" : "") + (prior.isEmpty() ? "" : " · " + prior);
    }

    static CombinedCurve curve(List<Fitted> causes) {
        return new CombinedCurve(causes.stream().map(Fitted::curve).toList());
    }

    static MixedCauses of(AnnualSeries record, MixedSettings mixed, FitSettings settings) {
        CauseDivision division = CauseDivision.of(record, mixed);
        boolean censored = division.series().isEmpty();
        if (!mixed.combinesCauses() && Arrays.stream(record.values()).anyMatch(value -> value < 0)) {
            throw new Refusal(
                    "Causes are combined only for values that cannot be negative. Measure them from a lower datum.");
        }
        CauseFitter fitter = new CauseFitter(settings, censored);
        List<Warning> warnings = new ArrayList<>(division.warnings());
        List<CauseFitter.Result> fits = new ArrayList<>();
        for (String name : division.names()) {
            try {
                fits.add(
                        censored
                                ? fitter.censored(name, division.peaks())
                                : fitter.own(division.series().get(fits.size())));
            } catch (Refusal refusal) {
                String kind = mixed.combinesCauses() || mixed.seasons().isEmpty() ? "cause" : "season";
                throw new Refusal("The " + kind + " '" + name + "': " + refusal.getMessage(), refusal);
            }
        }
        List<Fitted> causes = fits.stream().map(CauseFitter.Result::fitted).toList();
        causes.forEach(cause -> warnings.addAll(cautions(cause, censored)));
        Band band = settings.band() == BandKind.NONE
                ? null
                : unlessRefused(
                        "no-combined-band",
                        "The combined curve has no band. ",
                        warnings,
                        () -> new CombinedBand(
                                CombinedCauses.of(
                                                fits.stream()
                                                        .map(fit ->
                                                                fit.plausible().get())
                                                        .toList(),
                                                settings.seed())
                                        .band(settings.confidence()),
                                curve(causes)));
        Companion single = unlessRefused(
                "no-single-fit",
                "The record cannot be fitted as one population. ",
                warnings,
                () -> fitter.single(record));
        return new MixedCauses(
                fitter.method(), settings.returnPeriods(), causes, warnings, censored, fitter.prior(), band, single);
    }

    private static List<Warning> cautions(Fitted cause, boolean censored) {
        List<Warning> warnings = new ArrayList<>(cause.curve().warnings());
        if (censored && cause.floods() < FEW_FLOODS) {
            warnings.add(new Warning(
                    "few-floods-of-cause",
                    "Its curve rests on only " + cause.floods() + " floods, so one more could move it far."));
        }
        return warnings.stream().map(each -> each.about(cause.name())).toList();
    }

    private static <T> @Nullable T unlessRefused(String code, String lack, List<Warning> warnings, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            warnings.add(new Warning(code, lack + refusal.getMessage()));
            return null;
        }
    }

    /** The band of the pairings, about the exact combined curve. It has no limits beyond where they were found. */
    private record CombinedBand(Band pairings, CombinedCurve curve) implements Band {
        private static final double RAREST = 1e-6;

        @Override
        public String method() {
            return pairings.method();
        }

        @Override
        public double confidence() {
            return pairings.confidence();
        }

        @Override
        public Band.Limits limits(double probability) {
            if (probability < RAREST) {
                return new Band.Limits(Double.NaN, Double.NaN);
            }
            Band.Limits limits = pairings.limits(probability);
            double flow = curve.upperQuantile(probability);
            return new Band.Limits(Math.min(flow, limits.lower()), Math.max(flow, limits.upper()));
        }
    }
}

package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Population;
import org.freshet.distribution.TwoPopulations;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.BootstrapBand;
import org.freshet.mixed.TwoPopulationSearch;
import org.freshet.mixed.Verdict;
import org.freshet.mixed.WorkingBound;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/** The curve of two populations, with all that a reader needs in order to doubt it. */
final class TwoPopulationCurve {
    static final Fitter FITTER = new Fitter() {
        @Override
        public Curve curve(AnnualSeries series, FitSettings settings) {
            return new TwoPopulationCurve(series, settings).curve();
        }

        @Override
        public Distribution refit(FitSettings settings, Fit like, double[] values) {
            return TwoPopulationSearch.fit(values, bound(settings, values));
        }
    };

    private static final double DESIGN_PERIOD = 100;
    private static final double TOLERATED_DIFFERENCE = 0.25;
    private static final int LEAST_GOVERNED = 3;
    private static final List<String> NAMES = List.of("Population 1 (upper limb)", "Population 2 (lower limb)");

    private final AnnualSeries series;
    private final FitSettings settings;
    private final double[] floods;
    private final Verdict verdict;
    private final TwoPopulations fitted;
    private final Optional<Fit> gev;

    private TwoPopulationCurve(AnnualSeries series, FitSettings settings) {
        this.series = series;
        this.settings = settings;
        floods = series.values();
        verdict = MixedAnalysis.verdict(series, settings.seed());
        if (Arrays.stream(floods).distinct().count()
                < Family.TWO_POPULATION.parameters().size()) {
            throw new Refusal("Two populations have five parameters, and the record has fewer different floods than"
                    + " that. Enter the flows with more digits, or fit one distribution.");
        }
        fitted = TwoPopulationSearch.fit(floods, bound(settings, floods));
        gev = MixedBounds.gev(floods);
    }

    private Curve curve() {
        Fit fit = new Fit(settings.method(), Extreme.FLOOD, fitted, parameters(), warnings(), series.kind());
        Band band = settings.bandOrUsual() == BandKind.NONE
                ? null
                : new BootstrapBand(
                        fitted,
                        floods.length,
                        sample -> bound(settings, sample),
                        settings.confidence(),
                        settings.seed());
        FitDetails details = new FitDetails(
                false,
                0,
                fitted.bound(),
                "They are percentiles of the fits to resampled records, and may cover less than their level.");
        return new Curve(
                fit, band, PlottedPoint.of(series, settings.positions()), companions(), remarks(band), details);
    }

    private static double bound(FitSettings settings, double[] sample) {
        return settings.method().bound() instanceof BoundChoice.Fixed fixed ? fixed.bound() : WorkingBound.of(sample);
    }

    private Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put("bound", fitted.bound());
        for (int i = 0; i < NAMES.size(); i++) {
            boolean exists = i < fitted.populations().size();
            parameters.put(
                    "shape" + (i + 1), exists ? fitted.populations().get(i).shape() : Double.NaN);
            parameters.put(
                    "scale" + (i + 1), exists ? fitted.populations().get(i).scale() : Double.NaN);
        }
        parameters.put("psi", fitted.psi());
        return parameters;
    }

    private List<Companion> companions() {
        List<Companion> companions = new ArrayList<>();
        for (int i = 0; i < NAMES.size() && !fitted.collapsed(); i++) {
            Population population = fitted.populations().get(i);
            companions.add(new Companion(NAMES.get(i), probability -> {
                double flow = population.flow(probability);
                return flow < 0 ? Double.NaN : flow;
            }));
        }
        gev.ifPresent(fit -> companions.add(new Companion("One population: GEV, L-moments", fit::flow)));
        return companions;
    }

    private List<String> remarks(@Nullable Band band) {
        List<MixedBounds.Trial> trials = MixedBounds.of(floods, fitted, List.of(DESIGN_PERIOD)).trials().stream()
                .filter(trial -> !trial.floods().get(0).isNaN())
                .toList();
        DoubleSummaryStatistics range =
                trials.stream().mapToDouble(trial -> trial.floods().get(0)).summaryStatistics();
        List<String> remarks = new ArrayList<>(List.of(
                gev.isEmpty()
                        ? "No single GEV fits this record, so there is none to hold these floods against."
                        : "The 100-year flood is " + flow(designFlood()) + "; one GEV gives " + flow(gevFlood()) + ".",
                "With the upper bound at " + Numbers.significant(trials.get(0).multiple(), 3) + " to "
                        + Numbers.significant(trials.get(trials.size() - 1).multiple(), 3)
                        + " times the largest flood, the 100-year flood ranges from " + Numbers.flow(range.getMin())
                        + " to " + flow(range.getMax()) + "."));
        if (band != null
                && band.limits(1 / Collections.max(settings.returnPeriods())).upper() > fitted.bound()) {
            remarks.add("The band passes the upper bound because that is an estimate too.");
        }
        return remarks;
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        unsupported().ifPresent(warnings::add);
        if (fitted.pressedToBound(designFlood(), TwoPopulationSearch.LEAST_SHAPE)) {
            warnings.add(new Warning(
                    "two-population-at-bound",
                    "The rare floods rise almost straight to the upper bound, so it sets them and the record does not.",
                    true));
        }
        if (fitted.collapsed()) {
            warnings.add(new Warning(
                    "two-population-collapsed",
                    "The fit collapsed to one population: a second does not bring the curve closer to the record.",
                    true));
            return warnings;
        }
        for (int i = 0; i < NAMES.size(); i++) {
            long governed = fitted.governedBy(fitted.populations().get(i), floods);
            if (governed < LEAST_GOVERNED) {
                warnings.add(new Warning(
                        "two-population-sparse",
                        NAMES.get(i) + " governs " + (governed == 0 ? "none" : "only " + governed) + " of the "
                                + floods.length + " floods, too few to fix its shape and scale."));
            }
        }
        return warnings;
    }

    private Optional<Warning> unsupported() {
        double difference = designFlood() / gevFlood() - 1;
        boolean far = Math.abs(difference) > TOLERATED_DIFFERENCE;
        if (verdict != Verdict.ONE_POPULATION && !far) {
            return Optional.empty();
        }
        String message = verdict == Verdict.ONE_POPULATION
                ? "The record shows no second population, so this curve may be following chance."
                : "The record alone cannot confirm this curve's upper end.";
        if (far) {
            message += " Its 100-year flood, " + flow(designFlood()) + ", is " + Math.round(100 * Math.abs(difference))
                    + "% " + (difference > 0 ? "above" : "below") + " the GEV's " + Numbers.flow(gevFlood()) + ".";
        }
        return Optional.of(new Warning("two-population-unsupported", message, true));
    }

    private double designFlood() {
        return fitted.upperQuantile(1 / DESIGN_PERIOD);
    }

    private double gevFlood() {
        return gev.map(fit -> fit.flow(1 / DESIGN_PERIOD)).orElse(Double.NaN);
    }

    private String flow(double value) {
        return MixedWords.flow(value, series);
    }
}

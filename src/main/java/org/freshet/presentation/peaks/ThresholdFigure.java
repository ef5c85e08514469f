package org.freshet.presentation.peaks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freshet.chart.Chart;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.message.Progress;
import org.freshet.threshold.Recurrence;
import org.freshet.threshold.ThresholdAnalysis;
import org.freshet.threshold.TrialThreshold;
import org.jspecify.annotations.Nullable;

/** What other thresholds would give, with the one in use marked. */
public final class ThresholdFigure {
    public static final String READING =
            "Above a sound threshold the mean excess runs straight; the shape, the modified scale and the design"
                    + " flood run level; and the dispersion stays in its range. The shape and scale are by likelihood.";

    private static final double DESIGN_PERIOD = 100;
    private static final double Z95 = 1.96;

    private final PeaksPresentation shown;
    private final List<TrialThreshold> trials;

    private ThresholdFigure(PeaksPresentation shown) {
        this.shown = shown;
        trials = ThresholdAnalysis.diagnostics(
                shown.result().record(),
                shown.result().settings(),
                Recurrence.ofReturnPeriod(DESIGN_PERIOD),
                Progress.UNHEARD);
    }

    static Figure of(PeaksPresentation shown) {
        return Figure.grid(shown.basis().title(), 3, new ThresholdFigure(shown).charts());
    }

    private List<Chart> charts() {
        PeakBasis basis = shown.basis();
        return List.of(
                chart(
                        basis.axisLabel("Mean excess"),
                        TrialThreshold::meanExcess,
                        trial -> around(trial.meanExcess(), trial.meanExcessError())),
                chart("Shape k", TrialThreshold::shape, trial -> around(trial.shape(), trial.shapeError())),
                chart("Modified scale", TrialThreshold::modifiedScale, null),
                chart(
                        "Dispersion",
                        trial -> trial.dispersion().index(),
                        trial -> trial.dispersion().expected()),
                chart("Floods a year", TrialThreshold::rate, null),
                chart(basis.axisLabel("100-year " + basis.series().kind().noun()), TrialThreshold::designFlood, null));
    }

    /** Every chart has the same keys, so that they share one legend. */
    private Chart chart(
            String title,
            ToDoubleFunction<TrialThreshold> value,
            @Nullable Function<TrialThreshold, Band.Limits> range) {
        double[] thresholds = all(TrialThreshold::threshold);
        double[] values = all(value);
        double[] low =
                all(trial -> range == null ? Double.NaN : range.apply(trial).lower());
        double[] high =
                all(trial -> range == null ? Double.NaN : range.apply(trial).upper());
        DoubleSummaryStatistics extent = Stream.of(values, low, high)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double threshold = shown.result().curve().threshold();
        boolean none = extent.getCount() == 0;
        return XyChart.of(ChartAxis.linear(shown.basis().axisLabel("Threshold")), ChartAxis.linear(title))
                .line("At each threshold", thresholds, values, Pen.BLUE)
                .area("95% range (for dispersion, of floods at random)", thresholds, low, high, Pen.BLUE)
                .segment(
                        "Threshold in use",
                        threshold,
                        none ? 0 : extent.getMin(),
                        threshold,
                        none ? 1 : extent.getMax(),
                        Pen.RED.dashed())
                .build();
    }

    private double[] all(ToDoubleFunction<TrialThreshold> value) {
        return trials.stream().mapToDouble(value).toArray();
    }

    private static Band.Limits around(double value, double error) {
        return new Band.Limits(value - Z95 * error, value + Z95 * error);
    }
}

package org.freshet.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.estimate.Band;
import org.freshet.estimate.Fit;
import org.freshet.goodness.Deviation;
import org.freshet.graphical.FlowClass;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * A frequency curve with all that its plot and its table show.
 *
 * @param ruling the paper that it is drawn on
 * @param points every observation, those left out last
 * @param classes empty unless the class method was asked for
 * @param remarks sentences that belong beside the parameters, such as which skew weighting was used
 * @param warnings those of the record, the fit and the band together
 */
public record FitResult(
        AnnualSeries series,
        FitSettings settings,
        Statistics statistics,
        Fit fit,
        @Nullable Band band,
        Ruling ruling,
        List<PlottedPoint> points,
        List<Quantile> quantiles,
        List<FlowRarity> flows,
        List<Companion> companions,
        List<FlowClass> classes,
        List<String> remarks,
        List<Warning> warnings,
        FitDetails details,
        Goodness goodness) {

    public FitResult {
        points = List.copyOf(points);
        quantiles = List.copyOf(quantiles);
        flows = List.copyOf(flows);
        companions = List.copyOf(companions);
        classes = List.copyOf(classes);
        remarks = List.copyOf(remarks);
        warnings = List.copyOf(warnings);
    }

    public FitResult(
            AnnualSeries series,
            FitSettings settings,
            Statistics statistics,
            Fit fit,
            @Nullable Band band,
            Ruling ruling,
            List<PlottedPoint> points,
            List<Quantile> quantiles,
            List<FlowRarity> flows,
            List<Companion> companions,
            List<FlowClass> classes,
            List<String> remarks,
            List<Warning> warnings) {
        this(
                series,
                settings,
                statistics,
                fit,
                band,
                ruling,
                points,
                quantiles,
                flows,
                companions,
                classes,
                remarks,
                warnings,
                FitDetails.NONE,
                Goodness.UNTESTED);
    }

    /** How far the curve lies from the record, after Bobée and Robitaille; none if history outranks the record. */
    public List<Deviation> deviations() {
        return details.historyUsed() ? List.of() : Deviation.of(fit, series.values());
    }

    /** Such as "GEV by L-moments". */
    public String title() {
        return details.title().isEmpty() ? fit.method().title() : details.title();
    }

    /** With the outcome of its test, and the warning if it failed. */
    FitResult tested(Goodness outcome, List<Warning> rejection) {
        return new FitResult(
                series,
                settings,
                statistics,
                fit,
                band,
                ruling,
                points,
                quantiles,
                flows,
                companions,
                classes,
                remarks,
                Stream.concat(rejection.stream(), warnings.stream()).toList(),
                details,
                outcome);
    }

    /** The points without those left out. */
    public List<PlottedPoint> pointsInFit() {
        return points.stream().filter(PlottedPoint::inFit).toList();
    }
}

package org.freshet.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.Cause;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;

/**
 * A separate annual series for each cause of floods, each fitted, and all combined as F = F₁·F₂.
 *
 * @param method that of every cause
 */
public record MixedCauses(Method method, List<Double> returnPeriods, List<Fitted> causes, List<Warning> warnings) {

    /** One cause, in the record's unit. */
    public record Fitted(String name, List<PlottedPoint> points, Cause curve) {
        public Fitted {
            points = List.copyOf(points);
        }
    }

    public MixedCauses {
        returnPeriods = List.copyOf(returnPeriods);
        causes = List.copyOf(causes);
        warnings = List.copyOf(warnings);
    }

    /** The flood that any of the causes exceeds with this chance. */
    public double flow(double probability) {
        return Cause.combinedFlow(causes.stream().map(Fitted::curve).toList(), probability);
    }

    static MixedCauses of(AnnualSeries record, List<AnnualSeries> given, FitSettings settings) {
        Method method = method(settings.method());
        List<AnnualSeries> series = CauseSeries.alike(record, given);
        List<Fitted> causes = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (AnnualSeries cause : series) {
            Cause curve = fit(method, cause);
            Stream.concat(SeriesWarnings.of(cause).stream(), curve.warnings().stream())
                    .map(each -> each.about(cause.name()))
                    .forEach(warnings::add);
            series.subList(0, causes.size())
                    .forEach(earlier -> CauseSeries.dependence(earlier, cause).ifPresent(warnings::add));
            causes.add(new Fitted(cause.name(), PlottedPoint.of(cause, settings.positions()), curve));
        }
        return new MixedCauses(method, settings.returnPeriods(), causes, warnings);
    }

    // A skew or a bound chosen for the whole record does not carry over to its causes.
    private static Method method(Method chosen) {
        return Stream.of(Method.of(chosen.family(), chosen.estimator()), Method.of(chosen.family()))
                .filter(Fits::covers)
                .findFirst()
                .orElse(Method.of(Family.GEV));
    }

    private static Cause fit(Method method, AnnualSeries cause) {
        try {
            return Cause.fit(method, cause.values());
        } catch (Refusal refusal) {
            throw new Refusal("The cause '" + cause.name() + "': " + refusal.getMessage(), refusal);
        }
    }
}

package org.freshet.analysis;

import org.freshet.series.AnnualSeries;
import java.util.Comparator;
import org.freshet.series.Extreme;
import org.freshet.estimate.Family;
import java.util.List;
import org.freshet.estimate.Method;
import java.util.Objects;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.goodness.RatioDiagram;
import org.freshet.graphical.Ruling;
import java.util.stream.Stream;
import org.freshet.message.Warning;
/**
 * Every method that applies to a record, in the catalogue's order and never ranked.
 *
 * @param settings those of the user's own curve, which give the return periods, the paper and the seed
 * @param simulated false while the p-values are still to come
 * @param warnings about the record and the comparison as a whole; each fit has its own too
 */
public record CompareResult(
        AnnualSeries series,
        FitSettings settings,
        CompareSettings choices,
        List<ComparedFit> fits,
        List<ComparedFit.Failure> failed,
        RatioDiagram ratios,
        boolean simulated,
        List<Warning> warnings) {
    private static final List<Family> USUAL_FOR_FLOODS =
            List.of(Family.GUMBEL, Family.GEV, Family.GLO, Family.LOGNORMAL, Family.PEARSON3, Family.LP3);
    private static final List<Family> USUAL_FOR_LOW_FLOWS =
            List.of(Family.LOGNORMAL, Family.GAMMA, Family.PEARSON3, Family.LP3, Family.WEIBULL);

    public CompareResult {
        fits = List.copyOf(fits);
        failed = List.copyOf(failed);
        warnings = List.copyOf(warnings);
    }

    /** The same fits with other curves drawn or another design period, which needs no new simulation. */
    public CompareResult with(CompareSettings others) {
        return new CompareResult(series, settings, others, fits, failed, ratios, simulated, warnings);
    }

    /** The fits on the paper: those chosen, or else the user's own method and the usual few. */
    public List<ComparedFit> drawn() {
        List<ComparedFit> chosen = among(choices.drawn());
        if (!chosen.isEmpty()) {
            return chosen;
        }
        List<Family> usual = series.extreme() == Extreme.FLOOD ? USUAL_FOR_FLOODS : USUAL_FOR_LOW_FLOWS;
        return among(Stream.concat(Stream.of(settings.method()), usual.stream().map(Method::of))
                .toList());
    }

    /** Those of the quantile table and the design period, in rising order. */
    public List<Double> returnPeriods() {
        return Stream.concat(settings.returnPeriods().stream(), Stream.of(choices.designPeriod()))
                .distinct()
                .sorted()
                .toList();
    }

    public double designFlow(ComparedFit compared) {
        return compared.fit().flow(1 / choices.designPeriod());
    }

    /** The fits that the record does not reject, from the lowest design flow to the highest. */
    public List<ComparedFit> notRejected() {
        return fits.stream()
                .filter(each -> each.standing() == ComparedFit.Standing.NOT_REJECTED)
                .sorted(Comparator.comparingDouble(this::designFlow))
                .toList();
    }

    /** How far the fits that the record does not reject disagree at the design period, in plain words. */
    public String disagreement() {
        return CompareWords.disagreement(this);
    }

    /** The paper chosen, or else extremal. One with a bound suits a single fit, so it gives way to its plain kin. */
    public Ruling ruling() {
        Paper chosen = Objects.requireNonNullElse(settings.paper(), Paper.EXTREMAL);
        Paper paper = switch (chosen.flowScale()) {
            case LINEAR, LOG -> chosen;
            case ABOVE_BOUND -> Paper.LOG_EXTREMAL;
            case BELOW_BOUND -> Paper.EXTREMAL;
        };
        return new Ruling(paper, series.extreme(), 0);
    }

    public List<PlottedPoint> points() {
        return PlottedPoint.of(series, settings.positions());
    }

    private List<ComparedFit> among(List<Method> methods) {
        return fits.stream()
                .filter(each -> methods.stream().anyMatch(method -> CompareAnalysis.alike(method, each.method())))
                .toList();
    }
}

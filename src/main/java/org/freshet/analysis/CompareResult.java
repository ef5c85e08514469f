package org.freshet.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.goodness.RatioDiagram;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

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
    /** The papers that several fits can share. The others take their bound from one fit. */
    public static final List<Paper> PAPERS = List.of(Paper.EXTREMAL, Paper.LOG_EXTREMAL, Paper.NORMAL, Paper.LOGNORMAL);

    private static final List<Family> USUAL_FOR_FLOODS =
            List.of(Family.GUMBEL, Family.GEV, Family.GLO, Family.LOGNORMAL, Family.PEARSON3, Family.LP3);
    private static final List<Family> USUAL_FOR_LOW_FLOWS =
            List.of(Family.LOGNORMAL, Family.GAMMA, Family.PEARSON3, Family.LP3, Family.WEIBULL);

    public CompareResult {
        fits = List.copyOf(fits);
        failed = List.copyOf(failed);
        warnings = List.copyOf(warnings);
    }

    /** This comparison under other settings, if they change only how it is shown and so need no new fits. */
    public Optional<CompareResult> reusedFor(AnnualSeries record, FitSettings others, CompareSettings otherChoices) {
        FitSettings restyled = settings.with(draft -> {
            draft.paper = others.paper();
            draft.positions = others.positions();
            draft.title = others.title();
        });
        return record.equals(series) && others.equals(restyled)
                ? Optional.of(
                        new CompareResult(series, others, otherChoices, fits, failed, ratios, simulated, warnings))
                : Optional.empty();
    }

    /** The warnings about the whole, and then those of each fit under its title. */
    public List<Warning> allWarnings() {
        return Stream.concat(warnings.stream(), fits.stream().flatMap(each -> each.namedWarnings().stream()))
                .toList();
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

    /** The paper of the user's own curve, or the nearest to it among {@link #PAPERS}. */
    public Ruling ruling() {
        Paper chosen = Objects.requireNonNullElse(
                settings.paper(), settings.method().family().paper());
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

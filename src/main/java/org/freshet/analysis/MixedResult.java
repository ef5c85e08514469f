package org.freshet.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.message.Warning;
import org.freshet.mixed.Limbs;
import org.freshet.mixed.SeasonSplit;
import org.freshet.mixed.Verdict;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * A record on the three extreme-value papers, with the verdict on how many populations it holds.
 *
 * @param breakFlow where the limbs meet: the user's choice, or else the suggested break
 * @param sheets those of types I, II and III
 * @param causes null unless the floods have been divided among two or more causes, and those fitted
 */
public record MixedResult(
        AnnualSeries series,
        MixedSettings settings,
        PlottingPosition positions,
        MixedEvidence evidence,
        double bound,
        double breakFlow,
        List<PlottedPoint> points,
        List<Sheet> sheets,
        @Nullable MixedCauses causes,
        List<Warning> warnings) {

    /**
     * One paper.
     *
     * @param limbs null where the floods on one side of the break are too few to draw a line through
     */
    public record Sheet(Ruling ruling, @Nullable Limbs limbs) {}

    public MixedResult {
        points = List.copyOf(points);
        sheets = List.copyOf(sheets);
        warnings = List.copyOf(warnings);
    }

    /** Whether the tests or the user vouch for the break, rather than its being the best of a chance lot. */
    public boolean hasBreak() {
        return evidence.verdict() != Verdict.ONE_POPULATION || settings.breakFlow() != null;
    }

    /** The break nearest to this flow that has floods on both sides, rounded for reading. */
    public double breakNear(double flow) {
        double[] floods = Arrays.stream(series.values()).sorted().distinct().toArray();
        double rounded = BigDecimal.valueOf(flow).round(new MathContext(4)).doubleValue();
        return rounded < floods[floods.length - 1] ? Math.max(floods[1], rounded) : floods[floods.length - 2];
    }

    /** The floods of the upper limb, largest first. */
    public List<PlottedPoint> aboveBreak() {
        return points.stream()
                .filter(point -> point.role() == PlottedPoint.Role.GAUGED && point.value() > breakFlow)
                .toList();
    }

    /** The seasons chosen, or else those of the seasonal test; empty for a record without dates. */
    public Optional<SeasonSplit> seasons() {
        if (!CauseDivision.dated(series)) {
            return Optional.empty();
        }
        return Optional.of(
                settings.seasons().isEmpty()
                        ? SeasonSplit.suggested(evidence.season())
                        : new SeasonSplit(settings.seasons()));
    }

    /** What colours a flood: its label, or else its season. Seasons chosen in the place of labels come first. */
    public Function<PlottedPoint, String> colouring() {
        Optional<SeasonSplit> seasons = seasons();
        boolean byDate = seasons.isPresent() && !settings.seasons().isEmpty() && CauseDivision.labelled(series);
        return point -> byDate || point.observation().label().isEmpty()
                ? seasons.map(split -> split.nameOf(point.observation().date())).orElse("")
                : point.observation().label();
    }

    MixedResult with(@Nullable MixedCauses fitted, List<Warning> more) {
        return new MixedResult(
                series,
                settings,
                positions,
                evidence,
                bound,
                breakFlow,
                points,
                sheets,
                fitted,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }
}

package org.freshet.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.freshet.estimate.Family;
import org.freshet.series.AnnualSeries;
import org.junit.jupiter.api.Test;

class TrendPropertiesTest {
    @Property(seed = "1", tries = 60)
    void floodsRiseAndFollowTheUnit(@ForAll long seed, @ForAll TrendFamily form, @ForAll TrendChange change) {
        TrendSettings settings = settings(form, change).with(draft -> draft.life = new DesignLife(2000, 2029));
        AnnualSeries series = ChangingRivers.steady(settings.family(), 40, 0, seed);
        double factor = Math.pow(10, Math.floorMod(seed, 13) - 6.5);
        TrendResult result = TrendAnalysis.of(series, settings);
        TrendResult other = TrendAnalysis.of(
                ChangingRivers.of(Arrays.stream(series.values())
                        .map(flow -> flow * factor)
                        .toArray()),
                settings);
        assertThat(result.quantiles().stream().map(TrendResult.StatedFlood::flow))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(other.deviance()).isNotNegative().isCloseTo(result.deviance(), within(1e-6));
        assertThat(other.quantiles())
                .zipSatisfy(
                        result.quantiles(),
                        (converted, flood) ->
                                assertThat(converted.flow()).isCloseTo(factor * flood.flow(), withinPercentage(1e-3)));
        assertThat(other.designLife().orElseThrow().level())
                .isCloseTo(factor * result.designLife().orElseThrow().level(), withinPercentage(1e-3));
    }

    /** The rival is the library's simplex, on the densities of the ordinary distributions, from three shapes. */
    @Property(seed = "2", tries = 24)
    void noOtherSearchClimbsHigher(@ForAll long seed, @ForAll TrendFamily form) {
        TrendSettings settings = settings(form, TrendChange.LOCATION_AND_SCALE);
        AnnualSeries series = ChangingRivers.steady(settings.family(), 25, 0, seed);
        TrendFit fit = TrendAnalysis.of(series, settings).fit();
        assertThat(logLikelihood(fit.model(), series)).isCloseTo(fit.logLikelihood(), within(1e-8));
        TrendModel start = fit.model();
        ObjectiveFunction height = new ObjectiveFunction(at -> Math.max(
                -1e9,
                logLikelihood(
                        new TrendModel(
                                start.family(),
                                start.origin(),
                                start.location() + at[0] * start.scale(),
                                at[1] * start.scale() / 10,
                                start.scale() * Math.exp(at[2]),
                                at[3] / 10,
                                form.shapeLimit * Math.sin(at[4])),
                        series)));
        for (double shape : new double[] {-1, 0, 1}) {
            double rival = new SimplexOptimizer(0, 1e-5)
                    .optimize(
                            new MaxEval(100_000),
                            height,
                            GoalType.MAXIMIZE,
                            new InitialGuess(new double[] {0, 0, 1, 0, shape}),
                            new NelderMeadSimplex(5, 0.3))
                    .getValue();
            assertThat(rival).isLessThan(fit.logLikelihood() + 0.001);
        }
    }

    /** A third of these end with the skew at its limit, where a careless step jams against it. */
    @Test
    void everyShortRecordHasAMaximum() {
        TrendSettings settings = settings(TrendFamily.LP3, TrendChange.LOCATION);
        for (int seed = 0; seed < 1500; seed++) {
            assertThat(TrendAnalysis.of(ChangingRivers.steady(Family.LP3, 20, 0.2, seed), settings)
                            .deviance())
                    .isNotNegative();
        }
    }

    @Property(seed = "3")
    void theDerivativesAreThoseOfTheHeight(@ForAll long seed, @ForAll TrendFamily form) {
        Random random = new Random(seed);
        TrendLikelihood likelihood = new TrendLikelihood(
                form, random.doubles(20).toArray(), random.doubles(20).toArray());
        double[] point = random.doubles(5, -0.1, 0.1).toArray();
        point[TrendLikelihood.SHAPE] *= 2 * form.shapeLimit;
        TrendLikelihood.Surface surface = likelihood.surface(point);
        for (int column : likelihood.free(2)) {
            double[] above = point.clone();
            double[] below = point.clone();
            above[column] += 1e-5;
            below[column] -= 1e-5;
            assertThat(surface.gradient()[column])
                    .isCloseTo((likelihood.height(above) - likelihood.height(below)) / 2e-5, within(1e-4));
            for (int row = column; row < point.length; row++) {
                double fall = likelihood.surface(below).gradient()[row]
                        - likelihood.surface(above).gradient()[row];
                assertThat(surface.curvature()[row][column]).isCloseTo(fall / 2e-5, within(1e-3));
            }
        }
    }

    private static double logLikelihood(TrendModel model, AnnualSeries series) {
        return series.observations().stream()
                .mapToDouble(flood -> model.at(flood.year()).logDensity(flood.value()))
                .sum();
    }

    private static TrendSettings settings(TrendFamily form, TrendChange change) {
        return TrendSettings.USUAL.with(draft -> {
            draft.family = Family.valueOf(form.name());
            draft.change = change;
        });
    }
}

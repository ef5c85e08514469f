package org.freshet.drought;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.freshet.Fixtures;
import org.freshet.drought.JointDistribution.Conditional;
import org.freshet.message.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorstDroughtsTest {
    /** Every seventh row, which meets each N, q, ρ and skew; -Dfreshet.allRows=true takes them all. */
    static Stream<Fixtures.Row> referenceRows() {
        List<Fixtures.Row> rows = Fixtures.table("runs");
        int step = Boolean.getBoolean("freshet.allRows") ? 1 : 7;
        return IntStream.range(0, rows.size()).filter(i -> i % step == 0).mapToObj(rows::get);
    }

    @ParameterizedTest
    @MethodSource("referenceRows")
    void matchesTheReferenceSimulation(Fixtures.Row row) {
        WorstDroughts worst =
                simulate(row.number("q"), row.number("rho"), row.number("skew"), (int) row.number("n"), 100_000);
        for (Measure measure : Measure.values()) {
            SizeDistribution sizes = worst.distribution(measure);
            assertThat(sizes.mean()).isCloseTo(row.number(measure.id() + "_mean"), withinPercentage(1));
            assertThat(sizes.sd()).isCloseTo(row.number(measure.id() + "_sd"), withinPercentage(2));
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0.479, 0.570", "6, 0.824, 0.863", "8, 0.946, 0.963"})
    void matchesThePublishedExampleOfFortyYears(int size, double length, double deficit) {
        WorstDroughts worst = simulate(0.45, 0.25, 0.4, 40, 100_000);
        assertThat(1 - worst.distribution(Measure.LENGTH).exceedance(size + 1)).isCloseTo(length, within(0.01));
        assertThat(1 - worst.distribution(Measure.DEFICIT).exceedance(size)).isCloseTo(deficit, within(0.01));
    }

    /** Sheppard's formula: two correlated normal values are both negative with chance 1/4 + arcsin(ρ)/2π. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.9, -0.4, 0.5, 0.9})
    void twoYearsAreBothDryAsOftenAsTheyShouldBe(double rho) {
        assertThat(simulate(0.5, rho, 0, 2, 500_000)
                        .distribution(Measure.LENGTH)
                        .exceedance(2))
                .isCloseTo(0.25 + Math.asin(rho) / (2 * Math.PI), within(0.004));
    }

    @ParameterizedTest
    @CsvSource({"0.7, 1", "-0.5, 1", "0.3, -1.5", "0.99, 0", "0, 3"})
    void theYearsHaveTheModelsMoments(double rho, double skew) {
        DoubleStream.Builder values = DoubleStream.builder();
        new SyntheticYears(
                        new RunModel(0.5, 0, rho, skew),
                        3,
                        0,
                        block -> Arrays.stream(block).forEach(value -> values.add(value / SyntheticYears.SD)))
                .next(1 << 20);
        double[] x = values.build().toArray();
        double slack = rho == 0.99 ? 0.05 : 0.01;
        assertThat(Arrays.stream(x).average().orElseThrow()).isCloseTo(0, within(slack));
        assertThat(Arrays.stream(x).map(v -> v * v).average().orElseThrow()).isCloseTo(1, within(slack));
        assertThat(Arrays.stream(x).map(v -> v * v * v).average().orElseThrow()).isCloseTo(skew, within(0.15));
        assertThat(IntStream.range(1, x.length)
                                .mapToDouble(i -> x[i] * x[i - 1])
                                .sum()
                        / x.length)
                .isCloseTo(rho, within(slack));
    }

    @Test
    void givesTheSameOnOneThreadAndOnMany() {
        RunModel model = RunModel.ofShare(0.4, 0.3, 0.5);
        WorstDroughts one = WorstDroughts.simulate(model, 60, new Effort(20_000, 7, 1), Progress.UNHEARD);
        WorstDroughts many = WorstDroughts.simulate(model, 60, new Effort(20_000, 7, 5), Progress.UNHEARD);
        WorstDroughts other = WorstDroughts.simulate(model, 60, new Effort(20_000, 8, 5), Progress.UNHEARD);
        for (Measure measure : Measure.values()) {
            assertThat(many.joint(measure)).isEqualTo(one.joint(measure)).isNotEqualTo(other.joint(measure));
        }
    }

    @Test
    void stopsWhenInterrupted() {
        AtomicInteger reports = new AtomicInteger();
        Progress interrupting = done -> {
            reports.incrementAndGet();
            Thread.currentThread().interrupt();
        };
        try {
            assertThatThrownBy(() -> WorstDroughts.simulate(
                            RunModel.ofShare(0.5, 0, 0), 10_000, new Effort(1_000_000, 1, 2), interrupting))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(reports).hasValue(1);
    }

    /** Independent years are on average √(2/π) short, and the longest run is chosen without regard to that. */
    @Test
    void theLongestDroughtsDeficitIsInProportionToItsLength() {
        JointDistribution joint = simulate(0.5, 0, 0, 50, 100_000).joint(Measure.LENGTH);
        for (int length = 3; length <= 8; length++) {
            assertThat(joint.byLength().get(joint.lengths().indexOf(length)).mean())
                    .isCloseTo(length * Math.sqrt(2 / Math.PI), withinPercentage(1));
        }
        // So the deficit has variance E(L)·(1 − 2/π) + Var(L)·2/π, which fixes the correlation.
        SizeDistribution exact = IndependentYears.longest(0.5, 50);
        double explained = exact.sd() * exact.sd() * 2 / Math.PI;
        assertThat(joint.correlation())
                .isCloseTo(Math.sqrt(explained / (explained + exact.mean() * (1 - 2 / Math.PI))), within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.3, 100", "0.02, 0, 20", "0.9, 0.8, 300"})
    void theConditionalsBothWaysMakeTheSameJointDistribution(double q, double rho, int years) {
        WorstDroughts worst = simulate(q, rho, 0, years, 5000);
        for (Measure measure : Measure.values()) {
            JointDistribution joint = worst.joint(measure);
            double total = 0;
            for (int length = 0; length < joint.lengths().count(); length++) {
                for (int deficit = 0; deficit < joint.deficits().count(); deficit++) {
                    Conditional column = joint.byDeficit().get(deficit);
                    double chance = column.records() == 0
                            ? 0
                            : column.chance() * column.shares().get(length);
                    assertThat(joint.probability(length, deficit)).isCloseTo(chance, Offset.offset(1e-12));
                    total += chance;
                }
            }
            assertThat(total).isCloseTo(1, within(1e-9));
        }
    }

    @Property(seed = "11", tries = 50)
    void joinedStretchesAndThePlainSearchFindTheSameDroughts(@ForAll long seed) {
        Random random = new Random(seed);
        RunModel model = RunModel.ofShare(0.1 + 0.85 * random.nextDouble(), 0.6, 0);
        List<YearlyValues.Year> years = new ArrayList<>();
        SyntheticYears series = new SyntheticYears(
                model,
                seed,
                0,
                block -> Arrays.stream(block)
                        .forEach(surplus ->
                                years.add(new YearlyValues.Year(years.size(), surplus / SyntheticYears.SD))));
        Stretch joined = series.next(1);
        while (joined.years() < 300) {
            joined = joined.then(series.next(1 + random.nextInt(9)));
        }
        List<Drought> droughts = new YearlyValues(years.subList(0, joined.years())).droughts(0, 1);
        for (Measure measure : Measure.values()) {
            double worst = droughts.stream()
                    .mapToDouble(one -> one.size(measure))
                    .max()
                    .orElse(0);
            assertThat(
                            measure == Measure.LENGTH
                                    ? joined.longest().length()
                                    : joined.largest().deficit())
                    .isCloseTo(worst, within(1e-9));
        }
    }

    @Test
    void fitsALognormalByMoments() {
        // Sizes 1 and 3 have mean 2 and cv 1/2. The widest gap is 1/2 − Φ(−μ/σ), just above 1.
        SizeDistribution.Lognormal fit =
                SizeDistribution.ofSample(new float[] {3, 1}).lognormal().orElseThrow();
        assertThat(fit.sigma()).isCloseTo(0.472381, within(1e-6));
        assertThat(fit.mu()).isCloseTo(0.581575, within(1e-6));
        assertThat(fit.distance()).isCloseTo(0.39087, within(1e-4));
        assertThat(SizeDistribution.ofSample(new float[] {2, 2}).lognormal()).isEmpty();
    }

    private static WorstDroughts simulate(double q, double rho, double skew, int years, int samples) {
        return WorstDroughts.simulate(RunModel.ofShare(q, rho, skew), years, Effort.of(samples, 1), Progress.UNHEARD);
    }
}

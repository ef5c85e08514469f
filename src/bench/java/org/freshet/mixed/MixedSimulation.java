package org.freshet.mixed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.distribution.TwoPopulations;
import org.freshet.estimate.Band;

/** Prints the tables of docs/evidence.md. Arguments: verdicts or band, the records a row, and the seed. */
public final class MixedSimulation {
    private static final int[] LENGTHS = {30, 60, 100};
    private static final long ANALYSIS_SEED = 1;

    private final int records;
    private final long seed;

    /** A true distribution: the larger of its populations, each a function from −ln F to the flood. */
    private record Truth(String name, boolean rounded, List<DoubleUnaryOperator> populations) {
        Truth(String name, DoubleUnaryOperator... populations) {
            this(name, false, List.of(populations));
        }

        Truth toTwoDigits() {
            return new Truth(name + ", two digits", true, populations);
        }

        double draw(SplittableRandom random) {
            double flood = populations.stream()
                    .mapToDouble(population -> population.applyAsDouble(random.nextExponential()))
                    .max()
                    .orElseThrow();
            return rounded ? BigDecimal.valueOf(flood).round(new MathContext(2)).doubleValue() : flood;
        }
    }

    private MixedSimulation(int records, long seed) {
        this.records = records;
        this.seed = seed;
    }

    public static void main(String[] arguments) {
        MixedSimulation simulation = new MixedSimulation(Integer.parseInt(arguments[1]), Long.parseLong(arguments[2]));
        if (arguments[0].equals("band")) {
            simulation.coverage();
        } else {
            simulation.verdicts();
        }
    }

    private void verdicts() {
        System.out.println("| records | n | not one population | `break` | downward kink |\n|---|--:|--:|--:|--:|");
        Stream.of(
                        new Truth("Gumbel(100, 20)", gev(100, 20, 0)),
                        new Truth("Gumbel(100, 20)", gev(100, 20, 0)).toTwoDigits(),
                        new Truth("Gumbel(3000, 400)", gev(3000, 400, 0)).toTwoDigits(),
                        new Truth("bounded, ξ = −0.1", gev(100, 20, -0.1)),
                        new Truth("bounded, ξ = −0.1", gev(100, 20, -0.1)).toTwoDigits(),
                        new Truth("bounded, ξ = −0.3", gev(100, 20, -0.3)),
                        new Truth("heavy, ξ = 0.15", gev(100, 20, 0.15)),
                        new Truth("heavy, ξ = 0.3", gev(100, 20, 0.3)),
                        new Truth("mixture", gev(100, 20, 0), gev(0, 120, 0)))
                .forEach(truth -> Arrays.stream(LENGTHS).forEach(n -> row(truth, n, MixedSimulation::findings)));
    }

    private static boolean[] findings(double[] floods) {
        BreakTest test = new BreakTest(floods, ANALYSIS_SEED);
        Verdict verdict = Verdict.of(test.pSingle(), test::pSmooth);
        boolean kinked = test.downwardKink().isPresent();
        return new boolean[] {verdict != Verdict.ONE_POPULATION, verdict == Verdict.BREAK, kinked};
    }

    private void coverage() {
        System.out.println("| records | n | T = 10: covered | truth above | T = 100: covered | truth above |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        Stream.of(
                        new Truth("mixture", gev(100, 20, 0), gev(0, 120, 0)),
                        new Truth("bounded mixture", gev(100, 20, -0.2), gev(-100, 150, -0.2)),
                        new Truth("Gumbel(100, 20)", gev(100, 20, 0)))
                .forEach(truth -> {
                    double[] floods = DoubleStream.generate(draws(truth, seed)::nextDouble)
                            .limit(2_000_000)
                            .sorted()
                            .toArray();
                    double ten = floods[floods.length / 10 * 9];
                    double hundred = floods[floods.length / 100 * 99];
                    Arrays.stream(LENGTHS).forEach(n -> row(truth, n, sample -> covered(sample, ten, hundred)));
                });
    }

    private static boolean[] covered(double[] floods, double ten, double hundred) {
        TwoPopulations fitted = TwoPopulationSearch.fit(floods, WorkingBound.of(floods));
        Band band = new BootstrapBand(fitted, floods.length, WorkingBound::of, 0.9, ANALYSIS_SEED);
        Band.Limits common = band.limits(0.1);
        Band.Limits rare = band.limits(0.01);
        return new boolean[] {
            common.lower() <= ten && ten <= common.upper(),
            ten > common.upper(),
            rare.lower() <= hundred && hundred <= rare.upper(),
            hundred > rare.upper()
        };
    }

    private void row(Truth truth, int n, Function<double[], boolean[]> outcome) {
        PrimitiveIterator.OfDouble draws = draws(truth, seed + n + truth.name().hashCode());
        List<double[]> samples = Stream.generate(
                        () -> DoubleStream.generate(draws::nextDouble).limit(n).toArray())
                .limit(records)
                .toList();
        List<boolean[]> outcomes = samples.parallelStream().map(outcome).toList();
        String shares = IntStream.range(0, outcomes.get(0).length)
                .mapToDouble(
                        at -> 100.0 * outcomes.stream().filter(each -> each[at]).count() / records)
                .mapToObj(share -> String.format(Locale.ROOT, "%.1f%%", share))
                .collect(Collectors.joining(" | "));
        System.out.println("| " + truth.name() + " | " + n + " | " + shares + " |");
    }

    private static PrimitiveIterator.OfDouble draws(Truth truth, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return DoubleStream.generate(() -> truth.draw(random)).iterator();
    }

    private static DoubleUnaryOperator gev(double location, double scale, double shape) {
        return load -> location + scale * (shape == 0 ? -Math.log(load) : (Math.pow(load, -shape) - 1) / shape);
    }
}

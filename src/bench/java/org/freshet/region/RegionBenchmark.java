package org.freshet.region;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.freshet.estimate.Band;
import org.freshet.series.Observation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Made-up regions of 30 to 90 years a station, tested on 500 simulated regions and banded on 2,000. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class RegionBenchmark {
    private static final RegionSettings SETTINGS =
            RegionSettings.USUAL.with(draft -> draft.site = new Site.Gauged("S0"));

    @Param("23")
    public int stations;

    private List<Gauge> gauges;

    /** Prints the region of this many stations as station, year and flow, for the baseline to work on. */
    public static void main(String[] args) {
        List<Gauge> gauges = region(Integer.parseInt(args[0]));
        Band.Limits limits = Pooling.of(gauges, SETTINGS).site().limits(0.01);
        System.out.println("# " + limits.lower() + " " + limits.upper());
        for (int station = 0; station < gauges.size(); station++) {
            for (Observation each : gauges.get(station).series().observations()) {
                System.out.println(station + "," + each.year() + "," + each.value());
            }
        }
    }

    @Setup
    public void makeRegion() {
        gauges = region(stations);
    }

    /** The whole result, with its validation and warnings. */
    @Benchmark
    public RegionResult testedAndBanded() {
        return Pooling.of(gauges, SETTINGS);
    }

    private static List<Gauge> region(int stations) {
        return Regions.madeUp(stations, 30, 90, 1);
    }
}

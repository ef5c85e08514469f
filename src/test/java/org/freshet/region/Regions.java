package org.freshet.region;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.distribution.Gev;
import org.freshet.distribution.Normal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/** Regions for tests and benchmarks, read without the product's own reader. */
public final class Regions {
    private Regions() {}

    /** The records of a table of station, year and flow, in its order. */
    public static Map<String, AnnualSeries> records(Path file, Extreme extreme) {
        Map<String, List<Observation>> years = new LinkedHashMap<>();
        for (String[] row : rows(file)) {
            years.computeIfAbsent(row[0], id -> new ArrayList<>())
                    .add(Observation.of(Integer.valueOf(row[1]), Double.parseDouble(row[2])));
        }
        Map<String, AnnualSeries> records = new LinkedHashMap<>();
        years.forEach(
                (id, each) -> records.put(id, AnnualSeries.of(extreme, each).withUnit("m3/s")));
        return records;
    }

    /** The twelve stations of the sample, with their areas and coordinates. */
    static List<Gauge> sample() {
        Map<String, AnnualSeries> records = records(Fixtures.samplePath("made-up-region"), Extreme.FLOOD);
        return rows(Fixtures.samplePath("made-up-region-stations")).stream()
                .map(row -> new Gauge(
                        row[0],
                        records.get(row[0]),
                        Double.valueOf(row[4]),
                        new Coordinates(Double.parseDouble(row[2]), Double.parseDouble(row[3]))))
                .toList();
    }

    /** Stations that share a GEV and a correlation of 0.5, all ending in 2020, with lengths between these. */
    static List<Gauge> madeUp(int stations, int shortest, int longest, long seed) {
        Random random = new Random(seed);
        double[] weather =
                DoubleStream.generate(random::nextGaussian).limit(longest).toArray();
        Gev parent = new Gev(80, 30, -0.05);
        List<Gauge> gauges = new ArrayList<>();
        for (int i = 0; i < stations; i++) {
            double[] floods = Arrays.stream(weather, 0, shortest + (longest - shortest) * i / (stations - 1))
                    .map(shared -> Normal.STANDARD.cdf(Math.sqrt(0.5) * (shared + random.nextGaussian())))
                    .map(chance -> Math.max(1, parent.quantile(chance)))
                    .toArray();
            gauges.add(backFrom(2020, "S" + i, floods));
        }
        return gauges;
    }

    /** A station whose first flood is of this year, and each next one a year earlier. */
    static Gauge backFrom(int year, String id, double... floods) {
        List<Observation> years = IntStream.range(0, floods.length)
                .mapToObj(i -> Observation.of(year - i, floods[i]))
                .toList();
        return Gauge.of(id, AnnualSeries.of(Extreme.FLOOD, years).withUnit("m3/s"));
    }

    /** The same stations, with one record changed. */
    static List<Gauge> changed(List<Gauge> gauges, String id, UnaryOperator<AnnualSeries> change) {
        return gauges.stream()
                .map(each -> each.id().equals(id)
                        ? new Gauge(id, change.apply(each.series()), each.area(), each.coordinates())
                        : each)
                .toList();
    }

    private static List<String[]> rows(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.freshet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/** The annual floods of the USGS stations that are kept beside the project, by station number. */
public final class RealRivers {
    private RealRivers() {}

    /** The largest daily mean of each year, at near-natural stations across the United States. */
    public static Map<String, AnnualSeries> national() {
        return read("national");
    }

    /** Dated annual peaks of the Pacific Northwest. */
    public static Map<String, AnnualSeries> northwest() {
        return read("northwest");
    }

    /** Whether 15% to 85% of its peaks come in April to July, so that rain and snowmelt may both flood it. */
    public static boolean rainAndSnowmelt(AnnualSeries river) {
        double share = river.observations().stream()
                .filter(peak -> peak.date() != null)
                .mapToInt(peak -> peak.date().getMonthValue())
                .map(month -> month >= 4 && month <= 7 ? 1 : 0)
                .average()
                .orElse(0);
        return share >= 0.15 && share <= 0.85;
    }

    public static AnnualSeries withDatesShuffled(AnnualSeries river, Random random) {
        List<Observation> peaks = river.observations();
        List<Observation> others = new ArrayList<>(peaks);
        Collections.shuffle(others, random);
        return river.withObservations(IntStream.range(0, peaks.size())
                .mapToObj(i -> peaks.get(i).withDate(others.get(i).date()))
                .toList());
    }

    private static Map<String, AnnualSeries> read(String name) {
        try (Stream<String> lines = Files.lines(Fixtures.shared("rivers/" + name + ".csv"))) {
            return lines.skip(1)
                    .map(line -> line.split(",", -1))
                    .collect(Collectors.groupingBy(
                            cells -> cells[0],
                            TreeMap::new,
                            Collectors.collectingAndThen(
                                    Collectors.mapping(RealRivers::peak, Collectors.toList()),
                                    peaks -> AnnualSeries.of(Extreme.FLOOD, peaks))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Observation peak(String[] cells) {
        return Observation.of(Integer.valueOf(cells[1]), Double.parseDouble(cells[cells.length - 1]))
                .withDate(cells.length > 3 && !cells[2].isEmpty() ? LocalDate.parse(cells[2]) : null);
    }
}

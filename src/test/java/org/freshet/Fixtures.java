package org.freshet;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.Provenance;

/** The records and reference tables that tests use, read without the product's own reader. */
public final class Fixtures {
    private Fixtures() {}

    /** A row of a reference table, by column name. */
    public record Row(Map<String, String> cells) {
        public String text(String column) {
            return cells.get(column);
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }
    }

    /** The rows of {@code src/test/resources/tables/NAME.csv}. */
    public static List<Row> table(String name) {
        List<String> lines = lines(resource("tables/" + name + ".csv"));
        String[] header = lines.get(0).split(",");
        return lines.stream()
                .skip(1)
                .map(line -> row(header, line.split(",", -1)))
                .toList();
    }

    public static Path resource(String name) {
        return Path.of("src/test/resources", name);
    }

    public static Path samplePath(String name) {
        return Path.of("sample-data", name + ".csv");
    }

    /** A sample of annual values, as floods unless its name ends in "low". */
    public static AnnualSeries sample(String name) {
        List<String> lines = lines(samplePath(name));
        String header = lines.get(2).substring(lines.get(2).indexOf(',') + 1);
        List<Observation> observations = lines.stream()
                .skip(3)
                .map(line -> line.split(","))
                .map(cells -> Observation.of(
                        cells.length > 1 ? Integer.valueOf(cells[0]) : null,
                        Double.parseDouble(cells[cells.length - 1])))
                .toList();
        return new AnnualSeries(
                lines.get(0).substring(2),
                "A" + header.substring(1, header.indexOf(" (")),
                header.substring(header.indexOf('(') + 1, header.indexOf(')')),
                name.endsWith("low") ? Extreme.LOW_FLOW : Extreme.FLOOD,
                observations,
                List.of(),
                List.of(),
                null,
                Provenance.TYPED);
    }

    /** A file of the USGS records kept beside the project. Without them the test is skipped, except in CI. */
    public static Path shared(String name) {
        Path folder = Path.of("../shared");
        assumeTrue(
                Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
                "the USGS reference records in ../shared are absent");
        return folder.resolve(name);
    }

    private static Row row(String[] header, String[] values) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < header.length; i++) {
            cells.put(header[i], values[i]);
        }
        return new Row(cells);
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

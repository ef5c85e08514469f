package org.freshet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables with comment lines and empty cells, read without the product's own reader. */
public final class ReferenceRows {
    private ReferenceRows() {}

    /** A table of peaks over a threshold or of trends, from beside the project. */
    public static List<Fixtures.Row> shared(String name) {
        return of(Fixtures.shared("threshold-and-trend/" + name + ".csv"), ",");
    }

    public static List<Fixtures.Row> of(Path file, String delimiter) {
        try (Stream<String> lines = Files.lines(file)) {
            List<String[]> rows = lines.filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(delimiter, -1))
                    .toList();
            String[] header = rows.get(0);
            return rows.stream()
                    .skip(1)
                    .map(cells -> new Fixtures.Row(IntStream.range(0, Math.min(header.length, cells.length))
                            .boxed()
                            .collect(Collectors.toMap(i -> header[i], i -> cells[i]))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** NaN where the cell holds no number. */
    public static double orMissing(Fixtures.Row row, String column) {
        try {
            return row.number(column);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

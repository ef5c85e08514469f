package org.freshet.batch;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.freshet.export.AtomicFile;
import org.freshet.export.Table.Cell;
import org.freshet.export.TableText;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;

/** The lines of summary.csv: a row for each record, whether or not it could be analysed. */
final class BatchSummary {
    private final List<String> headings = new ArrayList<>(List.of("source", "name", "unit", "n"));
    private final int columns;
    private final boolean plots;
    private volatile boolean ascii = true;

    BatchSummary(List<String> columns, boolean plots) {
        this.columns = columns.size();
        this.plots = plots;
        headings.addAll(columns);
        if (plots) {
            headings.add("plot");
        }
        headings.addAll(List.of("warnings", "error"));
    }

    String header() {
        return line(headings.stream().map(Cell::words).toList());
    }

    String row(String source, AnnualSeries series, List<Cell> found, List<Warning> warnings, String plot) {
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.words(source),
                Cell.words(series.name()),
                Cell.words(series.unit()),
                Cell.unrounded(series.values().length)));
        cells.addAll(found.subList(0, columns));
        if (plots) {
            cells.add(Cell.words(plot));
        }
        cells.add(Cell.words(warnings.stream().map(Warning::message).collect(Collectors.joining(" "))));
        cells.add(Cell.words(""));
        return line(cells);
    }

    String failure(String source, String why) {
        List<Cell> cells = new ArrayList<>(Collections.nCopies(headings.size(), Cell.words("")));
        cells.set(0, Cell.words(source));
        cells.set(cells.size() - 1, Cell.words(why));
        return line(cells);
    }

    /** Without a byte order mark Excel garbles accents; with one some scripts stumble, so plain ASCII goes without. */
    void markIfNotAscii(Path written) {
        if (!ascii) {
            AtomicFile.write(written, out -> {
                out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
                Files.copy(written, out);
            });
        }
    }

    private String line(List<Cell> cells) {
        StringWriter text = new StringWriter();
        CsvWriter.builder()
                .bufferSize(0)
                .build(text)
                .writeRecord(cells.stream().map(TableText::unrounded).toList());
        String line = text.toString();
        if (line.chars().anyMatch(letter -> letter > 127)) {
            ascii = false;
        }
        return line;
    }
}

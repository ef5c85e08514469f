package org.freshet.importer.agency;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DelimitedGrid;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.RunTogether;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.TimeCell;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Statistic;
import org.freshet.series.Unit;

/** The UK National River Flow Archive's annual maxima: an .am file of bracketed sections. */
public final class NrfaPeaks implements RecordFormat {
    private static final String FORMAT = "nrfa-am";
    private static final int DAY_STARTS = 9 * 60;

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        if (page.find(line -> line.contains("[am values]")) < 0) {
            return List.of();
        }
        return station(page.grid(), () -> annualMaxima(page.grid()));
    }

    /** The file's one station. */
    static List<SourceStation> station(DelimitedGrid grid, Supplier<RecordColumns> peaks) {
        RunTogether.refuse(grid, 0, 3);
        int[] number = section(grid, "[station number]");
        String id = number.length == 0 ? "" : grid.cell(number[0], 0);
        return List.of(SourceStation.of(id, "", "flow", () -> {
            RecordColumns named = peaks.get();
            named.name = id.isEmpty() ? "" : "NRFA station " + id;
            return named;
        }));
    }

    /** The dates and flows of a section. */
    static RecordColumns peaks(String format, CellGrid grid, String title) {
        int[] rows = section(grid, title);
        RecordColumns peaks = RecordColumns.dated(
                format, Column.of(grid, rows, 0).map(NrfaPeaks::waterDay), Column.of(grid, rows, 1));
        peaks.quantity = "Annual peak flow";
        peaks.unit = Unit.CUBIC_METRES.id();
        peaks.annual = true;
        return peaks;
    }

    private static RecordColumns annualMaxima(CellGrid grid) {
        RecordColumns peaks = peaks(FORMAT, grid, "[am values]");
        Set<Integer> rejected = rejected(grid);
        AnnualRule waterYears = AnnualRule.usual(FORMAT, Statistic.MAXIMUM);
        peaks.finish = (series, notes) -> series.withObservations(series.observations().stream()
                .map(peak ->
                        rejected.contains(peak.date() == null ? peak.year() : (Integer) waterYears.yearOf(peak.date()))
                                ? peak.withExclusion("rejected by the NRFA")
                                : peak)
                .toList());
        return peaks;
    }

    /** The water year starts at 09:00, so a peak earlier on 1 October belongs to the day before. */
    private static String waterDay(String text) {
        TimeCell time = TimeCell.parse(text);
        if (time == null || time.minute() < 0 || time.minute() >= DAY_STARTS || time.shortYear()) {
            return text;
        }
        boolean firstOfOctober = time.kind() == TimeCell.Kind.UNORDERED
                ? time.first() == 1 && time.second() == 10
                : time.first() == 10 && time.second() == 1;
        return firstOfOctober ? time.year() + "-09-30" : text;
    }

    private static Set<Integer> rejected(CellGrid grid) {
        Set<Integer> years = new HashSet<>();
        for (int row : section(grid, "[am rejected]")) {
            Matcher range = Pattern.compile("([0-9]{4})(?:[, ]+([0-9]{4}))?").matcher(grid.sentence(row));
            boolean read = range.matches();
            int first = read ? Integer.parseInt(range.group(1)) : 0;
            int last = read && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
            if (!read || last < first) {
                throw new Refusal(ReadingNotes.capitalised(grid.place(row, 0))
                        + " is not a range of rejected years. Write the first and the last, as in 1993,1994.");
            }
            IntStream.rangeClosed(first, last).forEach(years::add);
        }
        return years;
    }

    static int[] section(CellGrid grid, String title) {
        IntStream.Builder rows = IntStream.builder();
        boolean inside = false;
        for (int row = 0; row < grid.rows(); row++) {
            String first = grid.cell(row, 0);
            if (first.startsWith("[")) {
                if (grid.sentence(row).matches(".*\\].*[0-9\\[].*")) {
                    throw RunTogether.refusal(grid, row);
                }
                inside = grid.sentence(row).equalsIgnoreCase(title);
            } else if (inside
                    && !grid.isComment(row)
                    && !(first.isEmpty() && grid.cell(row, 1).isEmpty())) {
                rows.add(row);
            }
        }
        return rows.build().toArray();
    }
}

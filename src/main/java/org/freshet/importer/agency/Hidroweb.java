package org.freshet.importer.agency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.TimeCell;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** Brazil's ANA: a row a month, with a column for each day's flow, stage or rain, and one for its status. */
public final class Hidroweb implements RecordFormat {
    private static final Map<String, String> UNITS =
            Map.of("vazao", Unit.CUBIC_METRES.id(), "cota", "cm", "chuva", "mm");
    private static final Map<String, String> STATUS = Map.of("2", "estimated", "3", "doubtful", "4", "dry gauge");
    private static final Pattern CLOCK = Pattern.compile("[0-9]{1,2}:[0-9]{2}");
    private static final List<Integer> DAYS =
            IntStream.rangeClosed(1, 31).boxed().toList();

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        HeadingRow header = page.header("estacaocodigo", "nivelconsistencia").orElse(null);
        if (header == null) {
            return List.of();
        }
        String measure = UNITS.keySet().stream()
                .filter(name -> header.index(name + "01") >= 0)
                .findFirst()
                .orElse(null);
        if (measure == null || header.index("data", "datahora") < 0) {
            return List.of();
        }
        int site = header.index("estacaocodigo");
        return SourceStation.each(
                header.rowsWithDigits(header.index("data", "datahora"), -1),
                row -> header.cell(row, site),
                (id, rows) -> SourceStation.of(id, "", measure, () -> days(header, id, rows, measure)));
    }

    private static RecordColumns days(HeadingRow header, String id, int[] all, String measure) {
        int[] rows = best(header, all);
        Column months = months(header, rows);
        Column hours = header.column(rows, "hora")
                .map(cell -> CLOCK.matcher(cell)
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse(""));
        RecordColumns days = new RecordColumns(
                "ana-hidroweb",
                Column.stacked(
                        DAYS, day -> months.with(i -> (months.text(i) + "-" + day + " " + hours.text(i)).strip())),
                Column.stacked(DAYS, day -> header.column(rows, heading(measure, day))));
        days.flags = Column.stacked(DAYS, day -> header.column(rows, heading(measure, day) + "status"))
                .map(code -> STATUS.getOrDefault(code, ""));
        days.name = id;
        days.unit = UNITS.getOrDefault(measure, "");
        days.hint = Hint.UNGROUPED;
        if (rows.length < all.length) {
            days.notes.assume(
                    "Where a month is listed more than once, checked values are preferred to raw ones, and daily"
                            + " means to single readings.");
        }
        List<String> higher = IntStream.range(0, rows.length)
                .filter(i -> hasHigherPeak(header, rows[i], measure))
                .mapToObj(months::text)
                .sorted()
                .toList();
        if (!higher.isEmpty()) {
            days.notes.warn(
                    "higher-peaks",
                    "The column Maxima is above every daily value in " + SeriesWarnings.listed(higher)
                            + ". Only the daily values are used.");
        }
        return days;
    }

    /** Of the rows for one month, those of the highest standing. */
    private static int[] best(HeadingRow header, int[] rows) {
        Column months = months(header, rows);
        Column checked = header.column(rows, "nivelconsistencia");
        Column means = header.column(rows, "mediadiaria");
        IntUnaryOperator standing =
                i -> (checked.text(i).startsWith("2") ? 2 : 0) + (means.text(i).startsWith("1") ? 1 : 0);
        Map<String, Integer> highest = new HashMap<>();
        IntStream.range(0, rows.length).forEach(i -> highest.merge(months.text(i), standing.applyAsInt(i), Math::max));
        return IntStream.range(0, rows.length)
                .filter(i -> standing.applyAsInt(i) == highest.getOrDefault(months.text(i), 0))
                .map(i -> rows[i])
                .toArray();
    }

    /** As 2003-12. Each row is dated the first, so the month is the larger number in whichever order they stand. */
    private static Column months(HeadingRow header, int[] rows) {
        return DateColumns.ifSerial(header.column(rows, "data", "datahora"))
                .map(cell -> {
                    TimeCell time = TimeCell.parse(cell);
                    if (time == null || time.shortYear()) {
                        return cell;
                    }
                    int month =
                            time.kind() == TimeCell.Kind.UNORDERED && time.second() != 1 ? time.second() : time.first();
                    return time.year() + (month < 10 ? "-0" : "-") + month;
                })
                .held();
    }

    private static boolean hasHigherPeak(HeadingRow header, int row, String measure) {
        double highest = DAYS.stream()
                .mapToDouble(day -> number(header, row, heading(measure, day)))
                .max()
                .orElse(0);
        return highest > 0 && number(header, row, "maxima") > 1.01 * highest;
    }

    private static double number(HeadingRow header, int row, String heading) {
        NumberCell cell =
                NumberCell.parse(header.cell(row, header.index(heading)).replace(',', '.'));
        return cell == null || Double.isNaN(cell.withPoint()) ? 0 : cell.withPoint();
    }

    private static String heading(String measure, int day) {
        return measure + (day < 10 ? "0" : "") + day;
    }
}

package org.freshet.importer.agency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.MonthNames;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.freshet.series.Unit;

/** The Water Survey of Canada's downloads: daily flows in four layouts, and annual extremes. */
public final class WaterSurveyOfCanada implements RecordFormat {
    private static final String[] PARAMETER = {"param", "parameter/parametre"};
    private static final String[] VALUE = {"value", "flow", "level", "value/valeur"};

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        HeadingRow header = page.header("id", PARAMETER[0])
                .or(() -> page.header("id", PARAMETER[1]))
                .orElse(null);
        if (header == null) {
            return List.of();
        }
        int parameter = header.index(PARAMETER);
        int[] all =
                header.rowsWithDigits(header.index("date", "year", "mm--yyyy"), header.index("value", "max", "min"));
        boolean levels = options.quantity() == QuantityKind.LEVEL;
        int[] wanted = Arrays.stream(all)
                .filter(row -> levels ? isLevel(header, row, parameter) : isFlow(header, row, parameter))
                .toArray();
        if (wanted.length == 0) {
            throw levels
                    ? new Refusal("This Water Survey of Canada file has no water levels.")
                    : new Refusal(
                            "This Water Survey of Canada file has water levels but no"
                                    + " flows. Download the flows, or read" + " the levels.",
                            new Remedy("Read the levels", Setting.QUANTITY, "level"));
        }
        int site = header.index("id");
        return SourceStation.each(wanted, row -> header.cell(row, site), (id, rows) -> {
            UnaryOperator<RecordColumns> named = readings -> {
                readings.name = id;
                readings.unit = levels ? "m" : Unit.CUBIC_METRES.id();
                readings.quantity = levels ? readings.quantity.replace("flow", "level") : readings.quantity;
                if (wanted.length < all.length) {
                    readings.notes.assume((levels ? "Flows" : "Water levels") + " are not used.");
                }
                return readings;
            };
            return header.index("max", "min") >= 0
                    ? new SourceStation(id, "", () -> extremes(header, rows, options, named))
                    : SourceStation.of(id, "", "Value", () -> named.apply(daily(header, rows)));
        });
    }

    private static boolean isLevel(HeadingRow header, int row, int column) {
        return !isFlow(header, row, column) && header.cell(row, column).matches("(?i)2([.,]0*)?|.*level.*");
    }

    private static boolean isFlow(HeadingRow header, int row, int column) {
        String parameter = header.cell(row, column).toLowerCase(Locale.ROOT);
        if (parameter.equals("1") || parameter.matches("1[.,]0*|(discharge|flow).*")) {
            return true;
        }
        if (!parameter.matches("[2-9]([.,]0*)?|.*level.*")) {
            throw new Refusal(Column.of(header.grid(), new int[] {row}, column)
                    .fault(0, "is not a parameter: 1 is flow and 2 is level. Correct it, or remove the row."));
        }
        return false;
    }

    private static RecordColumns daily(HeadingRow header, int[] rows) {
        Column years = header.column(rows, "year");
        Column days = header.column(rows, "dd");
        boolean byMonths = header.index("jan") >= 0;
        if (header.index("date", "dd") < 0 || (!byMonths && header.index(VALUE) < 0)) {
            throw new Refusal("This Water Survey of Canada layout is not known. Download the daily flows or the annual"
                    + " extremes.");
        }
        List<Column> dates = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; byMonths && column < header.headings().size(); column++) {
            String month = header.headings().get(column);
            if (MonthNames.of(month) > 0) {
                dates.add(DateColumns.of(years, years.with(i -> month), days));
                columns.add(column);
            }
        }
        if (!byMonths) {
            dates.add(header.index("date") >= 0 ? header.column(rows, "date") : DateColumns.ofDayOfYear(years, days));
            columns.add(header.index(VALUE));
        }
        RecordColumns readings = RecordColumns.dated(
                "wsc-daily",
                Column.stacked(dates),
                Column.stacked(columns, column -> Column.of(header.grid(), rows, column)));
        readings.flags = Column.stacked(columns, column -> symbols(header, rows, column));
        return readings;
    }

    private static List<CandidateColumn> extremes(
            HeadingRow header, int[] rows, ReadOptions options, UnaryOperator<RecordColumns> named) {
        String wanted = options.extreme() == Extreme.LOW_FLOW ? "min" : "max";
        List<CandidateColumn> columns = new ArrayList<>();
        for (String heading : List.of("max", "min")) {
            int column = header.index(heading);
            if (column >= 0) {
                columns.add(new CandidateColumn(
                        heading.toUpperCase(Locale.ROOT),
                        column + 1,
                        heading.equals(wanted) ? Standing.LIKELY : Standing.UNLIKELY,
                        () -> named.apply(extreme(header, rows, column))));
            }
        }
        return columns;
    }

    private static RecordColumns extreme(HeadingRow header, int[] rows, int column) {
        Column years = header.column(rows, "year");
        RecordColumns readings = new RecordColumns("wsc-annual", years, Column.of(header.grid(), rows, column));
        Column days = Column.of(
                header.grid(), rows, header.headings().subList(0, column).lastIndexOf("mm--dd"));
        readings.dates = years.with(i -> years.text(i) + "-" + days.text(i).replace("--", "-"));
        readings.flags = symbols(header, rows, column);
        readings.annual = true;
        String heading = header.headings().get(column);
        readings.quantity =
                "Annual " + heading + "imum " + (header.index("hh:mm") < 0 ? "daily" : "instantaneous") + " flow";
        readings.notes.assume("The values are column " + heading.toUpperCase(Locale.ROOT) + ", for calendar years.");
        return readings;
    }

    /** A value's symbol is in the next column that is headed so. */
    private static Column symbols(HeadingRow header, int[] rows, int values) {
        List<String> headings = header.headings();
        int column = IntStream.range(0, headings.size())
                .map(step -> (values + step) % headings.size())
                .filter(index -> headings.get(index).startsWith("sym"))
                .findFirst()
                .orElse(-1);
        return Column.of(header.grid(), rows, column);
    }
}

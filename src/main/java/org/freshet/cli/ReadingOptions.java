package org.freshet.cli;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how a record is read. */
final class ReadingOptions {
    @Option(names = "--column", paramLabel = "NAME|NUMBER", description = "The column of values, if there are several.")
    private @Nullable String column;

    @Option(names = "--sheet", paramLabel = "NAME|NUMBER", description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(names = "--station", paramLabel = "ID", description = "The station, in a file of several.")
    private @Nullable String station;

    @Option(names = "--label-column", paramLabel = "NAME|NUMBER", description = "The column of each flood's cause.")
    private @Nullable String labelColumn;

    @Option(
            names = "--rows",
            paramLabel = "FIRST:LAST",
            converter = RowRange.class,
            description = "The only lines or rows that hold the record, from 1. LAST may be left out.")
    private ReadOptions.@Nullable Rows rows;

    @Option(
            names = "--time-column",
            paramLabel = "NAME|NUMBER",
            split = ",",
            description = "The column of years or dates; or date,hour; or year,month,day; or none. The layout is then"
                    + " not guessed.")
    private List<String> timeColumns = new ArrayList<>();

    @Option(
            names = "--station-column",
            paramLabel = "NAME|NUMBER",
            split = ",",
            description = "The column that names each row's station. Several are joined with a point.")
    private List<String> stationColumns = new ArrayList<>();

    @Option(names = "--flag-column", paramLabel = "NAME|NUMBER", description = "The column of qualification codes.")
    private @Nullable String flagColumn;

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "What divides the cells, if it is misjudged: comma, semicolon, tab, bar or spaces.")
    private @Nullable String separator;

    @Option(
            names = "--missing",
            paramLabel = "CODE",
            split = ",",
            description = "Values that mean missing, such as 0 or x.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--quantity",
            paramLabel = "flow|level|depth|other",
            converter = Quantity.class,
            description = "What the values are. Default: what the heading or the unit says.")
    private @Nullable QuantityKind quantity;

    @Option(names = "--low", description = "The values are minima: low flows.")
    private boolean low;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of the values.")
    private @Nullable String unit;

    @Option(
            names = "--to-unit",
            paramLabel = "UNIT",
            description = "Convert to cfs, m3/s, l/s or ML/day. Flows given in other options are then in this unit.")
    private @Nullable String toUnit;

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "From daily flows, use N-day means; from depths, N-day totals (default 1).")
    private @Nullable Integer days;

    @Option(
            names = "--peaks",
            negatable = true,
            description = "From readings finer than a day, take the readings themselves and not daily means.")
    private @Nullable Boolean peaks;

    @Option(names = "--means", description = "From daily flows, take each year's mean instead of its extreme.")
    private boolean means;

    @Option(names = "--year-start", paramLabel = "MM-DD", description = "The first day of the year.")
    private @Nullable MonthDay yearStart;

    @Option(names = "--season", paramLabel = "MM-DD:MM-DD", description = "The part of each year that counts.")
    private AnnualRule.@Nullable Season season;

    @Option(
            names = "--max-missing",
            paramLabel = "DAYS|auto",
            converter = DaysOrAuto.class,
            description = "The most days a year may lack (default 0); auto judges each gap by its dates.")
    private @Nullable Allowance maxMissing;

    @Option(names = "--exclude", paramLabel = "YEAR", split = ",", description = "Years to leave out.")
    private List<Integer> exclude = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark, if it is in doubt.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "The order of dates, if it is in doubt.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, such as windows-1252.")
    private @Nullable String encoding;

    ReadOptions options() {
        return ReadOptions.USUAL.with(draft -> {
            draft.column = column;
            draft.sheet = sheet;
            draft.station = station;
            draft.labelColumn = labelColumn;
            draft.extreme = low ? Extreme.LOW_FLOW : null;
            draft.unit = unit;
            draft.toUnit = toUnit;
            draft.days = days;
            draft.annualMeans = means;
            draft.yearStart = yearStart;
            draft.season = season;
            draft.maxMissing = maxMissing == null ? null : maxMissing.days();
            draft.autoMissing = maxMissing != null && maxMissing.days() == null;
            draft.peaks = peaks;
            draft.missing = missing;
            draft.quantity = quantity;
            draft.rows = rows;
            draft.timeColumns = timeColumns;
            draft.stationColumns = stationColumns;
            draft.flagColumn = flagColumn;
            draft.separator = separator;
            draft.exclude = exclude;
            draft.decimal = decimal;
            draft.dateOrder = dateOrder;
            draft.encoding = encoding;
        });
    }

    /** Null days stand for auto. */
    record Allowance(@Nullable Integer days) {}

    static final class DaysOrAuto implements ITypeConverter<Allowance> {
        @Override
        public Allowance convert(String text) {
            return new Allowance(text.equalsIgnoreCase("auto") ? null : Converters.whole(text));
        }
    }

    static final class Quantity implements ITypeConverter<QuantityKind> {
        @Override
        public QuantityKind convert(String id) {
            return Converters.named(QuantityKind.values(), id);
        }
    }

    static final class RowRange implements ITypeConverter<ReadOptions.Rows> {
        @Override
        public ReadOptions.Rows convert(String text) {
            List<String> ends = Converters.parts(text, "FIRST:LAST");
            try {
                return new ReadOptions.Rows(
                        Converters.whole(ends.get(0)),
                        ends.get(1).isEmpty() ? Integer.MAX_VALUE : Converters.whole(ends.get(1)));
            } catch (Refusal refusal) {
                throw new TypeConversionException(Refusal.explain(refusal));
            }
        }
    }
}

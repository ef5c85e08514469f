package org.freshet.cli;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.series.AnnualRule;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a record is read. */
final class ReadingOptions {
    @Option(names = "--column", paramLabel = "NAME|NUMBER", description = "The column of flows, if there are several.")
    private @Nullable String column;

    @Option(names = "--sheet", paramLabel = "NAME|NUMBER", description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(names = "--station", paramLabel = "ID", description = "The station, in a file of several.")
    private @Nullable String station;

    @Option(names = "--label-column", paramLabel = "NAME|NUMBER", description = "The column of each flood's cause.")
    private @Nullable String labelColumn;

    @Option(names = "--low", description = "The values are minima: low flows.")
    private boolean low;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of the values.")
    private @Nullable String unit;

    @Option(names = "--to-unit", paramLabel = "UNIT", description = "Convert to cfs, m3/s, l/s or ML/day.")
    private @Nullable String toUnit;

    @Option(names = "--days", paramLabel = "N", description = "From daily flows, use N-day means (default 1).")
    private @Nullable Integer days;

    @Option(names = "--means", description = "From daily flows, take each year's mean instead of its extreme.")
    private boolean means;

    @Option(names = "--year-start", paramLabel = "MM-DD", description = "The first day of the year.")
    private @Nullable MonthDay yearStart;

    @Option(names = "--season", paramLabel = "MM-DD:MM-DD", description = "The part of each year that counts.")
    private AnnualRule.@Nullable Season season;

    @Option(names = "--max-missing", paramLabel = "DAYS", description = "The most days a year may lack (default 0).")
    private @Nullable Integer maxMissing;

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
            draft.maxMissing = maxMissing;
            draft.exclude = exclude;
            draft.decimal = decimal;
            draft.dateOrder = dateOrder;
            draft.encoding = encoding;
        });
    }
}

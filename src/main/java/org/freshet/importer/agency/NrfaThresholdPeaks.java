package org.freshet.importer.agency;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SeveralAYear;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.column.TimeColumn;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.DelimitedGrid;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DaySpan;
import org.freshet.series.Extreme;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PeakCoverage;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** The UK National River Flow Archive's peaks over a threshold, a .pt file. Each water year's largest is in use. */
public final class NrfaThresholdPeaks implements RecordFormat {
    private static final String FORMAT = "nrfa-pot";
    private static final AnnualRule WATER_YEARS = AnnualRule.usual(FORMAT, AnnualRule.Statistic.MAXIMUM);
    private static final int MANY_DAYS = 30;

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        if (page.find(line -> line.contains("[pot details]") || line.contains("[pot values]")) < 0) {
            return List.of();
        }
        DelimitedGrid grid = page.grid();
        return NrfaPeaks.station(grid, () -> {
            RecordColumns peaks = NrfaPeaks.peaks(FORMAT, grid, "[pot values]");
            peaks.finish = (series, notes) -> largest(series, grid, options, notes);
            return peaks;
        });
    }

    private static AnnualSeries largest(AnnualSeries all, CellGrid grid, ReadOptions options, ReadingNotes notes) {
        if (options.extreme() == Extreme.LOW_FLOW
                || (options.yearStart() != null && !options.yearStart().equals(AnnualRule.WATER_YEAR))) {
            throw new Refusal(
                    "Peaks over a threshold give only the floods of the NRFA's water years. Use the daily flows.");
        }
        List<DaySpan> rejected = spans(grid, NrfaPeaks.section(grid, "[pot rejected]"), 0);
        List<DaySpan> unknown = new ArrayList<>(rejected);
        unknown.addAll(spans(grid, NrfaPeaks.section(grid, "[pot gaps]"), 0));
        List<DaySpan> period = spans(grid, detail(grid, "Record Period"), 1);
        IntUnaryOperator missing = year -> (int) WATER_YEARS
                .firstDayOf(year)
                .datesUntil(WATER_YEARS.firstDayOf(year + 1))
                .filter(day -> period.stream().anyMatch(span -> !span.holds(day))
                        || unknown.stream().anyMatch(span -> span.holds(day)))
                .count();
        List<Observation> peaks = all.observations().stream()
                .map(peak -> rejected.stream().anyMatch(span -> span.holds(peak.date()))
                        ? peak.withExclusion("rejected by the NRFA")
                        : peak)
                .toList();
        AnnualSeries series = all.withObservations(SeveralAYear.extremes(peaks, AnnualRule.Statistic.MAXIMUM).stream()
                .map(peak -> flagged(peak, missing))
                .toList());
        notes.warn(
                "several-a-year",
                "These are peaks over a threshold, of which each water year's largest is used. The station's"
                        + " .am file has the true annual maxima.");
        List<Integer> broken = series.systematic().stream()
                .map(Observation::year)
                .filter(year -> missing.applyAsInt(year) > MANY_DAYS)
                .toList();
        if (!broken.isEmpty()) {
            notes.warnProminently(
                    "gap-in-season",
                    "In use, though more than a month is missing: " + SeriesWarnings.years(broken)
                            + ". The largest flood may have been missed.");
        }
        return withQuietYears(series, period, missing, notes)
                .withCoverage(new PeakCoverage(period.isEmpty() ? null : period.get(0), unknown, threshold(grid)));
    }

    private static int[] detail(CellGrid grid, String name) {
        return Arrays.stream(NrfaPeaks.section(grid, "[pot details]"))
                .filter(row -> grid.cell(row, 0).equalsIgnoreCase(name))
                .toArray();
    }

    private static @Nullable Double threshold(CellGrid grid) {
        int[] rows = detail(grid, "Threshold");
        if (rows.length == 0) {
            return null;
        }
        NumberCell cell = NumberCell.parse(grid.cell(rows[0], 1));
        double flow = cell == null ? Double.NaN : cell.value(DecimalMark.POINT);
        return flow >= 0 ? flow : null;
    }

    private static Observation flagged(Observation peak, IntUnaryOperator missing) {
        int days = peak.systematic() && peak.year() != null ? missing.applyAsInt(peak.year()) : 0;
        return days == 0 ? peak : peak.withFlags(List.of(Numbers.count(days, "day") + " missing"));
    }

    /** A year with no peak was not missed but mild, so leaving it out raises the curve. */
    private static AnnualSeries withQuietYears(
            AnnualSeries series, List<DaySpan> period, IntUnaryOperator missing, ReadingNotes notes) {
        IntSummaryStatistics years = Stream.concat(
                        series.observations().stream().map(Observation::year),
                        period.stream()
                                .flatMap(span -> Stream.of(span.first(), span.last()))
                                .map(WATER_YEARS::yearOf))
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        List<Gap> gaps = new ArrayList<>(series.gaps());
        List<Integer> quiet = new ArrayList<>();
        IntStream.rangeClosed(years.getMin(), years.getMax())
                .filter(year -> !series.mentions(year))
                .forEach(year -> {
                    int days = missing.applyAsInt(year);
                    gaps.add(new Gap(year, days > MANY_DAYS ? days + " days missing" : "no peak over the threshold"));
                    if (days <= MANY_DAYS) {
                        quiet.add(year);
                    }
                });
        if (!quiet.isEmpty()) {
            notes.warnProminently(
                    "mild-years-missing",
                    "No peak passed the threshold in " + SeriesWarnings.years(quiet)
                            + ". Without those mild years the frequent floods come out too high.");
        }
        return series.withGaps(gaps);
    }

    private static List<DaySpan> spans(CellGrid grid, int[] rows, int column) {
        List<LocalDate> firsts = dates(Column.of(grid, rows, column));
        List<LocalDate> lasts = dates(Column.of(grid, rows, column + 1));
        return IntStream.range(0, rows.length)
                .mapToObj(i -> new DaySpan(firsts.get(i), lasts.get(i)))
                .toList();
    }

    private static List<LocalDate> dates(Column cells) {
        return TimeColumn.dates(
                DateColumns.ifSerial(cells), ReadOptions.USUAL.with(draft -> draft.dateOrder = DateOrder.DAY_FIRST));
    }
}

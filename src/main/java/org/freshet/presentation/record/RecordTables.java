package org.freshet.presentation.record;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.extension.AddedYears;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualSeries;
import org.freshet.series.LeftOut;
import org.freshet.series.Observation;
import org.freshet.series.Unit;

/** A record in words and tables. */
public final class RecordTables {
    private RecordTables() {}

    /** Its name, then its extent. */
    public static String summary(AnnualSeries series) {
        return (series.name().isEmpty() ? "" : series.name() + ": ") + extent(series);
    }

    /** Such as "18 years, 1948–1965, cfs". */
    public static String extent(AnnualSeries series) {
        List<Observation> used = series.systematic();
        IntSummaryStatistics years = used.stream()
                .map(Observation::year)
                .filter(Objects::nonNull)
                .mapToInt(year -> year)
                .summaryStatistics();
        String extent = years.getCount() == 0
                ? Numbers.count(used.size(), "value")
                : Numbers.count(used.size(), "year") + ", " + years.getMin() + "–" + years.getMax();
        long historic = series.observations().stream()
                .filter(each -> each.historic() && each.exclusion() == null)
                .count();
        long leftOut = LeftOut.of(series).size() - historic;
        long added = used.stream().filter(AddedYears::isAdded).count();
        return extent
                + (added == 0 ? "" : " (" + added + " added by extension)")
                + (leftOut == 0 ? "" : " (" + leftOut + " left out)")
                + (historic == 0 ? "" : " and " + Numbers.count(historic, "historic flood"))
                + (series.unit().isEmpty() ? "" : ", " + Unit.display(series.unit()));
    }

    /** A heading with the record's unit, such as "Lower (cfs)". */
    public static String withUnit(String heading, AnnualSeries series) {
        return series.unit().isEmpty() ? heading : heading + " (" + Unit.display(series.unit()) + ")";
    }

    /** The values that an ordinary fit uses, and then those left out, if any. */
    public static List<Table> all(AnnualSeries series) {
        Table leftOut = leftOut(series);
        return leftOut.rows().isEmpty() ? List.of(observations(series)) : List.of(observations(series), leftOut);
    }

    /** The values that an ordinary fit uses. */
    public static Table observations(AnnualSeries series) {
        return Table.of("Annual series", series.systematic())
                .column("Year", each -> Cell.year(each.year()))
                .column(withUnit("Value", series), each -> Cell.figure(each.value(), 6))
                .columnIfAny("Date", each -> Cell.words(Objects.toString(each.date(), "")))
                .columnIfAny("Flags", each -> Cell.words(String.join(",", each.flags())))
                .columnIfAny("Cause", each -> Cell.words(each.label()))
                .build();
    }

    public static Table leftOut(AnnualSeries series) {
        return Table.of("Left out", LeftOut.of(series))
                .column("Year", each -> Cell.year(each.year()))
                .column(withUnit("Value", series), each -> Cell.figure(each.value(), 6))
                .column("Reason", each -> Cell.words(each.reason()))
                .build();
    }
}

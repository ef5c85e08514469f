package org.freshet.presentation.mixed;

import java.time.Month;
import java.time.MonthDay;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.chart.axis.Scale;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.Lettering;
import org.freshet.mixed.SeasonSplit;
import org.freshet.series.AnnualRule;
import org.jfree.chart.axis.Tick;

/** One year, as days counted from the start of a month, and ruled by the months. */
record YearScale(Month first) implements Scale {
    /** The year that starts farthest from any flood, so that no flood season is cut in two. */
    static YearScale around(List<MonthDay> floods, List<MonthDay> boundaries) {
        return Stream.of(Month.values())
                // A boundary on the edge could be dragged only one way.
                .filter(month -> !boundaries.contains(MonthDay.of(month, 1)))
                .map(YearScale::new)
                .max(Comparator.comparingDouble(year -> floods.stream()
                        .mapToDouble(year::start)
                        .map(day -> Math.pow(1 + Math.min(day, SeasonSplit.DAYS - day), -2))
                        .reduce(0, (sum, nearness) -> sum - nearness)))
                .orElseThrow();
    }

    /** Where a day begins. */
    double start(MonthDay day) {
        return Math.floorMod(SeasonSplit.number(day) - SeasonSplit.number(MonthDay.of(first, 1)), SeasonSplit.DAYS);
    }

    /** The day that a value lies in. */
    MonthDay day(double value) {
        return SeasonSplit.shifted(MonthDay.of(first, 1), (int) Math.floor(value));
    }

    @Override
    public double place(double value) {
        return value;
    }

    @Override
    public double value(double place) {
        return place;
    }

    @Override
    public String read(double value) {
        return AnnualRule.inWords(day(value));
    }

    @Override
    public Span limits() {
        return new Span(0, SeasonSplit.DAYS);
    }

    /** Each month is named at its first day, as far as there is room. */
    @Override
    public List<Tick> ticks(Ruler ruler) {
        double month = ruler.length() / ruler.span().length() * 29;
        int every = IntStream.of(1, 2)
                .filter(n -> n * month >= Lettering.SMALL.width("May") + 3)
                .min()
                .orElse(3);
        return IntStream.range(0, 12)
                .mapToObj(at -> {
                    double start = start(MonthDay.of(first.plus(at), 1));
                    return new Tick(start, at % every == 0 ? read(start).substring(2, 5) : "");
                })
                .filter(tick -> ruler.span().contains(tick.value()))
                .toList();
    }
}

package org.freshet.paper;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.freshet.extension.AddedYears;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.QuantityKind;

/** The words that figures put around a record. */
public final class Captions {
    private Captions() {}

    /** The title chosen, or else the record's name. */
    public static String title(AnnualSeries series, String chosen) {
        String unnamed = subject(series) + " frequency";
        return Stream.of(chosen, series.name())
                .filter(title -> !title.isBlank())
                .findFirst()
                .orElse(unnamed);
    }

    /** Flood, Low-flow, Level or the like, to go before "frequency". */
    public static String subject(AnnualSeries series) {
        if (series.kind() != QuantityKind.FLOW) {
            return series.kind().heading();
        }
        return series.extreme() == Extreme.FLOOD ? "Flood" : "Low-flow";
    }

    /** The length and years of the record in use: 18 years, 1948–1965. */
    public static String describe(AnnualSeries series) {
        List<Observation> used = series.systematic();
        IntSummaryStatistics years = used.stream()
                .map(Observation::year)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        long added = used.stream().filter(AddedYears::isAdded).count();
        return Numbers.count(used.size(), "year")
                + (added == 0 ? "" : " (" + added + " added)")
                + (years.getCount() == 0 ? "" : ", " + years.getMin() + "–" + years.getMax());
    }

    /** The paper, with the bound of its flow scale if it has one. */
    public static String describe(Ruling ruling) {
        String bound = switch (ruling.paper().flowScale()) {
            case LINEAR, LOG -> "";
            case ABOVE_BOUND -> ", lower bound " + Numbers.flow(ruling.bound());
            case BELOW_BOUND -> ", upper bound " + Numbers.flow(ruling.bound());
        };
        return ruling.paper().title() + " paper" + bound;
    }

    /** Such as "above 21,000" or "300 to 450". */
    public static String describe(FlowRange interval) {
        if (Double.isInfinite(interval.high())) {
            return "above " + Numbers.flow(interval.low());
        }
        return (interval.low() <= 0 ? "below " : Numbers.flow(interval.low()) + " to ") + Numbers.flow(interval.high());
    }
}

package org.freshet.presentation.curve;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.FitResult;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.graphical.PlottedPoint;
import org.freshet.paper.Captions;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.Observation;

/** The record as one fit used it. Bulletin 17C uses years that other methods leave out. */
final class DataTables {
    private DataTables() {}

    static Table used(FitResult fit) {
        return values("Values used, with their plotting positions", fit, point -> true)
                .column("Rank", point -> Cell.figure(point.rank(), 1))
                .column("P", point -> Cell.percent(point.probability()))
                .build();
    }

    static Table noted(FitResult fit) {
        return values("Notes on the values used", fit, point -> !notes(point).isEmpty())
                .column("Note", point -> Cell.words(notes(point)))
                .build();
    }

    static Table leftOut(FitResult fit) {
        Set<Observation> used =
                fit.pointsInFit().stream().map(PlottedPoint::observation).collect(Collectors.toSet());
        List<Observation> unused = fit.series().observations().stream()
                .filter(each -> !used.contains(each))
                .toList();
        return RecordTables.leftOut(fit.series().withObservations(unused));
    }

    static Table periods(FitResult fit) {
        boolean used = FrequencyFigure.censored(fit);
        return Table.of("Perception periods", used ? fit.series().periods() : List.of())
                .column("From", period -> Cell.year(period.firstYear()))
                .column("To", period -> Cell.year(period.lastYear()))
                .column(
                        RecordTables.withUnit("Any flood above this would have been noticed", fit.series()),
                        period -> Cell.flow(period.threshold()))
                .build();
    }

    /** The start of a table of the values, in order of time. */
    private static Table.Builder<PlottedPoint> values(String title, FitResult fit, Predicate<PlottedPoint> wanted) {
        List<PlottedPoint> points = fit.pointsInFit().stream()
                .filter(wanted)
                .sorted(Comparator.comparing(
                                (PlottedPoint point) -> point.observation().year(),
                                Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(PlottedPoint::index))
                .toList();
        return Table.of(title, points)
                .columnIfAny("Year", point -> Cell.year(point.observation().year()))
                .column(RecordTables.withUnit("Value", fit.series()), point -> value(point.value()));
    }

    /** With every digit if it was written down, so that it can be checked against its source; rounded if computed. */
    private static Cell value(double value) {
        int digits = BigDecimal.valueOf(value).stripTrailingZeros().precision();
        return Cell.figure(value, digits <= 10 ? digits : 5);
    }

    private static String notes(PlottedPoint point) {
        Observation observation = point.observation();
        return Stream.of(
                        FitTables.role(point),
                        observation.interval() == null ? "" : Captions.describe(observation.interval()),
                        observation.flags().isEmpty() ? "" : "code " + String.join(",", observation.flags()),
                        observation.label())
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining("; "));
    }
}

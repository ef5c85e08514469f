package org.freshet.report;

import java.util.stream.Collectors;
import java.util.Comparator;
import org.freshet.estimate.Estimator;
import org.freshet.analysis.FitResult;
import org.freshet.paper.FrequencyFigure;
import java.util.List;
import org.freshet.series.Observation;
import org.freshet.graphical.PlottedPoint;
import org.freshet.export.RecordTables;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;

/** The record as one fit used it. Bulletin 17C uses years that other methods leave out. */
final class DataTables {
    private DataTables() {}

    /** In order of time, with every digit, so that the fit can be repeated from the page. */
    static Table used(FitResult fit) {
        List<PlottedPoint> points = fit.pointsInFit().stream()
                .sorted(Comparator.comparing(
                                (PlottedPoint point) -> point.observation().year(),
                                Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(PlottedPoint::index))
                .toList();
        return Table.of("Values used, with their plotting positions", points)
                .columnIfAny("Year", point -> Cell.year(point.observation().year()))
                .column(RecordTables.withUnit("Value", fit.series()), point -> Cell.figure(point.value(), 8))
                .column("Rank", point -> Cell.figure(point.rank(), 1))
                .column("P", point -> Cell.percent(point.probability()))
                .columnIfAny("Notes", point -> Cell.words(notes(point)))
                .build();
    }

    static Table leftOut(FitResult fit) {
        Set<Observation> used = fit.pointsInFit().stream().map(PlottedPoint::observation).collect(Collectors.toSet());
        List<Observation> unused = fit.series().observations().stream()
                .filter(each -> !used.contains(each))
                .toList();
        return RecordTables.leftOut(fit.series().withObservations(unused));
    }

    static Table periods(FitResult fit) {
        boolean used = fit.fit().method().estimator() == Estimator.EMA;
        return Table.of("Perception periods", used ? fit.series().periods() : List.of())
                .column("From", period -> Cell.year(period.firstYear()))
                .column("To", period -> Cell.year(period.lastYear()))
                .column(
                        RecordTables.withUnit("Any flood above this would have been noticed", fit.series()),
                        period -> Cell.flow(period.threshold()))
                .build();
    }

    private static String notes(PlottedPoint point) {
        Observation observation = point.observation();
        return Stream.of(
                        point.role() == PlottedPoint.Role.HISTORIC ? "historical" : "",
                        point.role() == PlottedPoint.Role.LOW_OUTLIER ? "low outlier" : "",
                        observation.interval() == null ? "" : FrequencyFigure.describe(observation.interval()),
                        observation.flags().isEmpty() ? "" : "code " + String.join(",", observation.flags()),
                        observation.label())
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining("; "));
    }
}

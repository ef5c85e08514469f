package org.freshet.presentation.curve;

import java.util.List;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.goodness.Deviation;

/** A fit's deviations from its record, as JSON and as a table. */
public final class Deviations {
    private Deviations() {}

    /** An object with a field for each plotting position. */
    public static Json.Fields json(List<Deviation> deviations) {
        Json.Fields json = Json.object();
        for (Deviation each : deviations) {
            json.put(
                    each.positions().id(),
                    Json.object()
                            .put("mean_absolute", each.meanAbsolute())
                            .put("mean_quadratic", each.meanQuadratic()));
        }
        return json;
    }

    public static Table table(List<Deviation> deviations) {
        return new Table(
                "Deviations from the record (Bobée and Robitaille)",
                List.of("Positions", "Mean absolute (%)", "Mean quadratic (%²)"),
                deviations.stream()
                        .map(each -> List.of(
                                Cell.words(each.positions().title()),
                                Cell.figure(each.meanAbsolute(), 3),
                                Cell.figure(each.meanQuadratic(), 3)))
                        .toList());
    }
}

package org.freshet.presentation.record;

import org.freshet.export.Json;
import org.freshet.series.AnnualSeries;
import org.freshet.series.LeftOut;

/** A record as JSON. */
public final class RecordJson {
    private RecordJson() {}

    /** The whole record, as {@code freshet read} gives it. */
    public static Json.Fields of(AnnualSeries series) {
        return brief(series)
                .put("format", series.provenance().format())
                .put(
                        "observations",
                        series.systematic(),
                        each -> Json.object()
                                .put("year", each.year())
                                .put("value", each.value())
                                .put("flags", each.flags())
                                .put(
                                        "date",
                                        each.date() == null ? null : each.date().toString())
                                .put("label", each.label().isEmpty() ? null : each.label()))
                .put("left_out", LeftOut.of(series), RecordJson::leftOut)
                .put("assumptions", series.provenance().assumptions());
    }

    /** What identifies the record in a result. */
    public static Json.Fields brief(AnnualSeries series) {
        return Json.object()
                .put("name", series.name())
                .put("unit", series.unit().isEmpty() ? null : series.unit())
                .put("n", series.values().length)
                .put("extreme", series.extreme());
    }

    private static Json.Fields leftOut(LeftOut year) {
        return Json.object().put("year", year.year()).put("value", year.value()).put("reason", year.reason());
    }
}

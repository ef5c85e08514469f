package org.freshet.study;

import java.util.List;
import java.util.Map;
import org.freshet.export.Json;
import org.freshet.presentation.Analyses;
import org.freshet.series.AnnualSeries;
import org.freshet.settings.SavedValue;
import org.freshet.settings.Section;
import org.freshet.settings.SeriesFormat;

/** One station in a study file: the settings of each analysis, the record, and the rows still being typed. */
final class StationFormat {
    private StationFormat() {}

    static Json.Fields json(Study study) {
        Json.Fields json = Json.object();
        Analyses.sections().forEach(section -> section.write(study.chosen(), json));
        json.put("record", SeriesFormat.json(study.series()))
                .put("unfinished", study.unfinished(), StationFormat::json);
        return study.others().isEmpty()
                ? json
                : json.put("place", study.place()).put("others", study.others(), StationFormat::json);
    }

    /** The station in front stands at the top of the file, as the only one did in version 1. */
    static Study study(SavedValue top) {
        Study front = station(top);
        List<Study> others = top.optional("others").or(List.of(), list -> list.objects(StationFormat::station));
        return new Study(
                front.series(),
                front.unfinished(),
                front.chosen(),
                others,
                top.optional("place").or(0, SavedValue::whole));
    }

    private static Study station(SavedValue node) {
        AnnualSeries series = node.get("record").object(SeriesFormat::series);
        List<UnfinishedRow> unfinished = node.get("unfinished").objects(StationFormat::unfinished);
        Map<String, Object> chosen = Map.of();
        for (Section<?> section : Analyses.sections()) {
            chosen = section.read(chosen, node);
        }
        return new Study(series, unfinished, chosen);
    }

    private static Json.Fields json(UnfinishedRow row) {
        return Json.object()
                .put("position", row.position())
                .put("year", row.year())
                .put("flow", row.flow())
                .put("problem", row.problem())
                .put("rest", SeriesFormat.json(row.rest()));
    }

    private static UnfinishedRow unfinished(SavedValue node) {
        return new UnfinishedRow(
                SeriesFormat.atLeast(0, node.get("position")),
                node.get("year").text(),
                node.get("flow").text(),
                node.get("rest").object(SeriesFormat::observation),
                node.get("problem").text());
    }
}

package org.freshet.presentation.check;

import org.freshet.analysis.CheckResult;
import org.freshet.export.Json;
import org.freshet.presentation.record.RecordJson;
import org.freshet.screening.Check;

/** The checks of a record as JSON. */
public final class CheckJson {
    private CheckJson() {}

    public static Json.Fields of(CheckResult result) {
        Json.Fields tests = Json.object();
        for (Check check : result.checks()) {
            Json.Fields test = Json.object().put("statistic", check.statistic()).put("p_value", check.pValue());
            check.details().forEach(test::put);
            test.put("level", check.kind().level())
                    .put("failed", check.made() ? check.failed() : null)
                    .put("explanation", check.sentence());
            tests.put(check.kind().id(), test);
        }
        return Json.object()
                .put("record", RecordJson.brief(result.series()))
                .put("time_order", result.chronology().ordered())
                .put("tests", tests);
    }
}

package org.freshet.presentation.compare;

import java.util.ArrayList;
import java.util.List;
import org.freshet.analysis.CompareResult;
import org.freshet.export.Json;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Rival;

/**
 * The estimates of the other analyses that apply to a record.
 *
 * @param warnings theirs, each under its title, and the reason for any that could not be made
 */
public record OtherEstimates(List<Rival> rivals, List<Warning> warnings) {
    public static OtherEstimates of(Inputs inputs) {
        List<Rival> rivals = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (Analysis<?> analysis : Analyses.ALL) {
            try {
                rivals.addAll(analysis.rivals().apply(inputs));
            } catch (Refusal refusal) {
                warnings.add(new Warning("no-other-estimate", Refusal.explain(refusal)).about(analysis.title()));
            }
        }
        rivals.forEach(rival -> rival.warnings().forEach(each -> warnings.add(each.about(rival.title()))));
        return new OtherEstimates(List.copyOf(rivals), List.copyOf(warnings));
    }

    List<Json.Fields> json(CompareResult result) {
        return rivals.stream()
                .map(rival -> Json.object()
                        .put("title", rival.title())
                        .put("quantiles", result.returnPeriods(), period -> CompareJson.quantile(period, rival.flow())))
                .toList();
    }
}

package org.freshet.series;

import org.freshet.message.Refusal;

/** The daily record behind an annual series, and the rule that made the one from the other. */
public record DailySource(DailyFlows flows, AnnualRule rule) {
    public DailySource {
        if (rule.peaks() && !flows.hasPeaks()) {
            throw new Refusal("Peaks need readings finer than a day, but this record has one value a day.");
        }
    }
}

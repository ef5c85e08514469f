package org.freshet.analysis;

import org.freshet.drought.Waiting;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A question about droughts that needs no record.
 *
 * @param years the length of record, N
 * @param length of a drought whose rarity is wanted, in years
 * @param deficit of a drought whose rarity is wanted, in standard deviations
 */
public record RunScenario(
        int years, @Nullable Integer length, @Nullable Double deficit) {
    public RunScenario {
        if (years < 2 || years > Waiting.HORIZON) {
            throw new Refusal("The record length N must be from 2 to 100,000 years.");
        }
        if (length != null && (length < 1 || length > Waiting.HORIZON)) {
            throw new Refusal("The length of the drought must be from 1 to 100,000 years.");
        }
        if (deficit != null && !(deficit > 0 && Double.isFinite(deficit))) {
            throw new Refusal("The deficit must be above 0, in standard deviations.");
        }
    }
}

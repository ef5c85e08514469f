package org.freshet.analysis;

import java.util.List;
import org.freshet.drought.Measure;
import org.freshet.drought.RunModel;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.jspecify.annotations.Nullable;

/**
 * How rare the longest drought and the largest deficit are.
 *
 * @param record null if the question was put without one
 * @param years the length of the simulated records
 * @param samples how many were simulated
 */
public record RunResult(
        @Nullable RunRecord record,
        int years,
        RunModel model,
        int samples,
        long seed,
        RunRarity length,
        RunRarity deficit,
        List<Warning> warnings) {
    /** The two-sided level of the range given for ρ. */
    public static final double RHO_CONFIDENCE = 0.9;

    public RunResult {
        warnings = List.copyOf(warnings);
    }

    /** What was simulated, on one line. */
    public String modelInWords() {
        return "N = " + Numbers.count(years, "year") + ", q = " + Numbers.significant(model.q(), 3) + ", ρ = "
                + Numbers.significant(model.rho(), 3) + ", skew " + Numbers.significant(model.skew(), 3) + "; "
                + Numbers.count(samples, "simulated record");
    }

    public RunRarity rarity(Measure measure) {
        return measure == Measure.LENGTH ? length : deficit;
    }
}

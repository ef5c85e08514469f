package org.freshet.batch;

import java.util.ArrayList;
import java.util.List;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.jspecify.annotations.Nullable;

/** How a batch went. */
public final class BatchTally {
    private static final int MOST_LISTED = 100;

    private final List<Failure> firstFailures = new ArrayList<>();
    private int records;
    private int warned;
    private int failed;

    /** A record that could not be analysed, and why. */
    public record Failure(String source, String reason) {}

    BatchTally() {}

    void add(boolean hasWarnings, @Nullable Failure failure) {
        records++;
        warned += hasWarnings ? 1 : 0;
        if (failure != null && ++failed <= MOST_LISTED) {
            firstFailures.add(failure);
        }
    }

    public int records() {
        return records;
    }

    /** How many of the results come with warnings. */
    public int warned() {
        return warned;
    }

    public int failed() {
        return failed;
    }

    /** A warning for each of the first hundred failures, and one that counts any others. */
    public List<Warning> failures() {
        List<Warning> all = new ArrayList<>();
        firstFailures.forEach(each -> all.add(new Warning("record-failed", each.source() + ": " + each.reason())));
        if (failed > MOST_LISTED) {
            all.add(new Warning(
                    "record-failed", (failed - MOST_LISTED) + " more failures are in " + Batch.SUMMARY + "."));
        }
        return all;
    }

    /** Such as "Analysed 118 of 120 records, 7 with warnings; 2 failed." */
    public String sentence() {
        return "Analysed " + (failed == 0 ? "" : Numbers.flow(records - failed) + " of ")
                + Numbers.count(records, "record")
                + (warned == 0 ? "" : ", " + Numbers.flow(warned) + " with warnings")
                + (failed == 0 ? "." : "; " + Numbers.flow(failed) + " failed.");
    }
}

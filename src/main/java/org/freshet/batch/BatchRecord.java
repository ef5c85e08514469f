package org.freshet.batch;

import java.util.Locale;
import java.util.function.Supplier;
import org.freshet.study.Study;

/**
 * One record of a batch, not yet read.
 *
 * @param source its file, then {@code #} and its station or column if the file has several
 * @param study reads it, or refuses
 * @param number its place in the batch, from 1
 * @param share of the batch that is done once it is
 */
record BatchRecord(String source, Supplier<Study> study, int number, double share) {
    private static final int MOST_LETTERS = 60;

    /** The number keeps apart records of the same name, also where file names ignore case. */
    String fileName(String recordName) {
        String start = recordName.substring(0, Math.min(recordName.length(), MOST_LETTERS));
        return String.format(Locale.ROOT, "%04d-%s", number, start)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceFirst("-$", "");
    }
}

package org.freshet.importer;

import org.freshet.message.Refusal;

/** How much the reader takes on, so that it stays within a 512 MB heap. */
final class Limits {
    static final int BYTES = 200 * 1024 * 1024;
    static final int ROWS = 5_000_000;
    static final int ANNUAL_VALUES = 100_000;

    private Limits() {}

    static Refusal tooLarge(String name) {
        return new Refusal(name + " is larger than the limit of 200 MB. Split it, or keep only the columns you need.");
    }
}

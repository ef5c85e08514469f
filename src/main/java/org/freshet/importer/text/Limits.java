package org.freshet.importer.text;

import org.freshet.message.Refusal;

/** How much the reader takes on, so that it stays within a 512 MB heap. */
public final class Limits {
    public static final int MEGABYTE = 1024 * 1024;
    public static final int BYTES = 200 * MEGABYTE;
    public static final int ROWS = 5_000_000;
    public static final int ANNUAL_VALUES = 100_000;
    public static final int STATIONS = 500_000;

    private Limits() {}

    public static Refusal tooLarge(String name) {
        return new Refusal(name + " is larger than the limit of 200 MB. Split it, or keep only the columns you need.");
    }

    /** A full file still has room for its title and headings. */
    public static void checkRows(long rows) {
        if (rows > ROWS + 1000) {
            throw new Refusal("There are more rows than the limit of 5 million. Split the file.");
        }
    }

    public static void checkAnnualValues(int count) {
        if (count > ANNUAL_VALUES) {
            throw new Refusal("There are more annual values than the limit of 100,000. If these are daily flows, give"
                    + " each its date; if they are several stations, add a column headed 'station'.");
        }
    }
}

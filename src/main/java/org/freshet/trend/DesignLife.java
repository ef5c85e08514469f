package org.freshet.trend;

import java.util.stream.IntStream;
import org.freshet.message.Refusal;

/** The years for which a structure must stand, both ends included. */
public record DesignLife(int firstYear, int lastYear) {
    private static final int LONGEST = 1000;

    public DesignLife {
        if (lastYear < firstYear || (long) lastYear - firstYear >= LONGEST) {
            throw new Refusal("A design life must run forwards, for at most 1,000 years, and " + firstYear + "–"
                    + lastYear + " does not.");
        }
    }

    public IntStream years() {
        return IntStream.rangeClosed(firstYear, lastYear);
    }

    public String inWords() {
        return firstYear + "–" + lastYear;
    }
}

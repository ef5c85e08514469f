package org.freshet.trend;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** From text such as 2025:2074 or 2025–2074. */
    public static DesignLife parse(String text) {
        Matcher years = Pattern.compile("(\\d{1,4}) *(?:[-–: ]|to) *(\\d{1,4})").matcher(text.strip());
        if (!years.matches()) {
            throw new Refusal("'" + text + "' is not a first and a last year, such as 2025:2074.");
        }
        return new DesignLife(Integer.parseInt(years.group(1)), Integer.parseInt(years.group(2)));
    }

    public IntStream years() {
        return IntStream.rangeClosed(firstYear, lastYear);
    }

    public String inWords() {
        return firstYear + "–" + lastYear;
    }
}

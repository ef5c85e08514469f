package org.freshet.drought;

/**
 * An unbroken run of years below the threshold.
 *
 * @param deficit the sum of the years' shortfalls, in standard deviations
 */
public record Drought(int firstYear, int lastYear, double deficit) {
    public int length() {
        return lastYear - firstYear + 1;
    }

    public double size(Measure measure) {
        return measure == Measure.LENGTH ? length() : deficit;
    }

    /** Its years in words: 1913, or 1918–1928. */
    public String span() {
        return span(firstYear, lastYear);
    }

    static String span(int first, int last) {
        return first == last ? Integer.toString(first) : first + "–" + last;
    }
}

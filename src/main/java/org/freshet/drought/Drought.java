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
}

package org.freshet.series;

/** Years, both ends included, in which any flood above the threshold would have been noticed. */
public record PerceptionPeriod(int firstYear, int lastYear, double threshold) {
    public boolean covers(int year) {
        return firstYear <= year && year <= lastYear;
    }
}

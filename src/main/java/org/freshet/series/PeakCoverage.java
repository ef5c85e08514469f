package org.freshet.series;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a list of peaks cannot show by itself: when the gauge was watching, and which floods it would have listed.
 *
 * @param period all the time that the gauge was in place; null if not stated
 * @param completeAbove the flow above which no peak is missing; null if not stated
 */
public record PeakCoverage(
        @Nullable DaySpan period,
        List<DaySpan> gaps,
        @Nullable Double completeAbove) {
    public static final PeakCoverage UNSTATED = new PeakCoverage(null, List.of(), null);

    public PeakCoverage {
        gaps = List.copyOf(gaps);
    }

    public PeakCoverage withPeriod(@Nullable DaySpan other) {
        return new PeakCoverage(other, gaps, completeAbove);
    }

    public PeakCoverage withGaps(List<DaySpan> others) {
        return new PeakCoverage(period, others, completeAbove);
    }

    public PeakCoverage withCompleteAbove(@Nullable Double flow) {
        return new PeakCoverage(period, gaps, flow);
    }

    PeakCoverage times(double factor) {
        return completeAbove == null ? this : withCompleteAbove(completeAbove * factor);
    }
}

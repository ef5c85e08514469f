package org.freshet.threshold;

import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * An independent peak, with its place on the paper.
 *
 * @param rank 1 for the largest; of equal peaks the earlier comes first
 * @param recurrence its plotting position
 * @param besideGap whether a gap lies within the separation of it, so that the true crest may have been missed
 */
public record FloodPeak(LocalDateTime time, double flow, int rank, Recurrence recurrence, boolean besideGap) {
    public LocalDate date() {
        return time.toLocalDate();
    }
}

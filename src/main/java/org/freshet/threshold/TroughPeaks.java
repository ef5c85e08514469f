package org.freshet.threshold;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Takes crests largest first, and keeps those that time and a deep enough trough part from the ones already kept. A
 * list of peaks shows no troughs, so time alone parts them.
 *
 * @param separation in seconds
 */
record TroughPeaks(GaugedFlows record, Independence rule, long separation) implements PeakFinder {
    /** Keeps a trough that is exactly at the limit from passing it by rounding, as 0.6 might against ⅔ of 0.9. */
    private static final double STRICTLY = 1 - 1e-12;

    @Override
    public int[] above(double threshold) {
        return largest(threshold, Integer.MAX_VALUE).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public double thresholdFor(int floods) {
        NavigableSet<Integer> peaks = largest(record.completeAbove(), floods + 1L);
        if (peaks.size() > floods) {
            return peaks.stream().mapToDouble(record::flow).min().orElseThrow();
        }
        return record.listed() && peaks.size() == floods ? record.completeAbove() : Double.NaN;
    }

    @Override
    public int mostFloods() {
        return above(record.completeAbove()).length - (record.listed() ? 0 : 1);
    }

    private NavigableSet<Integer> largest(double threshold, long most) {
        // The sort is stable, so of equal crests the earlier comes first.
        List<Integer> crests = IntStream.range(0, record.size())
                .filter(i -> record.flow(i) > threshold && (record.listed() || isCrest(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -record.flow(i)))
                .toList();
        NavigableSet<Integer> kept = new TreeSet<>();
        for (int i = 0; i < crests.size() && kept.size() < most; i++) {
            int crest = crests.get(i);
            Integer before = kept.lower(crest);
            Integer after = kept.higher(crest);
            if ((before == null || independent(before, crest)) && (after == null || independent(crest, after))) {
                kept.add(crest);
            }
        }
        return kept;
    }

    /** A flat top is dated by its start, and the end of a piece of record counts as lower. */
    private boolean isCrest(int index) {
        double flow = record.flow(index);
        if (!startsPiece(index) && record.flow(index - 1) >= flow) {
            return false;
        }
        int next = index + 1;
        while (!startsPiece(next) && record.flow(next) == flow) {
            next++;
        }
        return startsPiece(next) || record.flow(next) < flow;
    }

    private boolean independent(int earlier, int later) {
        if (record.secondsBetween(earlier, later) < separation) {
            return false;
        }
        if (record.listed()) {
            return true;
        }
        double limit = rule == Independence.WRC
                ? 0.75 * Math.min(record.flow(earlier), record.flow(later))
                : 2.0 / 3 * record.flow(earlier);
        for (int i = earlier + 1; i < later; i++) {
            if (startsPiece(i) || record.trough(i) < STRICTLY * limit) {
                return true;
            }
        }
        return startsPiece(later);
    }

    private boolean startsPiece(int index) {
        return index == 0 || index == record.size() || record.secondsBetween(index - 1, index) > separation;
    }
}

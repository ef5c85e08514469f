package org.freshet.bulletin17c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.freshet.graphical.PlottingPosition;

/** Plotting positions for a record with perception thresholds (Hirsch and Stedinger 1987). */
final class HirschStedinger {
    private HirschStedinger() {}

    /** The years from one threshold up to the next. */
    private static final class Layer {
        private final List<Peak> observed = new ArrayList<>();
        private final List<Peak> censored = new ArrayList<>();
        private int years;
    }

    /**
     * The chance of exceedance of each observation, by its index. Equal flows keep the order given. A peak known only
     * to lie below its threshold has no rank, so such peaks are spread evenly beneath it.
     */
    static Map<Integer, Double> of(List<Peak> peaks, PlottingPosition positions) {
        NavigableMap<Double, Layer> layers = new TreeMap<>();
        peaks.forEach(peak -> layers.putIfAbsent(peak.perception().low(), new Layer()));
        int below = 0;
        for (Peak peak : peaks) {
            boolean observed = value(peak) >= peak.perception().low();
            Layer layer = layers.floorEntry(
                            Math.max(value(peak), peak.perception().low()))
                    .getValue();
            if (peak.index() != Peak.UNNOTICED) {
                (observed ? layer.observed : layer.censored).add(peak);
            }
            layer.years += peak.years();
            below += peak.years();
        }
        Map<Integer, Double> chances = new HashMap<>();
        double above = 0;
        for (Layer layer : layers.descendingMap().values()) {
            double chance = above + (1 - above) * layer.observed.size() / below;
            spread(layer.observed, above, chance, positions, chances);
            spread(layer.censored, chance, 1, positions, chances);
            above = chance;
            below -= layer.years;
        }
        return chances;
    }

    private static void spread(
            List<Peak> peaks, double from, double to, PlottingPosition positions, Map<Integer, Double> chances) {
        peaks.sort(Comparator.comparingDouble(HirschStedinger::value).reversed());
        for (int i = 0; i < peaks.size(); i++) {
            chances.put(peaks.get(i).index(), from + (to - from) * positions.probability(i + 1, peaks.size()));
        }
    }

    private static double value(Peak peak) {
        return peak.exact() || peak.flow().low() == 0
                ? peak.flow().low()
                : peak.flow().representative();
    }
}

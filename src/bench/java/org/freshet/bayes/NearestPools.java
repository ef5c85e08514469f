package org.freshet.bayes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freshet.Fixtures;
import org.freshet.RealRivers;
import org.freshet.region.Coordinates;
import org.freshet.region.Gauge;
import org.freshet.region.PooledCurve;
import org.freshet.region.Pooling;
import org.freshet.region.RegionSettings;
import org.freshet.region.Site;
import org.freshet.series.AnnualSeries;

/** Pools each window of the national stations with its nearest neighbours, none of which sees a year outside it. */
final class NearestPools {
    private static final int NEAREST = 15;

    private final Map<AnnualSeries, String> ids = new HashMap<>();
    private final Map<Integer, List<Gauge>> byFirstYear = new HashMap<>();

    NearestPools() {
        Map<String, Coordinates> places = places();
        RealRivers.national().forEach((id, river) -> {
            for (Backtest window : Backtest.of(List.of(river))) {
                ids.put(window.fitted(), id);
                byFirstYear
                        .computeIfAbsent(firstYear(window.fitted()), year -> new ArrayList<>())
                        .add(new Gauge(id, window.fitted(), null, places.get(id)));
            }
        });
    }

    PooledCurve curve(AnnualSeries window) {
        RegionSettings settings = RegionSettings.USUAL.with(draft -> {
            draft.site = new Site.Gauged(ids.get(window));
            draft.nearest = NEAREST;
        });
        return Pooling.of(byFirstYear.get(firstYear(window)), settings).site();
    }

    private static int firstYear(AnnualSeries window) {
        return window.observations().get(0).year();
    }

    /** A row is a number, a name that may hold commas, the latitude, the longitude and the area. */
    private static Map<String, Coordinates> places() {
        try {
            Map<String, Coordinates> places = new HashMap<>();
            List<String> lines = Files.readAllLines(Fixtures.shared("rivers/national-stations.csv"));
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                places.put(
                        cells[0],
                        new Coordinates(
                                Double.parseDouble(cells[cells.length - 3]),
                                Double.parseDouble(cells[cells.length - 2])));
            }
            return places;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.freshet.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.presentation.record.StationDetails;
import org.freshet.study.Study;

/**
 * Where the stations in a window came from, so that each can be read again. A saved study does not keep this.
 *
 * @param byId by each station's id, which is empty for a lone record
 */
public record Sources(Map<String, AsRead> byId) {
    public static final Sources NONE = new Sources(Map.of());

    /** A station's source, and what it was before any edit. */
    public record AsRead(Origin origin, Study station) {
        /** Whether reading again would lose anything. The id, area and coordinates are kept. */
        public boolean isEditedIn(Study study) {
            return !study.alone().equals(station.with(StationDetails.SECTION, study.settings(StationDetails.SECTION)));
        }
    }

    public Sources {
        byId = Map.copyOf(byId);
    }

    /** That of the station in front. */
    public Optional<AsRead> of(Study study) {
        return Optional.ofNullable(byId.get(idOf(study)));
    }

    /** With those of the stations taken, which stand together in the study from the one in front. */
    public Sources with(List<Arrival> taken, Study study) {
        Map<String, AsRead> all = new HashMap<>(byId);
        List<Study> stations = study.stations();
        // A lone record gets its id when others join it.
        AsRead lone = all.remove("");
        if (lone != null && study.place() == 1) {
            all.put(idOf(stations.get(0)), lone);
        }
        for (int at = 0; at < taken.size(); at++) {
            Study station = stations.get(study.place() + at);
            Origin origin = taken.get(at).origin();
            all.compute(idOf(station), (id, old) -> origin == null ? null : new AsRead(origin, station));
        }
        return new Sources(all);
    }

    private static String idOf(Study station) {
        return station.settings(StationDetails.SECTION).id();
    }
}

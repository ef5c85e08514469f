package org.freshet.presentation.record;

import org.freshet.message.Refusal;
import org.freshet.presentation.Inputs;
import org.freshet.settings.Form;
import org.freshet.settings.Section;
import org.jspecify.annotations.Nullable;

/**
 * What places a record among its neighbours.
 *
 * @param id short, and its own among a study's stations; empty to go by the record's name
 * @param area of the catchment, in km²
 * @param latitude in degrees north, as {@code longitude} is in degrees east
 */
public record StationDetails(
        String id,
        @Nullable Double area,
        @Nullable Double latitude,
        @Nullable Double longitude) {
    public static final StationDetails UNKNOWN = new StationDetails("", null, null, null);

    public static final Section<StationDetails> SECTION = Section.of("station", StationDetails.class, UNKNOWN)
            .withOptional("id", Form.TEXT, StationDetails::id, StationDetails::withId)
            .withOptional("area_km2", Form.NUMBER.orNull(), StationDetails::area, StationDetails::withArea)
            .withOptional("latitude", Form.NUMBER.orNull(), StationDetails::latitude, StationDetails::withLatitude)
            .withOptional("longitude", Form.NUMBER.orNull(), StationDetails::longitude, StationDetails::withLongitude);

    public StationDetails {
        if (area != null && !(area > 0 && Double.isFinite(area))) {
            throw new Refusal("An area must be above zero.");
        }
        if (latitude != null && !(Math.abs(latitude) <= 90)) {
            throw new Refusal("A latitude must be from -90 to 90 degrees.");
        }
        if (longitude != null && !(Math.abs(longitude) <= 180)) {
            throw new Refusal("A longitude must be from -180 to 180 degrees; west is negative.");
        }
    }

    /** What a station is called in lists and options. */
    public static String idOf(Inputs station) {
        String id = station.settings(SECTION).id;
        return id.isEmpty() ? station.series().name() : id;
    }

    public StationDetails withId(String id) {
        return new StationDetails(id, area, latitude, longitude);
    }

    public StationDetails withArea(@Nullable Double area) {
        return new StationDetails(id, area, latitude, longitude);
    }

    public StationDetails withLatitude(@Nullable Double latitude) {
        return new StationDetails(id, area, latitude, longitude);
    }

    public StationDetails withLongitude(@Nullable Double longitude) {
        return new StationDetails(id, area, latitude, longitude);
    }
}

package org.freshet.region;

import org.freshet.message.Numbers;
import org.freshet.message.Refusal;

/** A place in decimal degrees, north and east being positive. */
public record Coordinates(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    public Coordinates {
        if (!(Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360)) {
            throw new Refusal("Latitude " + Numbers.flow(latitude) + " and longitude " + Numbers.flow(longitude)
                    + " are no place on Earth. Give decimal degrees, and check that the two are not swapped.");
        }
    }

    /** Along the great circle. */
    public double kilometresTo(Coordinates other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double shrink = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, north * north + shrink * east * east)));
    }
}

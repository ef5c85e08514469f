package org.freshet.region;

import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * A station that is offered for pooling.
 *
 * @param area of its catchment in km², if known
 */
public record Gauge(
        String id,
        AnnualSeries series,
        @Nullable Double area,
        @Nullable Coordinates coordinates) {
    public Gauge {
        if (id.isBlank()) {
            throw new Refusal("Every station of a region needs a name or a number.");
        }
        if (area != null && !(area > 0 && Double.isFinite(area))) {
            throw new Refusal("The area of station " + id + " must be above zero, not " + Numbers.flow(area) + ".");
        }
    }

    /** With no area and no coordinates. */
    public static Gauge of(String id, AnnualSeries series) {
        return new Gauge(id, series, null, null);
    }

    Gauge convertedTo(String unit) {
        return new Gauge(id, series.convertedTo(unit), area, coordinates);
    }
}

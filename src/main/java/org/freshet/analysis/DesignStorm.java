package org.freshet.analysis;

import java.util.List;
import org.freshet.design.MaximumPrecipitation;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;

/**
 * The probable maximum precipitation on a basin, for screening.
 *
 * @param factor the depth as a multiple of that for 24 hours on 200 mi²
 * @param depth in the unit of the index depth
 */
public record DesignStorm(String region, double squareMiles, double hours, double factor, double depth) {
    /** What every result should be read with. */
    public static final Warning SCREENING_ONLY = new Warning(
            "screening-only",
            "The factors are a teaching table derived from US National Weather Service figures of 1978. Use the"
                    + " result for screening, not for design.");

    private static final double KM2_PER_SQUARE_MILE = 1.609344 * 1.609344;

    /** The regions of the National Weather Service's map. */
    public static List<String> regions() {
        return MaximumPrecipitation.REGIONS;
    }

    /**
     * Scales the index depth, that for 24 hours on 200 mi².
     *
     * @param km2 whether the area is in square kilometres rather than square miles
     */
    public static DesignStorm of(double indexDepth, String region, double area, boolean km2, double hours) {
        if (!(indexDepth > 0 && indexDepth < 1e6)) {
            throw new Refusal("The index depth must be above 0 and below a million: read the depth for 24 hours on"
                    + " 200 mi² from the map.");
        }
        String known = regions().stream()
                .filter(region.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "There is no region '" + region + "'. Choose one of " + String.join(", ", regions()) + "."));
        double unit = km2 ? KM2_PER_SQUARE_MILE : 1;
        double squareMiles = area / unit;
        if (!(squareMiles >= MaximumPrecipitation.SMALLEST_AREA && squareMiles <= MaximumPrecipitation.LARGEST_AREA)) {
            // Rounded inwards, so that the limits quoted are themselves accepted.
            throw outside(
                    "an area",
                    Math.ceil(10 * MaximumPrecipitation.SMALLEST_AREA * unit) / 10,
                    Math.floor(MaximumPrecipitation.LARGEST_AREA * unit),
                    km2 ? "km²" : "mi²");
        }
        if (!(hours >= MaximumPrecipitation.FEWEST_HOURS && hours <= MaximumPrecipitation.MOST_HOURS)) {
            throw outside("a duration", MaximumPrecipitation.FEWEST_HOURS, MaximumPrecipitation.MOST_HOURS, "hours");
        }
        double factor = MaximumPrecipitation.factor(known, squareMiles, hours);
        return new DesignStorm(known, squareMiles, hours, factor, factor * indexDepth);
    }

    /** The result in a sentence. */
    public String sentence() {
        return "The probable maximum precipitation in " + Numbers.significant(hours, 4) + " hours on "
                + Numbers.flow(squareMiles) + " mi² (" + Numbers.flow(squareMiles * KM2_PER_SQUARE_MILE)
                + " km²) of region " + region + " is " + Numbers.significant(depth, 3)
                + " in the unit of the index depth, a factor of " + Numbers.significant(factor, 3) + ".";
    }

    private static Refusal outside(String what, double least, double most, String unit) {
        return new Refusal("The table of factors is not extrapolated. Give " + what + " from " + Numbers.flow(least)
                + " to " + Numbers.flow(most) + " " + unit + ".");
    }
}

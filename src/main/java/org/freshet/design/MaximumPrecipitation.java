package org.freshet.design;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Scales the probable maximum precipitation for 24 hours on 200 mi² to another area and duration. The factors are a
 * teaching table derived from the US National Weather Service's figures of 1978, and are fit for screening only.
 */
public final class MaximumPrecipitation {
    private static final int FIRST_REGION_COLUMN = 2;
    private static final List<List<String>> TABLE = load();
    private static final double[] AREAS = distinct(0);
    private static final double[] HOURS = distinct(1);

    public static final List<String> REGIONS =
            TABLE.get(0).subList(FIRST_REGION_COLUMN, TABLE.get(0).size());
    public static final double SMALLEST_AREA = AREAS[0];
    public static final double LARGEST_AREA = AREAS[AREAS.length - 1];
    public static final double FEWEST_HOURS = HOURS[0];
    public static final double MOST_HOURS = HOURS[HOURS.length - 1];

    private MaximumPrecipitation() {}

    /** The factor for one of the {@link #REGIONS}, inside the table: linear in log area and in log duration. */
    public static double factor(String region, double squareMiles, double hours) {
        int column = TABLE.get(0).indexOf(region);
        double[] byArea = new double[AREAS.length];
        for (int area = 0; area < AREAS.length; area++) {
            double[] byDuration = TABLE.stream()
                    .skip(1L + (long) area * HOURS.length)
                    .limit(HOURS.length)
                    .mapToDouble(row -> Double.parseDouble(row.get(column)))
                    .toArray();
            byArea[area] = interpolate(HOURS, byDuration, hours);
        }
        return interpolate(AREAS, byArea, squareMiles);
    }

    private static double interpolate(double[] knots, double[] factors, double at) {
        return new LinearInterpolator()
                .interpolate(Arrays.stream(knots).map(StrictMath::log).toArray(), factors)
                .value(StrictMath.log(at));
    }

    private static double[] distinct(int column) {
        return TABLE.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .distinct()
                .toArray();
    }

    private static List<List<String>> load() {
        try (InputStream in =
                Objects.requireNonNull(MaximumPrecipitation.class.getResourceAsStream("pmp-factors.csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

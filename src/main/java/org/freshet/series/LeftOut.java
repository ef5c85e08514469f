package org.freshet.series;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A year that an ordinary fit does not use, and why.
 *
 * @param value NaN if the year has none
 */
public record LeftOut(@Nullable Integer year, double value, String reason) {
    /** The reason given for a historic flood. */
    public static final String HISTORIC = "historic flood, which only Bulletin 17C can use";

    /** Every such year of a record, in order. */
    public static List<LeftOut> of(AnnualSeries series) {
        Stream<LeftOut> unused = series.observations().stream()
                .filter(each -> !each.systematic())
                .map(each ->
                        new LeftOut(each.year(), each.value(), Objects.requireNonNullElse(each.exclusion(), HISTORIC)));
        Stream<LeftOut> gaps = series.gaps().stream().map(gap -> new LeftOut(gap.year(), Double.NaN, gap.reason()));
        return Stream.concat(unused, gaps)
                .sorted(Comparator.comparing(LeftOut::year, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }
}

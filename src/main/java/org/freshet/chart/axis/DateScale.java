package org.freshet.chart.axis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;
import org.jfree.chart.axis.Tick;

/** Days since 1970, ruled by the calendar. */
record DateScale() implements Scale {
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
    private static final double DAYS_A_YEAR = 365.2425;

    @Override
    public double place(double value) {
        return value;
    }

    @Override
    public double value(double place) {
        return place;
    }

    @Override
    public String read(double value) {
        LocalDate date = LocalDate.ofEpochDay(Math.round(value));
        return date.getDayOfMonth() + " " + month(date);
    }

    @Override
    public Span frame(Span data) {
        return data.widened(0.005);
    }

    @Override
    public List<Tick> ticks(Ruler ruler) {
        Span days = ruler.span();
        double pointsADay = ruler.length() / days.length();
        if (pointsADay * 182 < 48) {
            Span years = new Span(1970 + days.low() / DAYS_A_YEAR, 1970 + days.high() / DAYS_A_YEAR);
            return LinearScale.YEARS.ticks(new Ruler(years, ruler.length(), ruler.upright())).stream()
                    .map(year -> new Tick(newYear(year.value()), year.label()))
                    .filter(tick -> days.contains(tick.value()))
                    .toList();
        }
        boolean daily = pointsADay * 14 >= 56;
        int every = daily
                ? IntStream.of(1, 2, 7).filter(n -> n * pointsADay >= 56).min().orElse(14)
                : IntStream.of(1, 2, 3)
                        .filter(n -> 28 * n * pointsADay >= 44)
                        .min()
                        .orElse(6);
        List<Tick> ticks = new ArrayList<>();
        for (long day = (long) Math.ceil(days.low()); day <= days.high(); day++) {
            LocalDate date = LocalDate.ofEpochDay(day);
            if (daily) {
                ticks.add(new Tick((double) day, day % every == 0 ? read((double) day) : ""));
            } else if (date.getDayOfMonth() == 1) {
                ticks.add(new Tick((double) day, (date.getMonthValue() - 1) % every == 0 ? month(date) : ""));
            }
        }
        return ticks;
    }

    private static double newYear(double year) {
        return (double) LocalDate.of((int) Math.round(year), 1, 1).toEpochDay();
    }

    private static String month(LocalDate date) {
        return MONTHS.get(date.getMonthValue() - 1) + " " + date.getYear();
    }

    /** The ends are typed as years. */
    @Override
    public double placeOfEnd(double year) {
        if (year != Math.rint(year) || Math.abs(year) > 9999) {
            throw new Refusal("The ends of this axis are whole years, such as 1990 to 2000.");
        }
        return newYear(year);
    }
}

package org.freshet.drought;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Annual values in time order, perhaps with years missing between them. */
public record YearlyValues(List<Year> years) {
    public YearlyValues {
        years = List.copyOf(years);
    }

    /** A value, and its year or its place in a list. */
    public record Year(int number, double value) {}

    /** The unbroken runs of years below a threshold, with their deficits in multiples of {@code sd}. */
    public List<Drought> droughts(double threshold, double sd) {
        List<Drought> droughts = new ArrayList<>();
        for (Year year : years) {
            if (year.value() < threshold) {
                double shortfall = (threshold - year.value()) / sd;
                int last = droughts.size() - 1;
                if (last >= 0 && droughts.get(last).lastYear() == year.number() - 1) {
                    Drought going = droughts.get(last);
                    droughts.set(last, new Drought(going.firstYear(), year.number(), going.deficit() + shortfall));
                } else {
                    droughts.add(new Drought(year.number(), year.number(), shortfall));
                }
            }
        }
        return droughts;
    }

    /**
     * The usual lag-one correlation, Σ(xᵢ − x̄)(xᵢ₊₁ − x̄) / Σ(xᵢ − x̄)². Pairs across a gap are left out, and the sum
     * of the others is scaled up to make good their number.
     */
    public double lagOneCorrelation(double mean) {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < years.size(); i++) {
            double departure = years.get(i).value() - mean;
            squares += departure * departure;
            products += follows(i) ? departure * (years.get(i - 1).value() - mean) : 0;
        }
        return products / squares * (years.size() - 1) / pairs();
    }

    /** How many years directly follow another. */
    public int pairs() {
        return (int) IntStream.range(0, years.size()).filter(this::follows).count();
    }

    /** The years missing, such as 1914 or 1939–1945. */
    public List<String> gaps() {
        return IntStream.range(1, years.size())
                .filter(i -> !follows(i))
                .mapToObj(i ->
                        Drought.span(years.get(i - 1).number() + 1, years.get(i).number() - 1))
                .toList();
    }

    private boolean follows(int index) {
        return index > 0 && years.get(index).number() == years.get(index - 1).number() + 1;
    }
}

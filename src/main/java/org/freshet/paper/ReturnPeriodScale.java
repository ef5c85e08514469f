package org.freshet.paper;

import java.util.List;
import org.freshet.chart.axis.UnevenScale;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.jfree.chart.axis.Tick;

/** The probability scale of a paper, labelled in years. */
record ReturnPeriodScale(Ruling ruling) implements UnevenScale {
    private static final List<Double> YEARS = List.of(
            100.0, 2.0, 10.0, 500.0, 5.0, 50.0, 20.0, 1e3, 200.0, 1e4, 1.01, 1e5, 1e6, 1e7, 1e8, 1e9, 1.25, 1.1, 1.001,
            5e3, 2e3, 1.5, 3.0, 1.05, 1.02, 5e4, 2e4, 5e5, 2e5);

    @Override
    public double place(double years) {
        return ruling.variate(1 / Math.max(1, years));
    }

    @Override
    public double placeOfEnd(double years) {
        if (years < 1.00001 || years > 1e9) {
            throw new Refusal("The paper cannot reach a return period of " + Numbers.exact(years) + ". "
                    + (years > 2 ? "It ends at 1e9 years." : "Start above 1 year, such as at 1.01."));
        }
        return place(years);
    }

    @Override
    public double value(double place) {
        return 1 / ruling.probability(place);
    }

    @Override
    public List<Double> landmarks(Ruler ruler) {
        return YEARS;
    }

    @Override
    public List<Tick> ticks(Ruler ruler) {
        return UnevenScale.super.ticks(ruler).stream().filter(Tick::major).toList();
    }
}

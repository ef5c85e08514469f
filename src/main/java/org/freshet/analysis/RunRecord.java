package org.freshet.analysis;

import java.util.List;
import java.util.Optional;
import org.freshet.drought.Drought;
import org.freshet.drought.Measure;
import org.freshet.drought.RunModel;
import org.freshet.drought.YearlyValues;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Unit;

/**
 * A record with its threshold and the droughts below it: all that is known before any simulation.
 *
 * @param series the annual means, if the record was daily
 * @param dated false if the values have no years, and are numbered from 1 instead
 * @param rho the record's own, whether or not the model uses it
 * @param skew the record's own, whether or not the model uses it
 * @param threshold in the record's unit
 */
public record RunRecord(
        AnnualSeries series,
        YearlyValues values,
        boolean dated,
        double mean,
        double sd,
        double rho,
        double skew,
        double threshold,
        RunModel model,
        List<Drought> droughts,
        List<Warning> warnings) {

    public RunRecord {
        droughts = List.copyOf(droughts);
        warnings = List.copyOf(warnings);
    }

    /** What the values are, with their unit. They need not be flows. */
    public String valuesInWords() {
        return (series.quantity().isBlank() ? series.withQuantity("Annual value") : series).axisLabel();
    }

    /** The threshold with its unit. */
    public String thresholdInWords() {
        return Unit.amount(Numbers.flow(threshold), series.unit());
    }

    /** The worst drought by this measure, the earliest if several tie. */
    public Optional<Drought> worst(Measure measure) {
        return droughts.stream().reduce((worst, next) -> next.size(measure) > worst.size(measure) ? next : worst);
    }

    /** The size of the worst drought; zero if there is none. */
    public double worstSize(Measure measure) {
        return worst(measure).map(drought -> drought.size(measure)).orElse(0.0);
    }
}

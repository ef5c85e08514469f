package org.freshet.presentation.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.estimate.BandKind;
import org.freshet.importer.column.SeveralAYear;
import org.freshet.message.Digits;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.paper.Captions;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.Unit;
import org.freshet.threshold.PeakRecord;
import org.jspecify.annotations.Nullable;

/**
 * All that stays the same while the threshold moves.
 *
 * @param annual the curve of the annual maxima, without its band; null if it cannot be fitted
 * @param warnings about the record and about that curve
 */
public record PeakBasis(
        AnnualSeries series,
        FitSettings fit,
        PeakRecord record,
        @Nullable FitResult annual,
        List<Warning> warnings) {
    private static final String ANNUAL = "The curve of annual maxima";

    public PeakBasis {
        warnings = List.copyOf(warnings);
    }

    public static PeakBasis of(AnnualSeries series, FitSettings fit) {
        PeakRecord record = PeakRecord.of(series);
        List<Warning> warnings = new ArrayList<>(record.warnings());
        try {
            FitResult annual = FrequencyAnalysis.of(maxima(series), fit.with(draft -> {
                draft.band = BandKind.NONE;
                draft.durations = List.of();
            }));
            annual.fit().warnings().stream()
                    .filter(Warning::prominent)
                    .forEach(each -> warnings.add(
                            new Warning("annual-curve", each.about(ANNUAL).message())));
            mildYears(series, record).ifPresent(warnings::add);
            return new PeakBasis(series, fit, record, annual, warnings);
        } catch (Refusal refusal) {
            warnings.add(new Warning("annual-curve", ANNUAL + " is not shown. " + Refusal.explain(refusal)));
            return new PeakBasis(series, fit, record, null, warnings);
        }
    }

    /** The annual maxima's flow with this annual exceedance probability; NaN if they have no curve. */
    double annualFlow(double probability) {
        return annual == null || probability >= 1 ? Double.NaN : annual.fit().flow(probability);
    }

    String title() {
        return Captions.title(series, fit.title());
    }

    String axisLabel(String quantity) {
        return series.withQuantity(quantity).axisLabel();
    }

    String amount(double flow) {
        return Unit.amount(Digits.of(series.values()).text(flow), series.unit());
    }

    private static AnnualSeries maxima(AnnualSeries series) {
        return series.daily() != null
                ? PeakRecord.asPeaks(series)
                : series.withObservations(SeveralAYear.extremes(series.observations(), AnnualRule.Statistic.MAXIMUM));
    }

    private static Optional<Warning> mildYears(AnnualSeries series, PeakRecord record) {
        long withPeaks =
                series.systematic().stream().map(Observation::year).distinct().count();
        return record.flows().listed() && withPeaks < Math.floor(record.flows().years() + 0.01)
                ? Optional.of(new Warning(
                        "annual-curve",
                        ANNUAL + " lacks the years in which no peak was listed, so its frequent floods are too high."))
                : Optional.empty();
    }
}

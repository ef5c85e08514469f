package org.freshet.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freshet.Fixtures;
import org.freshet.ReferenceRows;
import org.freshet.estimate.Band;
import org.freshet.estimate.Estimator;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.junit.jupiter.api.Test;

/** Two USGS records, against evd, lmom and FloodNet. */
class ThresholdReferenceTest {
    private static final Map<String, GaugedFlows> RECORDS = new HashMap<>();

    @Test
    void findsThePeaksOfEveryCase() {
        List<Fixtures.Row> peaks = ReferenceRows.shared("threshold-peaks");
        assertThat(ReferenceRows.shared("threshold-cases")).hasSize(10).allSatisfy(row -> {
            ThresholdResult result = ThresholdAnalysis.of(record(row.text("record")), settings(row));
            assertThat(result.curve().threshold()).isEqualTo(row.number("threshold"));
            assertThat(result.record().years()).isCloseTo(row.number("years"), within(1e-5));
            assertThat(result.peaks().stream().map(peak -> new DatedFlow(peak.time(), peak.flow())))
                    .containsExactlyElementsOf(peaks.stream()
                            .filter(peak -> peak.text("case").equals(row.text("case")))
                            .map(peak -> DatedFlow.on(LocalDate.parse(peak.text("date")), peak.number("flow")))
                            .toList());
        });
    }

    @Test
    void matchesEveryFit() {
        Map<String, Fixtures.Row> cases = ReferenceRows.shared("threshold-cases").stream()
                .collect(Collectors.toMap(row -> row.text("case"), row -> row));
        assertThat(ReferenceRows.shared("threshold-fits")).hasSize(30).allSatisfy(row -> {
            Fixtures.Row ofCase = cases.get(row.text("case"));
            ThresholdResult result = ThresholdAnalysis.of(
                    record(ofCase.text("record")), settings(ofCase).with(draft -> {
                        draft.family = Named.byId(ExcessFamily.values(), row.text("distribution"));
                        draft.estimator = Named.byId(Estimator.values(), row.text("estimator"));
                        draft.recurrences = List.of(0.5, 1.0, 2.0, 10.0, 100.0);
                    }));
            assertThat(result.curve().peaks().scale()).isCloseTo(row.number("scale"), withinPercentage(0.01));
            assertThat(result.curve().peaks().shape()).isCloseTo(row.number("shape_k"), within(1e-5));
            if (result.settings().estimator() == Estimator.LIKELIHOOD) {
                assertThat(result.logLikelihood()).isCloseTo(row.number("log_likelihood"), within(0.001));
            }
            for (ThresholdResult.DesignFlood flood : result.recurrences()) {
                String column = "ari_" + Numbers.exact(flood.recurrence().years());
                assertThat(flood.belowThreshold()).isEqualTo(row.text(column).isEmpty());
                if (!flood.belowThreshold()) {
                    assertThat(flood.flow()).isCloseTo(row.number(column), withinPercentage(0.01));
                }
            }
        });
    }

    @Test
    void matchesTheDiagnostics() {
        ThresholdSweep sweep = new ThresholdSweep(record("wildcat"), ThresholdSettings.USUAL, new Recurrence(100));
        assertThat(ReferenceRows.shared("threshold-diagnostics")).hasSize(8).allSatisfy(row -> {
            TrialThreshold trial = sweep.over(new double[] {row.number("threshold")}, Progress.UNHEARD)
                    .get(0);
            assertThat(trial.peaks()).isEqualTo((int) row.number("peaks"));
            assertThat(trial.meanExcess()).isCloseTo(row.number("mean_excess"), within(0.001));
            assertThat(trial.shape()).isCloseTo(row.number("shape_k"), within(1e-5));
            assertThat(trial.modifiedScale()).isCloseTo(row.number("modified_scale"), withinPercentage(0.01));
            assertThat(trial.dispersion().years()).isEqualTo((int) row.number("complete_years"));
            assertThat(trial.dispersion().index()).isCloseTo(row.number("dispersion"), within(1e-5));
            assertThat(trial.dispersion().pValue()).isCloseTo(row.number("dispersion_p"), within(1e-4));
        });
    }

    @Test
    void matchesTheWorkedBand() {
        ThresholdResult result = ThresholdAnalysis.of(record("wildcat"), MadeUpPeaks.above(5000));
        Band.Limits limits = ThresholdAnalysis.band(result, Progress.UNHEARD).limits(new Recurrence(100));
        assertThat(limits.lower()).isCloseTo(20_560, withinPercentage(4));
        assertThat(limits.upper()).isCloseTo(36_400, withinPercentage(4));
    }

    private static ThresholdSettings settings(Fixtures.Row row) {
        return ThresholdSettings.USUAL.with(draft -> {
            draft.rule = Named.byId(Independence.values(), row.text("rule"));
            draft.separation = row.number("separation_days");
            draft.threshold = row.text("asked_per_year").isEmpty()
                    ? new Threshold.AtFlow(row.number("threshold"))
                    : new Threshold.PerYear(row.number("asked_per_year"));
        });
    }

    private static GaugedFlows record(String name) {
        return RECORDS.computeIfAbsent(name, key -> {
            List<Fixtures.Row> rows = ReferenceRows.of(Fixtures.shared("inputs/usgs/" + name + "-daily.txt"), "\t");
            String column = rows.get(0).cells().keySet().stream()
                    .filter(heading -> heading.endsWith("00060_00003"))
                    .findFirst()
                    .orElseThrow();
            return GaugedFlows.ofReadings(rows.stream()
                    .skip(1)
                    .map(row ->
                            DatedFlow.on(LocalDate.parse(row.text("datetime")), ReferenceRows.orMissing(row, column)))
                    .toList());
        });
    }
}

package org.freshet.threshold;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class PeakRecordTest {
    /** Made-up lists, whose water years are named for their end. */
    @Test
    void aListKeepsEveryPeakAndWholeYearsInAnyOrder() {
        for (int seed = 0; seed < 50; seed++) {
            GaugedFlows drawn = MadeUpPeaks.draw(new ThresholdCurve(new GeneralisedPareto(100, 30, -0.1), 4), 20, seed);
            List<Observation> rows = new ArrayList<>();
            for (int i = 0; i < drawn.size(); i++) {
                LocalDate date = drawn.get(i).date();
                if (i == 0 || !date.equals(drawn.get(i - 1).date())) {
                    rows.add(Observation.of(
                                    date.plusMonths(3).getYear(), drawn.get(i).flow())
                            .withDate(date));
                }
            }
            PeakRecord record = PeakRecord.of(AnnualSeries.of(Extreme.FLOOD, rows));
            ThresholdResult result = ThresholdAnalysis.of(
                    record.flows(), MadeUpPeaks.above(record.flows().completeAbove()));
            assertThat(result.peaks()).hasSameSizeAs(rows);
            assertThat(MonthDay.from(record.flows().period().start())).isEqualTo(AnnualRule.WATER_YEAR);
            assertThat(MonthDay.from(record.flows().period().end())).isEqualTo(AnnualRule.WATER_YEAR);
            Collections.shuffle(rows, new Random(seed));
            assertThat(PeakRecord.of(AnnualSeries.of(Extreme.FLOOD, rows)).flows())
                    .isEqualTo(record.flows());
        }
    }

    @Test
    void annualMaximaCausesAndRegularGaugingsAreNoList() {
        assertThat(PeakRecord.unsuited(every(365, i -> ""))).isPresent();
        assertThat(PeakRecord.unsuited(every(183, i -> i % 2 == 0 ? "snow" : "rain")))
                .isPresent();
        assertThat(PeakRecord.unsuited(every(7, i -> ""))).isPresent();
        assertThat(PeakRecord.unsuited(every(183, i -> ""))).isEmpty();
    }

    private static AnnualSeries every(int days, IntFunction<String> cause) {
        return AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, 60)
                        .mapToObj(i -> {
                            LocalDate date = LocalDate.of(2000, 3, 1).plusDays((long) i * days);
                            return Observation.of(date.getYear(), 100 + i)
                                    .withDate(date)
                                    .withLabel(cause.apply(i));
                        })
                        .toList());
    }
}

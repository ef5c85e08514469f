package org.freshet.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;

class GaugedFlowsTest {
    private static final LocalDate START = MadeUpPeaks.START;
    private static final double GAP = Double.NaN;

    @Test
    void dryDaysCountAndMissingDaysDoNot() {
        GaugedFlows record = MadeUpPeaks.daily(GAP, 0, 0, GAP, GAP, 3, GAP);
        assertThat(record.years() * 365.25).isCloseTo(3, within(1e-12));
        assertThat(record.gaps()).containsExactly(days(3, 4));
    }

    @Test
    void aReadingCoversTheTimeToTheNextUnlessThatIsOverADayAway() {
        LocalDateTime start = START.atStartOfDay();
        GaugedFlows record = GaugedFlows.ofReadings(IntStream.of(51, 0, 1, 2, 3, 20, 50, 52)
                .mapToObj(hour -> new DatedFlow(start.plusHours(hour), hour))
                .toList());
        assertThat(record.years() * 365.25 * 24).isCloseTo(21 + 3, within(1e-9));
        assertThat(record.gaps()).containsExactly(new TimeSpan(start.plusHours(21), start.plusHours(50)));
        assertThat(record.get(7)).isEqualTo(new DatedFlow(start.plusHours(52), 52));
    }

    @Test
    void aListsGapsAreTakenOffOnceAndOnlyWithinItsPeriod() {
        List<TimeSpan> gaps = List.of(days(25, 39), days(-5, 4), days(20, 29), days(26, 27), days(95, 200));
        GaugedFlows record = GaugedFlows.ofPeaks(List.of(DatedFlow.on(START.plusDays(50), 9)), days(0, 99), gaps, 1);
        assertThat(record.gaps()).containsExactly(days(0, 4), days(20, 39), days(95, 99));
        assertThat(record.years() * 365.25).isCloseTo(70, within(1e-9));
    }

    @Test
    void refusesWhatWouldGiveAWrongLength() {
        DatedFlow peak = DatedFlow.on(START, 9);
        assertThatThrownBy(() -> GaugedFlows.ofPeaks(List.of(peak), days(1, 9), List.of(), 1))
                .hasMessageContaining("2000-10-01 lies outside the period");
        assertThatThrownBy(() -> GaugedFlows.ofPeaks(List.of(peak), days(0, 9), List.of(days(0, 4), days(5, 9)), 1))
                .hasMessageContaining("cover the whole period");
        assertThatThrownBy(() -> GaugedFlows.ofReadings(List.of(peak, DatedFlow.on(START.plusDays(30), 8))))
                .hasMessageContaining("more than a day apart");
        assertThatThrownBy(() -> GaugedFlows.ofReadings(List.of(peak, peak))).hasMessageContaining("same time");
        assertThatThrownBy(() -> MadeUpPeaks.daily(GAP, GAP)).hasMessageContaining("0 readings");
        assertThatThrownBy(() -> days(5, 3)).isInstanceOf(Refusal.class);
    }

    private static TimeSpan days(int first, int last) {
        return TimeSpan.ofDays(START.plusDays(first), START.plusDays(last));
    }
}

package org.freshet.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.message.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapJudgeTest {
    private static final LocalDate FIRST = LocalDate.of(2001, 1, 1);
    private static final AnnualRule FLOODS = AnnualRule.usual("table", AnnualRule.Statistic.MAXIMUM);

    /** In 2001 + k the flood is 100 + k on day 100 + k, but on day 300 in 2002 and 2003. The last year is cut. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # first day lacked, days, the year's own flood, kept
            100,  3,  50, true
            100,  4,  50, true
            104,  3,  50, true
            104,  4,  50, false
            290, 60,  50, true
             90, 60, 118, true
             90, 60, 117, false
              1, 365, 50, false
            """)
    void keepsShortGapsThoseOutOfSeasonAndSevereYears(int from, int days, double flood, boolean kept) {
        AnnualSeries series = series(FLOODS.withAutoMissing(), 21, day -> {
            int k = day.getYear() - 2001;
            if (k == 20) {
                return day.getDayOfYear() >= from && day.getDayOfYear() < from + days
                        ? Double.NaN
                        : day.getDayOfYear() == 200 ? flood : 1;
            }
            return day.getDayOfYear() == (k == 1 || k == 2 ? 300 : 100 + k) ? 100 + k : 1;
        });
        assertThat(series.values()).hasSize(kept ? 21 : 20);
    }

    @Test
    void aMeanAllowsOnlyAFewDays() {
        AnnualRule means = AnnualRule.usual("table", AnnualRule.Statistic.MEAN).withAutoMissing();
        AnnualSeries series = series(means, 6, day -> day.getDayOfYear() <= day.getYear() - 2001 ? Double.NaN : 1);
        assertThat(series.gaps()).extracting(Gap::year).containsExactly(2005, 2006);
    }

    @Test
    void oneMoreDryYearIsNoAlarm() {
        AnnualSeries series = series(
                AnnualRule.usual("table", AnnualRule.Statistic.MINIMUM),
                12,
                day -> day.equals(FIRST) ? Double.NaN : day.getMonthValue() == 8 ? 0 : 1);
        assertThat(SeriesWarnings.of(series)).extracting(Warning::code).containsExactly("years-left-out");
    }

    @Test
    void aSeasonMayPassNewYear() {
        AnnualSeries series =
                series(FLOODS, 5, day -> day.getMonthValue() >= 5 && day.getMonthValue() <= 10 ? Double.NaN : 1);
        assertThat(SeriesWarnings.whyFewYears(series).orElseThrow().message()).contains("1 November to 30 April");
    }

    @Property(tries = 40, seed = "12")
    void theWarningCountsWhatAutoRecoversAndEveryYearIsAccountedFor(@ForAll long seed) {
        Random random = new Random(seed);
        int[] starts = random.ints(15, 1, 366).toArray();
        int[] lengths = random.ints(15, -40, 90).toArray();
        AnnualRule rule = AnnualRule.usual("table", AnnualRule.Statistic.values()[random.nextInt(2)])
                .withDays(1 + random.nextInt(7));
        AnnualSeries strict = series(rule, 15, day -> {
            int since = day.getDayOfYear() - starts[day.getYear() - 2001];
            return since >= 0 && since < lengths[day.getYear() - 2001]
                    ? Double.NaN
                    : (2 + Math.sin(day.getDayOfYear() / 58.0)) * (1 + random.nextDouble());
        });
        AnnualSeries auto = strict.withRule(rule.withAutoMissing());
        int recovered = auto.values().length - strict.values().length;
        assertThat(auto.observations())
                .containsAll(strict.observations())
                .hasSize(15 - auto.gaps().size());
        assertThat(auto.observations().stream().filter(each -> !each.flags().isEmpty()))
                .hasSize(recovered);
        assertThat(SeriesWarnings.whyFewYears(strict).orElseThrow().message())
                .contains(recovered == 0 ? "can be allowed" : "recover " + recovered + " year");
    }

    private static AnnualSeries series(AnnualRule rule, int years, ToDoubleFunction<LocalDate> flow) {
        double[] flows =
                FIRST.datesUntil(FIRST.plusYears(years)).mapToDouble(flow).toArray();
        return AnnualSeries.of(Extreme.FLOOD).withDaily(new DailySource(new DailyFlows(FIRST, flows, Map.of()), rule));
    }
}

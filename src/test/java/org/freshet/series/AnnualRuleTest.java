package org.freshet.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.freshet.message.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnnualRuleTest {
    private static final LocalDate START = LocalDate.of(1999, 1, 1);

    /** Each day's flow is its date as yyyymmdd, so an extreme tells where its year starts or ends. */
    private static final DailyFlows CALENDAR =
            daily(day -> day.getYear() * 10_000.0 + day.getMonthValue() * 100 + day.getDayOfMonth());

    private static DailyFlows daily(ToDoubleFunction<LocalDate> flow) {
        return new DailyFlows(
                START, START.datesUntil(START.plusYears(7)).mapToDouble(flow).toArray(), Map.of());
    }

    private static AnnualSeries series(DailyFlows flows, AnnualRule rule) {
        return AnnualSeries.of(Extreme.FLOOD).withDaily(new DailySource(flows, rule));
    }

    private static Observation year(AnnualSeries series, int year) {
        return series.observations().stream()
                .filter(each -> each.year() == year)
                .findFirst()
                .orElseThrow();
    }

    private static AnnualRule lows(int days, int maxMissing) {
        return new AnnualRule(AnnualRule.Statistic.MINIMUM, days, AnnualRule.NEW_YEAR, null, maxMissing, false);
    }

    @ParameterizedTest
    @EnumSource(Month.class)
    void aYearMayStartInAnyMonthAndIsNamedForItsEnd(Month month) {
        MonthDay start = MonthDay.of(month, 1);
        AnnualSeries lows = series(CALENDAR, new AnnualRule(AnnualRule.Statistic.MINIMUM, 1, start, null, 0, false));
        LocalDate first = start.atYear(month == Month.JANUARY ? 2004 : 2003);

        assertThat(year(lows, 2004).date()).isEqualTo(first);
        assertThat(year(lows.withExtreme(Extreme.FLOOD), 2004).date())
                .isEqualTo(first.plusYears(1).minusDays(1));
        assertThat(lows.observations()).hasSize(month == Month.JANUARY ? 7 : 6);
        assertThat(lows.gaps()).hasSize(month == Month.JANUARY ? 0 : 2);
    }

    @Test
    void theLeapDayBelongsToItsYearAndCountsAsMissing() {
        LocalDate leapDay = LocalDate.of(2004, 2, 29);
        AnnualRule fromMarch = new AnnualRule(AnnualRule.Statistic.MAXIMUM, 1, MonthDay.of(3, 1), null, 0, false);
        assertThat(year(series(CALENDAR, fromMarch), 2004).date()).isEqualTo(leapDay);

        DailyFlows without = daily(day -> day.equals(leapDay) ? Double.NaN : 1);
        assertThat(series(without, lows(1, 0)).gaps()).containsExactly(new Gap(2004, "1 of 366 days missing"));
        assertThat(year(series(without, lows(1, 1)), 2004).flags()).containsExactly("1 day missing");
        assertThat(year(series(daily(LocalDate::getDayOfYear), lows(1, 0)).annualMeans(), 2004)
                        .value())
                .isEqualTo(183.5);
    }

    @Test
    void aMeanTakesOnlyDaysThatArePresentAndInsideTheYear() {
        // Three dry days end each year and three begin it; in June six dry days stand either side of a missing one.
        DailyFlows flows = daily(day -> {
            int ofYear = day.getDayOfYear();
            if (ofYear == 160) {
                return Double.NaN;
            }
            return ofYear <= 3 || ofYear > day.lengthOfYear() - 3 || Math.abs(ofYear - 160) <= 3 ? 0 : 10;
        });
        assertThat(series(flows, lows(5, 1)).values()).hasSize(7).containsOnly(4);
        assertThat(series(flows, lows(3, 1)).values()).containsOnly(0);
    }

    @Test
    void aSeasonMayPassNewYearAndOnlyItsDaysMustBePresent() {
        AnnualRule.Season winter = new AnnualRule.Season(MonthDay.of(11, 1), MonthDay.of(2, 29));
        DailyFlows flows = daily(day -> day.getMonth() == Month.JULY ? Double.NaN : day.toEpochDay());
        AnnualSeries highs =
                series(flows, new AnnualRule(AnnualRule.Statistic.MAXIMUM, 1, AnnualRule.NEW_YEAR, winter, 0, false));

        assertThat(year(highs, 2003).date()).isEqualTo("2003-02-28");
        assertThat(year(highs, 2004).date()).isEqualTo("2004-02-29");
        assertThat(year(highs.withExtreme(Extreme.LOW_FLOW), 2004).date()).isEqualTo("2003-11-01");
        assertThat(highs.gaps()).extracting(Gap::year).containsExactly(1999, 2006);
    }

    @Test
    void exclusionsSurviveANewRuleAndTheYearStartIsAlwaysStated() {
        AnnualSeries first = series(CALENDAR, lows(1, 0)).excluding(List.of(2002));
        AnnualSeries second =
                first.withRule(new AnnualRule(AnnualRule.Statistic.MINIMUM, 7, MonthDay.of(4, 1), null, 0, false));

        assertThat(year(second, 2002).exclusion()).isEqualTo(Observation.EXCLUDED_BY_USER);
        assertThat(second.quantity()).isEqualTo("Annual minimum 7-day flow");
        assertThat(second.provenance().assumptions())
                .containsExactly("Years start on 1 April and are named for the calendar year they end in.");
        assertThatThrownBy(() -> first.excluding(List.of(1902))).hasMessageContaining("no year 1902");
    }

    @Test
    void extremesAtTheYearsEdgeAreWarnedOf() {
        DailyFlows summerPeaks = daily(day -> -Math.abs(day.getDayOfYear() - 180) + 200);
        AnnualSeries lows = series(summerPeaks, lows(7, 0));
        assertThat(SeriesWarnings.of(lows)).extracting(Warning::code).containsExactly("year-edge");
        assertThat(SeriesWarnings.of(lows.withExtreme(Extreme.FLOOD)))
                .extracting(Warning::code)
                .containsExactly("daily-not-peak");
    }
}

package org.freshet.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.freshet.Fixtures;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningTest {
    /** z and p from R's cor.test(method = "kendall", continuity = TRUE); the slope from SciPy's theilslopes. */
    @ParameterizedTest
    @CsvSource({
        "nile-aswan, -1387, -4.12806652, 3.65826292e-5, -2.6",
        "nottawasaga-baxter, -48, -1.7815304, 0.0748258428, -194",
        "salmo-5-day-low, 30, 1.1945862, 0.232248742, 2.55",
        "teaching-peaks, 30, 0.719327687, 0.47193904, 208.181818"
    })
    void mannKendallAgreesWithOtherPrograms(String sample, double s, double z, double p, double slope) {
        Check check = check(Fixtures.sample(sample), CheckKind.MANN_KENDALL);
        assertThat(check.statistic()).isEqualTo(s);
        assertThat(check.detail("z")).isCloseTo(z, within(1e-7));
        assertThat(check.pValue()).isCloseTo(p, withinPercentage(1e-5));
        assertThat(check.detail("slope")).isCloseTo(slope, within(1e-6));
    }

    /** From scipy.stats.mannwhitneyu(method="asymptotic"). */
    @ParameterizedTest
    @CsvSource({
        "nile-aswan, 1777, 0.00028358964",
        "nottawasaga-baxter, 64.5, 0.037878021",
        "salmo-5-day-low, 34, 0.88523391"
    })
    void mannWhitneyAgreesWithSciPy(String sample, double u, double p) {
        Check check = check(Fixtures.sample(sample), CheckKind.MANN_WHITNEY);
        assertThat(check.statistic()).isEqualTo(u);
        assertThat(check.pValue()).isCloseTo(p, withinPercentage(1e-5));
    }

    /** The year is Cobb's (1978); the statistic is from the double sum of signs in NumPy. */
    @Test
    void pettittFindsTheShiftOfTheNile() {
        Check check = check(Fixtures.sample("nile-aswan"), CheckKind.PETTITT);
        assertThat(check.detail("year")).isEqualTo(1898);
        assertThat(check.statistic()).isEqualTo(1617);
        assertThat(check.pValue()).isCloseTo(3.591e-7, withinPercentage(0.1));
        assertThat(check.finding()).isEqualTo("The mean shifts from 1,098 to 850 × 10⁸ m³ after 1898.");
    }

    /** The formula in raw power sums, as ww.test of R's trend package states it, worked in Python's fractions. */
    @ParameterizedTest
    @CsvSource({
        "nile-aswan, 5.002311351, 5.66470048e-7",
        "nottawasaga-baxter, 1.018833690, 0.308281928",
        "salmo-5-day-low, 1.943790424, 0.051920729",
        "teaching-peaks, 0.853780910, 0.393226394"
    })
    void waldWolfowitzAgreesWithThePublishedFormula(String sample, double z, double p) {
        Check check = check(Fixtures.sample(sample), CheckKind.WALD_WOLFOWITZ);
        assertThat(check.statistic()).isCloseTo(z, within(1e-8));
        assertThat(check.pValue()).isCloseTo(p, withinPercentage(1e-5));
    }

    @Test
    void waldWolfowitzHasMeanZeroAndVarianceOneOverEveryOrder() {
        List<Double> statistics = new ArrayList<>();
        permute(new double[] {3, 8, 8, 11, 20, 47}, 0, order -> {
            Chronology record = Chronology.of(yearly(order));
            statistics.add(WaldWolfowitz.test(record).statistic());
        });
        assertThat(statistics.stream().mapToDouble(z -> z).sum() / 720).isCloseTo(0, within(1e-12));
        assertThat(statistics.stream().mapToDouble(z -> z * z).sum() / 720).isCloseTo(1, within(1e-12));
    }

    @Test
    void waldWolfowitzTellsPersistenceFromAlternation() {
        assertThat(check(Fixtures.sample("nile-aswan"), CheckKind.WALD_WOLFOWITZ)
                        .finding())
                .startsWith("Each year resembles");
        assertThat(check(yearly(1, 9, 2, 8, 1, 9, 2, 7, 1, 9, 3, 8), CheckKind.WALD_WOLFOWITZ)
                        .finding())
                .startsWith("High and low years alternate");
        assertThat(check(yearly(5, 5, 9, 5, 5, 5), CheckKind.WALD_WOLFOWITZ).made())
                .isFalse();
    }

    /** The one-sided 10% values, as the hidrokit package reprints them in its outlier_hydrology module. */
    @ParameterizedTest
    @CsvSource({"10, 2.036", "20, 2.385", "50, 2.768", "100, 3.017", "140, 3.129"})
    void outlierLimitsFollowThePublishedTable(int n, double published) {
        assertThat(GrubbsBeck.criticalValue(n, 0.1)).isCloseTo(published, within(0.01));
    }

    /** Beyond the table: the 90th percentile of the statistic in 400,000 normal samples from NumPy. */
    @ParameterizedTest
    @CsvSource({"5, 1.602, 0.002", "500, 3.508, 0.015"})
    void outlierLimitsFollowASimulation(int n, double simulated, double tolerance) {
        assertThat(GrubbsBeck.criticalValue(n, 0.1)).isCloseTo(simulated, within(tolerance));
    }

    @Test
    void findsTheLowOutlierOfTheTeachingRecord() {
        AnnualSeries series = Fixtures.sample("teaching-peaks");
        Check low = check(series, CheckKind.LOW_OUTLIERS);
        assertThat(low.statistic()).isCloseTo(3.016968974, within(1e-8));
        assertThat(low.failed()).isTrue();
        assertThat(low.detail("count")).isEqualTo(1);
        assertThat(check(series, CheckKind.HIGH_OUTLIERS).failed()).isFalse();
    }

    @Test
    void zerosAreSetAsideFromTheOutlierTestsAndCounted() {
        Check with = check(yearly(0, 12, 15, 0, 11, 900, 14, 13, 16), CheckKind.HIGH_OUTLIERS);
        Check without = check(yearly(12, 15, 11, 900, 14, 13, 16), CheckKind.HIGH_OUTLIERS);
        assertThat(with.statistic()).isEqualTo(without.statistic());
        assertThat(with.sentence()).contains("900 (1906) lies above", "2 values of zero or less");
        assertThat(check(yearly(0, 0, 3, 0, 4, 0), CheckKind.LOW_OUTLIERS).made())
                .isFalse();
    }

    @Test
    void theSlopeIsByYearWhateverTheOrderEntered() {
        List<Observation> rows = IntStream.of(1990, 1950, 2020, 1951, 1952, 2021)
                .mapToObj(year -> Observation.of(year, 3.0 * (year - 1900)))
                .toList();
        Check check = check(AnnualSeries.of(Extreme.FLOOD, rows), CheckKind.MANN_KENDALL);
        assertThat(check.statistic()).isEqualTo(15);
        assertThat(check.detail("slope")).isEqualTo(3);
        assertThat(check.detail("intercept")).isEqualTo(-5700);
    }

    @ParameterizedTest
    @CsvSource({"red-emerson", "neva-novosaratovka", "harricana-amos", "niger-dire"})
    void aSortedSampleIsNeverGivenATrendEvenAfterAnEdit(String sample) {
        double[] values = Fixtures.sample(sample).values();
        values[10] *= 3;
        for (AnnualSeries series : List.of(Fixtures.sample(sample), AnnualSeries.of(Extreme.FLOOD, values))) {
            Chronology record = Chronology.of(series);
            assertThat(record.warnings()).extracting(Warning::code).containsExactly("no-time-order");
            assertThat(Screening.of(series, record))
                    .filteredOn(Check::made)
                    .extracting(Check::kind)
                    .containsExactly(CheckKind.HIGH_OUTLIERS, CheckKind.LOW_OUTLIERS);
        }
    }

    @Test
    void valuesWithoutYearsAreTakenInTheOrderEntered() {
        AnnualSeries series =
                AnnualSeries.of(Extreme.FLOOD, Fixtures.sample("nile-aswan").values());
        assertThat(Chronology.of(series).warnings()).extracting(Warning::code).containsExactly("order-assumed");
        assertThat(check(series, CheckKind.PETTITT).detail("year")).isNaN();
        assertThat(check(series, CheckKind.PETTITT).finding()).endsWith("after value 28.");
    }

    @Test
    void aStrayValueWithoutAYearAndASortedColumnArePointedOut() {
        List<Observation> rows =
                new ArrayList<>(yearly(1, 2, 3, 5, 8, 13, 21, 34).observations());
        rows.add(Observation.of(null, 4));
        Chronology record = Chronology.of(AnnualSeries.of(Extreme.FLOOD, rows));
        assertThat(record.values()).hasSize(8);
        assertThat(record.warnings()).extracting(Warning::code).containsExactly("years-missing", "sorted-by-size");
    }

    @Test
    void theLongestRecordAllowedGivesItsKnownSlope() {
        double[] values = new double[100_000];
        Arrays.setAll(values, i -> 50 + 0.25 * i + (i * 7919 % 13));
        List<Check> checks = Screening.of(yearly(values), Chronology.of(yearly(values)));
        assertThat(checks).allMatch(Check::made);
        assertThat(checks.get(0).detail("slope")).isCloseTo(0.25, within(1e-6));
    }

    @Property(seed = "61", tries = 100)
    void countedSlopesAgreeWithListedOnes(@ForAll @Size(23) List<@IntRange(max = 40) Integer> draws) {
        double[] values = draws.stream().mapToDouble(draw -> draw).toArray();
        // The first and last years are given twice, which leaves an odd number of slopes and so one median.
        double[] times = IntStream.range(0, 23)
                .mapToDouble(i -> Math.max(1, Math.min(21, i)) * 2)
                .toArray();
        values[0] = 41;
        assertThat(SenSlope.bisected(times, values)).isCloseTo(SenSlope.listed(times, values), within(1e-9));
    }

    @Property(seed = "62", tries = 100)
    void aChangeOfUnitChangesNoPValue(@ForAll @Size(min = 5, max = 40) List<@IntRange(max = 60) Integer> draws) {
        AnnualSeries small =
                yearly(draws.stream().mapToDouble(draw -> draw * 1e-3).toArray());
        AnnualSeries large =
                yearly(draws.stream().mapToDouble(draw -> draw * 1e6).toArray());
        for (CheckKind kind : CheckKind.values()) {
            assertThat(check(small, kind).pValue()).isCloseTo(check(large, kind).pValue(), within(1e-7));
            assertThat(check(small, kind).sentence()).doesNotContain("NaN", Numbers.NONE);
        }
    }

    private static Check check(AnnualSeries series, CheckKind kind) {
        return Screening.of(series, Chronology.of(series)).stream()
                .filter(check -> check.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    private static AnnualSeries yearly(double... values) {
        return AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, values.length)
                        .mapToObj(i -> Observation.of(1901 + i, values[i]))
                        .toList());
    }

    private static void permute(double[] values, int from, Consumer<double[]> each) {
        if (from == values.length) {
            each.accept(values);
        }
        for (int i = from; i < values.length; i++) {
            double[] next = values.clone();
            next[from] = values[i];
            next[i] = values[from];
            permute(next, from + 1, each);
        }
    }
}

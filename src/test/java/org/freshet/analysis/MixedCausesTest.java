package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.Cause;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class MixedCausesTest {
    private static final FitSettings GUMBEL =
            FitSettings.usual(Extreme.FLOOD).with(draft -> draft.method = Method.of(Family.GUMBEL, Estimator.MOMENTS));
    private static final AnnualSeries SNOW = cause("snow", 310, 420, 280, 390, 510, 350, 300, 460, 330, 370);
    private static final AnnualSeries REVERSED = cause("rain", 370, 330, 460, 300, 350, 510, 390, 280, 420, 310);

    @Test
    void twoEqualGumbelCausesShiftTheCurveByScaleTimesLnTwo() {
        MixedCauses both = combined(SNOW, List.of(SNOW, REVERSED));
        Fit one = Fits.fit(GUMBEL.method(), Extreme.FLOOD, SNOW.values());
        for (double probability : new double[] {0.5, 0.01, 1e-6}) {
            assertThat(both.flow(probability))
                    .isCloseTo(one.flow(probability) + one.parameters().get("scale") * Math.log(2), within(1e-8));
        }
        assertThat(both.warnings()).isEmpty();
    }

    @Test
    void aZeroIsAYearWithoutThatKindOfFlood() {
        AnnualSeries storms = cause("storms", 0, 900, 0, 700, 0, 1500, 0, 650, 0, 1100);
        Cause curve = combined(SNOW, List.of(SNOW, storms)).causes().get(1).curve();
        Fit stormyYears = Fits.fit(GUMBEL.method(), Extreme.FLOOD, new double[] {900, 700, 1500, 650, 1100});
        assertThat(curve.flow(0.6)).isZero();
        assertThat(curve.flow(0.01)).isCloseTo(stormyYears.flow(0.02), within(1e-9));
    }

    @Test
    void convertsACauseToTheRecordsUnit() {
        AnnualSeries snow = SNOW.withUnit("m3/s");
        AnnualSeries rain = REVERSED.withUnit("m3/s");
        assertThat(combined(snow, List.of(snow, rain.convertedTo("cfs"))).flow(0.01))
                .isCloseTo(combined(snow, List.of(snow, rain)).flow(0.01), within(1e-8));
    }

    @Test
    void makesTheRecordFromEachYearsLargestPeakAndLabelsIt() {
        AnnualSeries record = CauseSeries.largestOf(List.of(SNOW, cause("rain", 400, 100, 290)));
        assertThat(record.values()).containsExactly(400, 420, 290);
        assertThat(record.observations()).extracting(Observation::label).containsExactly("rain", "snow", "rain");
        assertThat(record.gaps()).hasSize(7);
    }

    @Test
    void givesEachCauseAShortNameOfItsOwn() {
        assertThat(CauseSeries.names(List.of(SNOW.withName("Red: snow"), SNOW.withName("Red: rain"))))
                .containsExactly("snow", "rain");
        AnnualSeries red = SNOW.withName("Red");
        assertThat(CauseSeries.names(List.of(red.withQuantity("Spring peak"), red.withQuantity("Summer peak"), red)))
                .containsExactly("Spring peak", "Summer peak", "Cause 3 Red");
    }

    @Test
    void fitsThePartsOfOneAnnualSeriesAsItsLabelledPeaks() {
        AnnualSeries odd = SNOW.excluding(List.of(1992, 1994, 1996, 1998, 2000));
        AnnualSeries even = SNOW.withName("rain").excluding(List.of(1991, 1993, 1995, 1997, 1999));
        AnnualSeries labelled = CauseSeries.largestOf(List.of(odd, even));
        assertThat(labelled.values()).containsExactly(SNOW.values());
        MixedCauses parts = combined(SNOW, List.of(odd, even));
        assertThat(parts.censored()).isTrue();
        assertThat(parts.flow(0.01))
                .isCloseTo(MixedCauses.of(labelled, MixedSettings.USUAL, GUMBEL).flow(0.01), within(1e-6));
        assertThatThrownBy(() -> combined(SNOW, List.of(odd, even, REVERSED.withName("ice"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("one annual series split by cause");
    }

    @Test
    void warnsOfCausesThatMoveTogetherAndNamesOneThatCannotBeFitted() {
        AnnualSeries alike = cause("rain", 210, 520, 180, 490, 710, 350, 200, 560, 230, 300);
        assertThat(combined(SNOW, List.of(SNOW, alike)).warnings())
                .extracting(Warning::code)
                .containsExactly("causes-correlated");
        assertThatThrownBy(() -> combined(SNOW, List.of(SNOW, cause("ice", 5, 6))))
                .hasMessageStartingWith("The cause 'ice': A fit needs");
    }

    private static AnnualSeries cause(String name, double... peaks) {
        List<Observation> years = IntStream.range(0, peaks.length)
                .mapToObj(i -> Observation.of(1991 + i, peaks[i]))
                .toList();
        return AnnualSeries.of(Extreme.FLOOD, years).withName(name);
    }

    private static MixedCauses combined(AnnualSeries record, List<AnnualSeries> causes) {
        return MixedCauses.of(record, MixedSettings.USUAL.withCauses(causes), GUMBEL);
    }
}

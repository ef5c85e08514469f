package org.freshet.drought;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunModelTest {
    @ParameterizedTest
    @CsvSource({"30, 0", "30, 0.3", "30, 0.6", "100, -0.4", "100, 0", "100, 0.3", "100, 0.6"})
    void theRangeOfRhoHoldsItsLevel(int years, double rho) {
        Random random = new Random(4);
        int trials = 4000;
        int above = 0;
        int below = 0;
        for (int trial = 0; trial < trials; trial++) {
            RunModel estimated = new RunModel(0.5, 0, estimateFromOneRecord(years, rho, random), 0);
            above += rho > estimated.withRhoMoved(1.645, years).rho() ? 1 : 0;
            below += rho < estimated.withRhoMoved(-1.645, years).rho() ? 1 : 0;
        }
        assertThat(1 - (double) (above + below) / trials).isBetween(0.87, 0.93);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.99, 0, 0.99})
    void theRangeOfRhoStaysWhereItCanBeSimulated(double rho) {
        RunModel model = new RunModel(0.5, 0, rho, 0);
        assertThat(model.withRhoMoved(1.645, 2).rho()).isBetween(rho - 1e-12, 0.99 + 1e-12);
        assertThat(model.withRhoMoved(-1.645, 2).rho()).isBetween(-0.99 - 1e-12, rho + 1e-12);
    }

    private static double estimateFromOneRecord(int length, double rho, Random random) {
        List<YearlyValues.Year> years = new ArrayList<>();
        double value = random.nextGaussian();
        double sum = 0;
        for (int year = 0; year < length; year++) {
            value = rho * value + Math.sqrt(1 - rho * rho) * random.nextGaussian();
            years.add(new YearlyValues.Year(year, value));
            sum += value;
        }
        return new YearlyValues(years).lagOneCorrelation(sum / length);
    }
}

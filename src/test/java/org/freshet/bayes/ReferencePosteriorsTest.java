package org.freshet.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.Band;
import org.freshet.series.FlowRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Against quadrature of the posterior, and FLIKE's results in Australian Rainfall and Runoff. */
class ReferencePosteriorsTest {
    @TestFactory
    Stream<DynamicTest> everyCaseIsWithinItsTolerance() throws IOException {
        Map<String, List<Fixtures.Row>> cases = rows(Fixtures.shared("bayes/expected.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.text("case"), TreeMap::new, Collectors.toList()));
        assertThat(cases).hasSize(14);
        return cases.entrySet().stream().map(each -> dynamicTest(each.getKey(), () -> check(each.getValue())));
    }

    private static void check(List<Fixtures.Row> rows) throws IOException {
        Fixtures.Row first = rows.get(0);
        BayesFamily family = BayesFamily.valueOf(first.text("distribution").toUpperCase(Locale.ROOT));
        String prior = first.text("shape_prior").replace("normal:", "");
        FloodYears years = years(first.text("file"));
        if (!first.text("low_outliers").equals("none")) {
            years = years.censoredBelow(first.number("low_outliers"));
        }
        Posterior posterior = Posterior.of(
                family, years, prior.isEmpty() ? ShapePrior.FLAT : ShapePrior.parse(prior), FitSettings.USUAL_SEED);
        assertThat(posterior.warnings()).isEmpty();
        for (Fixtures.Row row : rows) {
            double probability = 1 / row.number("return_period");
            boolean rare = row.number("return_period") > 100;
            boolean published = row.text("source").equals("published");
            boolean tcev = family == BayesFamily.TCEV;
            int ofLimits = tcev ? 5 : published ? (rare ? 9 : 5) : (rare ? 5 : 3);
            int ofOthers = tcev ? 1 : published ? (rare ? 3 : 2) : (rare ? 2 : 1);
            Band.Limits limits = posterior.band(0.9).limits(probability);
            double atMeans = posterior.meanParameters().upperQuantile(probability);
            compare(row, "lower", limits.lower(), ofLimits);
            compare(row, "upper", limits.upper(), ofLimits);
            compare(row, "median", posterior.median().upperQuantile(probability), ofOthers);
            compare(row, "mode", posterior.mode().upperQuantile(probability), ofOthers);
            compare(row, "mean_parameters", atMeans, ofOthers);
            compare(row, "expected_aep", posterior.expectedProbability(atMeans), ofOthers);
            compare(row, "predictive", posterior.predictive(probability), ofOthers);
        }
    }

    private static void compare(Fixtures.Row row, String column, double found, int percent) {
        if (!row.text(column).isEmpty()) {
            assertThat(found)
                    .as("%s, %s %s at T = %s", row.text("case"), row.text("source"), column, row.text("return_period"))
                    .isCloseTo(row.number(column), withinPercentage(percent));
        }
    }

    private static FloodYears years(String file) throws IOException {
        FloodYears years = FloodYears.NONE;
        for (Fixtures.Row row : rows(Fixtures.shared(file.contains("/") ? file : "bayes/" + file))) {
            String exact = row.text("annual maximum flow (m3/s)");
            years = years.plus(
                    exact == null
                            ? new FlowRange(flow(row.text("low")), flow(row.text("high")))
                            : new FlowRange(flow(exact), flow(exact)),
                    1);
        }
        return years;
    }

    private static double flow(String text) {
        return text.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
    }

    private static List<Fixtures.Row> rows(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> new Fixtures.Row(IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i]))))
                .toList();
    }
}

package org.freshet.trend;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.freshet.estimate.Band;
import org.freshet.estimate.Family;
import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;

/**
 * Prints how often the 90% band of a trend holds the truth, on made-up records. The arguments, both optional, are the
 * number of records a row and a pattern that picks rows by their first columns.
 */
public final class TrendCoverage {
    private static final int LIFE = 30;
    private static final int YEARS_ON = 20;

    private final int records;
    private final Pattern rows;

    private TrendCoverage(int records, Pattern rows) {
        this.records = records;
        this.rows = rows;
    }

    public static void main(String[] arguments) {
        TrendCoverage table = new TrendCoverage(
                arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000,
                Pattern.compile(arguments.length > 1 ? arguments[1] : ""));
        System.out.println("Covered % (truth above the band %): family | change | covariate | years"
                + " | 100-year flood of the last year | of 20 years on, or before the step | 10% in 30 years");
        for (Family family : TrendSettings.FAMILIES) {
            for (TrendChange change : TrendChange.values()) {
                table.step(family, change, 15, 15);
                table.step(family, change, 45, 15);
                table.linear(family, change, 30);
                table.linear(family, change, 60);
            }
        }
    }

    /** The location rises by 0.3 of the scale, and the log scale by 0.1, for each standard deviation of the years. */
    private void linear(Family family, TrendChange change, int years) {
        double perYear = Math.sqrt(12) / years;
        double widening = change == TrendChange.LOCATION ? 0 : 0.1 * perYear;
        TrendModel truth =
                ChangingRivers.model(family, ChangingRivers.FIRST_YEAR + years / 2.0, 0.3 * perYear, widening);
        row(truth, change, new Covariate.Time(), year -> year, years, "year | " + years);
    }

    /** The location steps up by the scale, and the log scale by 0.3. */
    private void step(Family family, TrendChange change, int before, int after) {
        int first = ChangingRivers.FIRST_YEAR + before;
        TrendModel truth = ChangingRivers.model(family, 0, 1, change == TrendChange.LOCATION ? 0 : 0.3);
        String label = "step | " + before + " + " + after;
        row(truth, change, new Covariate.Step(first), year -> year >= first ? 1 : 0, before + after, label);
    }

    private void row(
            TrendModel truth,
            TrendChange change,
            Covariate covariate,
            IntToDoubleFunction values,
            int years,
            String label) {
        String name = truth.family().id() + " | " + change.id() + " | " + label;
        if (!rows.matcher(name).find()) {
            return;
        }
        int last = ChangingRivers.FIRST_YEAR + years - 1;
        List<Integer> stated =
                List.of(last, covariate instanceof Covariate.Step ? ChangingRivers.FIRST_YEAR : last + YEARS_ON);
        double[] life = new DesignLife(last + 1, last + LIFE)
                .years()
                .mapToDouble(values)
                .toArray();
        int[][] sides = new int[3][3];
        SplittableRandom seeds = new SplittableRandom(name.hashCode());
        for (int record = 0; record < records; record++) {
            TrendSettings settings = TrendSettings.USUAL.with(draft -> {
                draft.family = truth.family();
                draft.change = change;
                draft.covariate = covariate;
                draft.seed = seeds.nextLong();
            });
            AnnualSeries series = ChangingRivers.draw(truth, values, years, 0, seeds.nextLong());
            TrendBand band = TrendAnalysis.band(TrendAnalysis.of(series, settings), Progress.UNHEARD);
            List<Band.Limits> limits = band.limitsIn(stated, 0.01);
            for (int i = 0; i < stated.size(); i++) {
                double flood = truth.at(values.applyAsDouble(stated.get(i))).upperQuantile(0.01);
                sides[i][side(flood, limits.get(i).lower(), limits.get(i).upper())]++;
            }
            sides[2][sideOfLevel(band, truth, life)]++;
        }
        double each = 100.0 / records;
        System.out.println(Arrays.stream(sides)
                .map(counts -> String.format(Locale.ROOT, "%.1f (%.1f)", each * counts[1], each * counts[2]))
                .collect(Collectors.joining(" | ", name + " | ", "")));
    }

    /** A drawn model's level is below the true one just if that has less than the stated risk, which saves solving. */
    private static int sideOfLevel(TrendBand band, TrendModel truth, double[] life) {
        double level = new Exposure(truth, life).level(0.1);
        long below = band.models().stream()
                .filter(model -> new Exposure(model, life).risk(level) < 0.1)
                .count();
        return side((double) below / band.models().size(), 0.05, 0.95);
    }

    /** 0 below, 1 within and 2 above. */
    private static int side(double value, double lower, double upper) {
        return value < lower ? 0 : value > upper ? 2 : 1;
    }
}

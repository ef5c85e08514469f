package org.freshet.trend;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.freshet.estimate.Family;
import org.freshet.message.Progress;

/** Prints how often the tests of a trend find one, at 5%, in steady rivers whose years have a correlation of 0.2. */
public final class TrendFalseAlarms {
    private static final int SHUFFLES = 99;
    private static final double LAG_ONE = 0.2;

    private TrendFalseAlarms() {}

    /** The argument, which is optional, is the number of records a row. */
    public static void main(String[] arguments) {
        int records = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        System.out.println("False alarms %: family | change | covariate | years | shuffle | chi-square");
        for (int years : new int[] {20, 29, 30, 60}) {
            Covariate halfway = new Covariate.Step(ChangingRivers.FIRST_YEAR + years / 2);
            for (Covariate covariate : List.of(new Covariate.Time(), halfway, new Covariate.Shift())) {
                row(Family.GEV, TrendChange.LOCATION, covariate, years, records);
            }
        }
        row(Family.GEV, TrendChange.LOCATION_AND_SCALE, new Covariate.Time(), 30, records);
        for (Family family : List.of(Family.GUMBEL, Family.LOGNORMAL, Family.LP3)) {
            row(family, TrendChange.LOCATION, new Covariate.Time(), 30, records);
        }
    }

    private static void row(Family family, TrendChange change, Covariate covariate, int years, int records) {
        String name = String.join(
                " | ", family.id(), change.id(), covariate.getClass().getSimpleName(), String.valueOf(years));
        SplittableRandom seeds = new SplittableRandom(name.hashCode());
        int shuffle = 0;
        int chiSquare = 0;
        for (int record = 0; record < records; record++) {
            TrendSettings settings = TrendSettings.USUAL.with(draft -> {
                draft.family = family;
                draft.change = change;
                draft.covariate = covariate;
                draft.seed = seeds.nextLong();
            });
            TrendResult result =
                    TrendAnalysis.of(ChangingRivers.steady(family, years, LAG_ONE, seeds.nextLong()), settings);
            shuffle += new Shuffling(result).test(SHUFFLES, Progress.UNHEARD).significant() ? 1 : 0;
            chiSquare += result.pChiSquare() <= ChangeVerdict.LEVEL ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT, "%s | %.1f | %.1f%n", name, 100.0 * shuffle / records, 100.0 * chiSquare / records);
    }
}

package org.freshet.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Scores normal priors for the GEV's shape on the tuning half of the national stations. Each window is fitted once,
 * under a wide prior, and its draws are reweighted for each candidate.
 */
public final class PriorSearch {
    private static final ShapePrior WIDE = new ShapePrior.Gaussian(-0.2, 0.35);
    private static final int DRAWS = 1500;
    private static final double TYPICAL_SPREAD = 0.3;

    /** The mean shape moves by the slope for each unit of scale/(scale + location) above a typical river's. */
    private record Candidate(double mean, double sd, double slope) {
        WeightedDraws reweighted(Draw[] draws) {
            double[] weights = Arrays.stream(draws).mapToDouble(this::weight).toArray();
            double total = Arrays.stream(weights).sum();
            return new WeightedDraws(
                    BayesFamily.GEV,
                    draws,
                    Arrays.stream(weights).map(each -> each / total).toArray());
        }

        private double weight(Draw draw) {
            double spread = draw.scale() / (draw.scale() + Math.max(draw.scale(), draw.location()));
            double z = (draw.shape() - mean - slope * (spread - TYPICAL_SPREAD)) / sd;
            return Math.exp(-z * z / 2 - WIDE.logDensity(draw.shape()));
        }
    }

    private final List<Backtest> windows = Backtest.nationalHalf(true);
    private final List<Draw[]> draws = windows.stream()
            .map(window -> Posterior.quick(BayesFamily.GEV, FloodYears.of(window.fitted()), WIDE, 1)
                    .draws
                    .resample(DRAWS)
                    .toArray(Draw[]::new))
            .toList();

    private PriorSearch() {}

    public static void main(String[] arguments) {
        PriorSearch search = new PriorSearch();
        System.out.println("| mean | sd | slope | exceeded | loss | median width |\n|--:|--:|--:|--:|--:|--:|");
        for (double slope : new double[] {0, -0.5, 0.5}) {
            for (double mean : new double[] {-0.1, -0.15, -0.2, -0.25}) {
                for (double sd : new double[] {0.12, 0.15, 0.18, 0.22}) {
                    search.score(new Candidate(mean, sd, slope));
                }
            }
        }
    }

    private void score(Candidate candidate) {
        long exceedances = 0;
        long years = 0;
        double loss = 0;
        double[] widths = new double[windows.size()];
        for (int i = 0; i < widths.length; i++) {
            WeightedDraws posterior = candidate.reweighted(draws.get(i));
            double flood = posterior.predictive(0.01);
            exceedances += windows.get(i).exceedances(flood);
            years += windows.get(i).others().length;
            loss += windows.get(i).loss(flood) / widths.length;
            Credible floods = Credible.of(posterior.floods(0.01), 0.9);
            widths[i] = floods.upper() / floods.median();
        }
        Arrays.sort(widths);
        System.out.printf(
                Locale.ROOT,
                "| %.2f | %.2f | %.1f | %.2f%% | %.4f | %.2f |%n",
                candidate.mean(),
                candidate.sd(),
                candidate.slope(),
                100.0 * exceedances / years,
                loss,
                widths[widths.length / 2]);
    }
}

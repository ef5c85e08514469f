package org.freshet.band;

import java.util.List;
import java.util.Locale;
import org.freshet.analysis.Experiment;
import org.freshet.analysis.ExperimentResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.Truth;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Progress;
import org.freshet.series.Extreme;

/**
 * Prints the coverage table of docs/evidence.md. Each figure is that of {@code freshet experiment} with the row's truth
 * and options, {@code --samples 2000} and the usual seed.
 */
public final class CoverageTable {
    private static final int SAMPLES = 2000;
    private static final List<Integer> LENGTHS = List.of(20, 50, 100);

    private static final List<String> FLOODS = List.of(
            "gumbel:100,30",
            "gev:100,30,-0.15",
            "frechet:-100,200,6.5",
            "bounded:300,200,6.5",
            "glo:100,20,-0.15",
            "normal:100,20",
            "lognormal:2,0.25",
            "lognormal3:100,30,-0.4",
            "gamma:25,4",
            "pearson3:100,30,1",
            "lp3:2,0.25,0.3",
            "weibull:2,100,30",
            "weibull2:100,2.5");

    private static final List<String> LOW_FLOWS = List.of(
            "gumbel:100,10",
            "gev:100,25,0.3",
            "glo:100,12,0.1",
            "lognormal3:100,25,-0.3",
            "gamma:25,4",
            "pearson3:100,25,0.8",
            "lp3:2,0.2,-0.5",
            "weibull:2.2,100,30",
            "weibull2:100,2.5");

    private CoverageTable() {}

    public static void main(String[] arguments) {
        heading("Floods", "calibrated");
        FLOODS.forEach(truth -> everyEstimator(truth, Extreme.FLOOD));
        heading("Low flows", "calibrated");
        LOW_FLOWS.forEach(truth -> everyEstimator(truth, Extreme.LOW_FLOW));
        heading("Options", "calibrated");
        option("lp3:2,0.25,0.3", 0, Extreme.FLOOD, new SkewChoice.Fixed(0.3), BoundChoice.USUAL, "--skew 0.3");
        option("lp3:2,0.25,0.3", 0.2, Extreme.FLOOD, SkewChoice.STATION, BoundChoice.USUAL, "--zero-share 0.2");
        option("bounded:300,200,6.5", 0, Extreme.FLOOD, SkewChoice.STATION, new BoundChoice.Fixed(300), "--bound 300");
        option("frechet:0,100,4", 0, Extreme.FLOOD, SkewChoice.STATION, new BoundChoice.Fixed(0), "--bound 0");
        option(
                "weibull:2.2,100,30",
                0,
                Extreme.LOW_FLOW,
                SkewChoice.STATION,
                new BoundChoice.Fixed(30),
                "--low --bound 30");
        heading("Two populations", "bootstrap");
        everyEstimator("two-population:1600,6,1800,26,1500", Extreme.FLOOD);
    }

    private static void heading(String title, String band) {
        System.out.println("\n### " + title + "\n");
        System.out.println(
                "| truth | estimator | n | no fit | " + band + ", T = 10 | T = 100 | classic, T = 10 | T = 100 |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|--:|");
    }

    private static void everyEstimator(String text, Extreme extreme) {
        Truth truth = Truth.parse(text, 0);
        for (Estimator estimator : truth.family().estimators()) {
            if (estimator != Estimator.EMA || extreme == Extreme.FLOOD) {
                rows(text, truth, extreme, Method.of(truth.family(), estimator));
            }
        }
    }

    private static void option(
            String text, double zeroShare, Extreme extreme, SkewChoice skew, BoundChoice bound, String words) {
        Truth truth = Truth.parse(text, zeroShare);
        rows(
                text + " " + words,
                truth,
                extreme,
                new Method(truth.family(), truth.family().estimators().get(0), skew, bound));
    }

    private static void rows(String label, Truth truth, Extreme extreme, Method method) {
        for (int n : LENGTHS) {
            StringBuilder cells = new StringBuilder();
            int failed = 0;
            for (BandKind kind : List.of(BandKind.CALIBRATED, BandKind.CLASSIC)) {
                if (kind == BandKind.CLASSIC
                        ? !method.family().hasClassicBand(method.estimator())
                        : method.estimator() == Estimator.EMA) {
                    cells.append(" | |");
                    continue;
                }
                FitSettings settings = FitSettings.usual(extreme).with(draft -> {
                    draft.method = method;
                    draft.band = kind;
                    draft.returnPeriods = List.of(10.0, 100.0);
                });
                ExperimentResult result = new Experiment(truth, extreme, n, SAMPLES, settings).run(Progress.UNHEARD);
                failed = result.failed();
                result.rows().forEach(row -> cells.append(cell(row, extreme, kind)));
            }
            String names = n == LENGTHS.get(0)
                    ? "| `" + label + "` | " + method.estimator().id()
                    : "| |";
            System.out.println(names + " | " + n + " | " + (failed == 0 ? "" : failed + " ") + "|" + cells);
        }
    }

    /** Coverage, with the unsafe misses in brackets; in bold where a calibrated band is outside its target. */
    private static String cell(ExperimentResult.Row row, Extreme extreme, BandKind kind) {
        boolean misses = Math.abs(row.coverage() - 0.90) > 0.0301 || row.unsafe(extreme) > 0.0701;
        String mark = misses && kind == BandKind.CALIBRATED ? "**" : "";
        return String.format(
                Locale.ROOT, " %s%.1f (%.1f)%s |", mark, 100 * row.coverage(), 100 * row.unsafe(extreme), mark);
    }
}

package org.freshet.threshold;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.estimate.Estimator;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;

/** The door to peaks over a threshold. The fit is quick enough to follow a drag; the rest is asked for separately. */
public final class ThresholdAnalysis {
    private ThresholdAnalysis() {}

    public static ThresholdResult of(GaugedFlows record, ThresholdSettings settings) {
        PeakFinder finder = PeakFinder.of(record, settings);
        double threshold = threshold(record, finder, settings.threshold());
        List<DatedFlow> peaks =
                Arrays.stream(finder.above(threshold)).mapToObj(record::get).toList();
        if (peaks.size() < Excesses.FEWEST) {
            throw tooFew(record, finder, threshold, peaks.size());
        }
        ThresholdCurve curve = new ThresholdCurve(fit(threshold, peaks, settings), peaks.size() / record.years());
        double separation = PeakFinder.separation(record, settings);
        List<FloodPeak> plotted = plotted(record, peaks, settings.positions(), separation);
        Dispersion dispersion = Dispersion.of(peaks, Dispersion.completeYears(record, settings.yearStart()));
        List<Warning> warnings = ThresholdCautions.of(record, settings, plotted, curve, dispersion);
        return new ThresholdResult(record, settings, separation, plotted, curve, dispersion, warnings);
    }

    public static ThresholdBand band(ThresholdResult result, Progress progress) {
        return new ThresholdBand(result, ThresholdBand.DRAWS, progress);
    }

    /**
     * What other thresholds would give, in rising order over all that are worth trying. The settings' own threshold
     * plays no part, so the answer holds while that is dragged.
     *
     * @param design the flood to follow from threshold to threshold
     */
    public static List<TrialThreshold> diagnostics(
            GaugedFlows record, ThresholdSettings settings, Recurrence design, Progress progress) {
        ThresholdSweep sweep = new ThresholdSweep(record, settings, design);
        return sweep.over(sweep.worthTrying(), progress);
    }

    private static double threshold(GaugedFlows record, PeakFinder finder, Threshold choice) {
        if (choice instanceof Threshold.AtFlow stated) {
            if (stated.flow() < record.completeAbove()) {
                throw new Refusal(
                        "The list holds every peak only above " + Numbers.flow(record.completeAbove())
                                + ", so a threshold of " + Numbers.flow(stated.flow())
                                + " would miss floods. Raise it.",
                        useThreshold(record.completeAbove()));
            }
            return stated.flow();
        }
        double rate = ((Threshold.PerYear) choice).events();
        double threshold = finder.thresholdFor((int) Math.min(Math.round(rate * record.years()), Integer.MAX_VALUE));
        if (Double.isNaN(threshold)) {
            // Rounded down, so that the rate named can be had.
            double highest = Math.floor(100 * finder.mostFloods() / record.years()) / 100;
            throw new Refusal(
                    "No threshold gives " + Numbers.flow(rate) + " independent floods a year. The most that"
                            + " this record gives is " + Numbers.flow(highest) + " a year. Ask for fewer"
                            + (record.listed() ? "." : ", or shorten the separation between floods."),
                    finder.mostFloods() < Excesses.FEWEST
                            ? new Remedy[0]
                            : new Remedy[] {
                                new Remedy(
                                        "Take " + Numbers.flow(highest) + " a year",
                                        Setting.PER_YEAR,
                                        Numbers.exact(highest))
                            });
        }
        return threshold;
    }

    private static Refusal tooFew(GaugedFlows record, PeakFinder finder, double threshold, int count) {
        double enough = finder.thresholdFor(Excesses.FEWEST);
        String advice;
        if (Double.isNaN(enough)) {
            advice = "The record, " + Numbers.significant(record.years(), 3) + " years long, holds too few floods.";
        } else if (threshold >= enough) {
            advice = "Lower the threshold, or ask for more floods a year.";
        } else {
            advice = "Raise the threshold: it is so low that the floods run together.";
        }
        return new Refusal(
                "A threshold of " + Numbers.flow(threshold) + " leaves " + Numbers.count(count, "independent peak")
                        + ", and a fit needs at least " + Excesses.FEWEST + ". " + advice,
                Double.isNaN(enough) ? new Remedy[0] : new Remedy[] {useThreshold(enough)});
    }

    private static Remedy useThreshold(double flow) {
        return new Remedy("Use a threshold of " + Numbers.flow(flow), Setting.THRESHOLD, Numbers.exact(flow));
    }

    private static GeneralisedPareto fit(double threshold, List<DatedFlow> peaks, ThresholdSettings settings) {
        Excesses excesses = new Excesses(threshold, peaks.stream().mapToDouble(DatedFlow::flow));
        if (!excesses.vary()) {
            throw new Refusal("Every peak is " + Numbers.flow(peaks.get(0).flow())
                    + ", which leaves no spread to fit. Check whether the gauge is capped at that flow.");
        }
        return excesses.fit(settings.family(), settings.estimator())
                .orElseThrow(() -> new Refusal(
                        "The likelihood has no maximum for these " + peaks.size() + " peaks, as often happens when"
                                + " there are few. Fit by L-moments, or lower the threshold.",
                        new Remedy("Fit by L-moments", Setting.ESTIMATOR, Estimator.L_MOMENTS.id())));
    }

    private static List<FloodPeak> plotted(
            GaugedFlows record, List<DatedFlow> peaks, PlottingPosition positions, double separation) {
        int count = peaks.size();
        double rate = count / record.years();
        long reach = Math.round(Math.max(1, separation) * TimeSpan.SECONDS_A_DAY);
        List<Integer> largestFirst = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -peaks.get(i).flow()))
                .toList();
        FloodPeak[] plotted = new FloodPeak[count];
        for (int rank = 1; rank <= count; rank++) {
            int index = largestFirst.get(rank - 1);
            LocalDateTime time = peaks.get(index).time();
            // The extra second takes in a gap that starts just as the reach ends.
            TimeSpan near = new TimeSpan(time.minusSeconds(reach), time.plusSeconds(reach + 1));
            plotted[index] = new FloodPeak(
                    time,
                    peaks.get(index).flow(),
                    rank,
                    new Recurrence(1 / (rate * positions.probability(rank, count))),
                    record.gaps().stream().anyMatch(near::overlaps));
        }
        return List.of(plotted);
    }
}

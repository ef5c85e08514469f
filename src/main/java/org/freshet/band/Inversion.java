package org.freshet.band;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.estimate.Pivot;
import org.freshet.estimate.SkewChoice;
import org.freshet.estimate.Statistic.Summary;
import org.freshet.message.Progress;

/**
 * For each simulated sample, the curve that would have turned it into the record: the shape at which it has the
 * record's shape statistic, then the location and scale that give it the record's own.
 */
final class Inversion implements Ensemble {
    /** A blend of the curves at two neighbouring shapes of the grid. */
    private record Blend(
            double offset, double firstScale, QuantileTable first, double secondScale, QuantileTable second) {}

    private final Simulation simulation;

    private final Summary record;

    private final Blend[] curves;

    /** The record's share in the fitted shape; the rest comes from a regional skew. */
    private final double stationWeight;

    /** The regional skew with its error, for each sample. */
    private final double[] regionalSkews;

    private Inversion(Simulation simulation, Summary record, double stationWeight, double[] regionalSkews) {
        this.simulation = simulation;
        this.record = record;
        this.stationWeight = stationWeight;
        this.regionalSkews = regionalSkews;
        curves = new Blend[simulation.draws()];
        long indexSum = simulation.shapes() / 2;
        for (int draw = 0; draw < curves.length; draw++) {
            Progress.stopIfCancelled();
            int index = bracket(draw, (int) (indexSum / Math.max(1, draw)));
            indexSum = draw == 0 ? index : indexSum + index;
            curves[draw] = blend(draw, index);
        }
    }

    /**
     * The curves behind a sorted sample on the pivot's axis.
     *
     * @param key its length may be less than the sample's, and then every error is as wide as at that length
     */
    static Inversion of(Simulation.Key key, Pivot.ByStatistic pivot, SkewChoice skew, double[] sample) {
        Simulation simulation = Simulation.of(key, pivot);
        Summary record = pivot.statistic().of(sample);
        double[] regionalSkews = new double[key.draws()];
        if (!(skew instanceof SkewChoice.Weighted regional)) {
            return new Inversion(simulation, record, 1, regionalSkews);
        }
        double error = Math.sqrt(regional.meanSquareError() * sample.length / key.length());
        ZigguratSampler.NormalizedGaussian normal =
                ZigguratSampler.NormalizedGaussian.of(Streams.REGIONAL_SKEW.random(key.seed()));
        Arrays.setAll(regionalSkews, draw -> regional.regionalSkew() + error * normal.sample());
        double stationWeight = regional.stationWeight(sample.length, record.shape());
        return new Inversion(simulation, record, stationWeight, regionalSkews);
    }

    @Override
    public double value(int draw, double logit) {
        Blend curve = curves[draw];
        double value = curve.offset() + curve.firstScale() * curve.first().at(logit);
        return curve.secondScale() == 0
                ? value
                : value + curve.secondScale() * curve.second().at(logit);
    }

    /** How far a sample's shape statistic lies above the record's at one shape of the grid. It rises with the index. */
    private double excess(int draw, int index) {
        Simulation.Column column = simulation.column(index);
        return stationWeight * (column.summary(draw).shape() - record.shape())
                + (1 - stationWeight) * (column.shape - regionalSkews[draw]);
    }

    /**
     * The last index with no excess, or −1. Strides double from the guess until they overshoot, and then the bracket is
     * halved, so that few entries need computing.
     */
    private int bracket(int draw, int guess) {
        int low = -1;
        int high = simulation.shapes();
        int index = Math.max(0, guess);
        for (int stride = 1; high - low > 1; stride *= 2) {
            if (excess(draw, index) > 0) {
                high = index;
                index -= stride;
            } else {
                low = index;
                index += stride;
            }
            if (index <= low || index >= high) {
                index = (low + high) / 2;
                stride = 0;
            }
        }
        return low;
    }

    /** A sample that no shape can match takes the nearest end of the grid. */
    private Blend blend(int draw, int index) {
        Simulation.Column first = simulation.column(Math.max(0, index));
        Simulation.Column second = simulation.column(Math.min(simulation.shapes() - 1, index + 1));
        boolean inside = index >= 0 && index < simulation.shapes() - 1;
        double share = inside ? excess(draw, index) / (excess(draw, index) - excess(draw, index + 1)) : 0;

        double firstScale = (1 - share) * record.scale() / first.summary(draw).scale();
        double secondScale = share * record.scale() / second.summary(draw).scale();
        double offset = record.location()
                - firstScale * first.summary(draw).location()
                - secondScale * second.summary(draw).location();
        return new Blend(offset, firstScale, first.quantiles, secondScale, second.quantiles);
    }
}

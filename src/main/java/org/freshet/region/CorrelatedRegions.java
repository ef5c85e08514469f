package org.freshet.region;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.BandKind;
import org.freshet.message.Progress;

/** Regions of correlated stations, drawn from the fitted growth curve. They show how far its estimates can err. */
final class CorrelatedRegions {
    /** Growth factors and simulated index floods are held above this, so that they have logs. */
    static final double FLOOR = 0.01;

    private final Pool pool;
    private final boolean stationsDiffer;
    private final double trueIndex;
    private final double[] siteDeviates;

    // Each by region and then by station.
    private final double[][] cvs;
    private final double[][] skews;
    private final double[][] indexFloods;

    CorrelatedRegions(Pool pool, RegionSettings settings, double correlation, Progress progress) {
        this.pool = pool;
        stationsDiffer = settings.band() != BandKind.CLASSIC;
        LMomentRatios regional = pool.regional();
        Distribution parent =
                settings.family().fit(1, regional.cv(), regional.skew()).distribution();
        trueIndex = settings.index().ofGrowth(parent);
        int count = settings.bandRegions();
        NormalizedGaussianSampler normal = Deviates.SITE.from(settings.seed());
        siteDeviates = DoubleStream.generate(normal::sample).limit(count).toArray();
        cvs = new double[count][pool.size()];
        skews = new double[count][pool.size()];
        indexFloods = new double[count][pool.size()];
        RegionSampler sampler = new RegionSampler(pool, parent, correlation, Deviates.BAND.from(settings.seed()));
        for (int region = 0; region < count; region++) {
            double[][] floods = sampler.next();
            for (int station = 0; station < floods.length; station++) {
                LMomentRatios ratios = LMomentRatios.ofSorted(floods[station]);
                cvs[region][station] = ratios.cv();
                skews[region][station] = ratios.skew();
                indexFloods[region][station] = settings.index().ofSorted(floods[station]);
            }
            progress.report((region + 1.0) / count);
        }
    }

    /** Something that a station's, or a region's, L-CV and L-skewness decide. */
    interface Trait {
        double of(double cv, double skew);
    }

    /** The error of the log of a station's index flood, in each region. */
    double[] indexErrors(int station) {
        return Arrays.stream(indexFloods)
                .mapToDouble(region -> Math.log(Math.max(FLOOR, region[station]) / trueIndex))
                .toArray();
    }

    /** The errors made by taking a site's trait from stations with these weights. */
    Errors errors(Trait trait, double[] weights) {
        Progress.stopIfCancelled();
        LMomentRatios regional = pool.regional();
        double truth = trait.of(regional.cv(), regional.skew());
        double[] ofAverage = new double[cvs.length];
        double[] byChance = new double[cvs.length];
        for (int region = 0; region < cvs.length; region++) {
            ofAverage[region] = trait.of(mean(cvs[region], weights), mean(skews[region], weights)) - truth;
            byChance[region] = variance(trait, cvs[region], skews[region], weights);
        }
        double observed = variance(
                trait,
                pool.ratios().stream().mapToDouble(LMomentRatios::cv).toArray(),
                pool.ratios().stream().mapToDouble(LMomentRatios::skew).toArray(),
                weights);
        // What chance leaves unexplained of the observed variance, as uncertain as the part played by chance.
        double usual = StatUtils.mean(byChance);
        double[] between = Arrays.stream(byChance)
                .map(chance -> stationsDiffer && chance > 0 ? Math.max(0, usual * (observed / chance - 1)) : 0)
                .toArray();
        return new Errors(
                ofAverage, between, Arrays.stream(weights).filter(w -> w > 0).count());
    }

    private static double mean(double[] values, double[] weights) {
        double mean = 0;
        for (int i = 0; i < values.length; i++) {
            mean += weights[i] * values[i];
        }
        return mean;
    }

    private static double variance(Trait trait, double[] cvs, double[] skews, double[] weights) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            double value = trait.of(cvs[i], skews[i]);
            sum += weights[i] * value;
            squares += weights[i] * value * value;
        }
        return squares - sum * sum;
    }

    /** For each region, the error of its average and a draw of the true variance between stations. */
    final class Errors {
        private final double[] ofAverage;
        private final double[] between;
        private final long stations;

        private Errors(double[] ofAverage, double[] between, long stations) {
            this.ofAverage = ofAverage;
            this.between = between;
            this.stations = stations;
        }

        /** At one of the pooled stations, whose index flood has these errors. */
        double[] inside(double[] indexErrors) {
            double[] errors = new double[between.length];
            Arrays.setAll(errors, m -> indexErrors[m] + ofAverage[m] + siteDeviates[m] * Math.sqrt(between[m]));
            return errors;
        }

        /** At a site that had no part in the average, with an error of its own that has this variance. */
        double[] outside(double variance) {
            double newcomer = (stations + 1.0) / (stations - 1);
            double[] errors = new double[between.length];
            Arrays.setAll(errors, m -> ofAverage[m] + siteDeviates[m] * Math.sqrt(between[m] * newcomer + variance));
            return errors;
        }
    }
}

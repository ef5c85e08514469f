package org.freshet.region;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freshet.distribution.Kappa;
import org.freshet.estimate.Moments;
import org.freshet.message.Progress;

/** Regions of independent stations that share one kappa distribution: the yardstick of H and Z. */
final class HomogeneousRegions {
    private final Heterogeneity heterogeneity;
    private final Moments kurtosis;

    HomogeneousRegions(Pool pool, RegionSettings settings, Progress progress) {
        LMomentRatios regional = pool.regional();
        Optional<Kappa> kappa = KappaFit.of(regional);
        Kappa parent = kappa.orElseGet(() -> logistic(regional));
        RegionSampler sampler = new RegionSampler(pool, parent, 0, Deviates.TESTS.from(settings.seed()));
        double[] weights = pool.weights();
        int count = settings.testRegions();
        double[][] spreads = new double[count][];
        double[] kurtoses = new double[count];
        for (int region = 0; region < count; region++) {
            List<LMomentRatios> stations =
                    Arrays.stream(sampler.next()).map(LMomentRatios::ofSorted).toList();
            spreads[region] = spreads(stations, weights);
            kurtoses[region] = LMomentRatios.average(stations, weights).kurtosis();
            progress.report((region + 1.0) / count);
        }
        double[] observed = spreads(pool.ratios(), weights);
        List<Heterogeneity.Spread> measures = IntStream.range(0, observed.length)
                .mapToObj(j -> {
                    Moments simulated = Moments.of(
                            Arrays.stream(spreads).mapToDouble(each -> each[j]).toArray());
                    return new Heterogeneity.Spread(observed[j], simulated.mean(), simulated.sd());
                })
                .toList();
        heterogeneity = new Heterogeneity(measures, parent, kappa.isEmpty());
        kurtosis = Moments.of(kurtoses);
    }

    Heterogeneity heterogeneity() {
        return heterogeneity;
    }

    /** Z for a distribution with this L-kurtosis, where the region has that one. */
    double z(double fitted, double observed) {
        double bias = kurtosis.mean() - observed;
        return (fitted - observed + bias) / kurtosis.sd();
    }

    private static double[] spreads(List<LMomentRatios> stations, double[] weights) {
        LMomentRatios regional = LMomentRatios.average(stations, weights);
        double[] spreads = new double[3];
        for (int i = 0; i < weights.length; i++) {
            LMomentRatios off = stations.get(i).minus(regional);
            spreads[0] += weights[i] * off.cv() * off.cv();
            spreads[1] += weights[i] * Math.sqrt(off.cv() * off.cv() + off.skew() * off.skew());
            spreads[2] += weights[i] * Math.sqrt(off.skew() * off.skew() + off.kurtosis() * off.kurtosis());
        }
        spreads[0] = Math.sqrt(spreads[0]);
        return spreads;
    }

    private static Kappa logistic(LMomentRatios regional) {
        Map<String, Double> glo =
                GrowthFamily.GLO.fit(1, regional.cv(), regional.skew()).parameters();
        return new Kappa(
                Objects.requireNonNull(glo.get("location")),
                Objects.requireNonNull(glo.get("scale")),
                -regional.skew(),
                -1);
    }
}

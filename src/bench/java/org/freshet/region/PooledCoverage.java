package org.freshet.region;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;

/**
 * How often the pooled 90% band holds the true 100-year flood, and the regional prior's central 90% the true shape, in
 * regions whose stations differ by known amounts. The argument is the number of regions for each design.
 */
public final class PooledCoverage {
    private static final double PROBABILITY = 0.01;
    private static final double INDEX_VARIANCE = 0.04;

    /** Ungauged sites drawn for each region. They share its band, so they are cheap. */
    private static final int NEW_SITES = 10;

    /** Between the departures of a station's ln L-CV and of its L-skewness. */
    private static final double RATIO_CORRELATION = 0.6;

    /** In place of a correlation: exp(−distance/0.7) between stations scattered over a unit square. */
    private static final double BY_DISTANCE = -1;

    private static final RegionSettings GEV = RegionSettings.USUAL.with(draft -> draft.bandRegions = 500);
    private static final RegionSettings GLO_MEDIAN = GEV.with(draft -> {
        draft.family = GrowthFamily.GLO;
        draft.index = IndexFlood.MEDIAN;
    });

    private static final List<Design> DESIGNS = List.of(
            Design.usual("homogeneous", 0.5, 0, 0),
            Design.usual("mild", 0.5, 0.14, 0.04),
            Design.usual("moderate", 0.5, 0.19, 0.05),
            Design.usual("strong", 0.5, 0.3, 0.08),
            new Design("small", 6, 20, 20, 0.5, 0.25, 0.2, 0.26, 0.05, GrowthFamily.GEV, GEV),
            new Design("heavy", 15, 30, 30, 0.5, 0.38, 0.35, 0.19, 0.05, GrowthFamily.GEV, GEV),
            new Design("ragged", 20, 15, 60, 0.5, 0.25, 0.2, 0.16, 0.04, GrowthFamily.GEV, GEV),
            new Design("glo-median", 15, 30, 30, 0.5, 0.25, 0.2, 0.19, 0.05, GrowthFamily.GLO, GLO_MEDIAN),
            Design.usual("uncorrelated", 0, 0.14, 0.04),
            Design.usual("high-correlation", 0.8, 0.19, 0.05),
            Design.usual("distance", BY_DISTANCE, 0.19, 0.05),
            new Design("wrong-family", 15, 30, 30, 0.5, 0.25, 0.2, 0.19, 0.05, GrowthFamily.GLO, GEV),
            new Design("three-stations", 3, 30, 30, 0.5, 0.25, 0.2, 0.19, 0.05, GrowthFamily.GEV, GEV),
            new Design("two-stations", 2, 30, 30, 0.5, 0.25, 0.2, 0.19, 0.05, GrowthFamily.GEV, GEV));

    private final Design design;
    private final Random random = new Random(7);
    private final SummaryStatistics gauged = new SummaryStatistics();
    private final SummaryStatistics above = new SummaryStatistics();
    private final SummaryStatistics width = new SummaryStatistics();
    private final SummaryStatistics exactIndex = new SummaryStatistics();
    private final SummaryStatistics roughIndex = new SummaryStatistics();
    private final SummaryStatistics shape = new SummaryStatistics();

    private PooledCoverage(Design design) {
        this.design = design;
    }

    private record Design(
            String name,
            int stations,
            int shortest,
            int longest,
            double correlation,
            double cv,
            double skew,
            double sdOfLogCv,
            double sdOfSkew,
            GrowthFamily truth,
            RegionSettings fitted) {
        static Design usual(String name, double correlation, double sdOfLogCv, double sdOfSkew) {
            return new Design(name, 15, 30, 30, correlation, 0.25, 0.2, sdOfLogCv, sdOfSkew, GrowthFamily.GEV, GEV);
        }
    }

    public static void main(String[] args) {
        int regions = Integer.parseInt(args[0]);
        System.out.println(
                "| design | gauged (± s.e.) | truth above | upper/lower | ungauged, v = 0 | v = 0.04 | shape |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (Design design : DESIGNS) {
            PooledCoverage tally = new PooledCoverage(design);
            for (int region = 0; region < regions; region++) {
                tally.tryRegion(region);
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s ± %.1f | %s | %.2f | %s | %s | %s |%n",
                    design.name,
                    percent(tally.gauged),
                    100 * tally.gauged.getStandardDeviation() / Math.sqrt(regions),
                    percent(tally.above),
                    tally.width.getGeometricMean(),
                    percent(tally.exactIndex),
                    percent(tally.roughIndex),
                    percent(tally.shape));
        }
    }

    private void tryRegion(long seed) {
        RegionSettings settings = design.fitted.with(draft -> draft.seed = seed);
        List<GrowthFamily.Member> truths =
                Stream.generate(this::drawSite).limit(design.stations).toList();
        Pool pool = new Pool(drawRecords(truths));
        CorrelatedRegions regions = new CorrelatedRegions(
                pool, settings, StationCorrelation.of(pool).value(), Progress.UNHEARD);
        PooledBands bands = new PooledBands(pool, regions, settings);
        Distribution growth = PooledCurve.of(settings.family(), pool.regional(), settings.index(), 1)
                .distribution();
        double held = 0;
        for (int i = 0; i < design.stations; i++) {
            int station = pool.indexOf("S" + i);
            Band.Limits limits = bands.atStation(station, growth).limits(PROBABILITY);
            double truth =
                    truths.get(i).distribution().upperQuantile(PROBABILITY) / pool.index(station, settings.index());
            held += holds(limits, truth);
            above.addValue(truth > limits.upper() ? 1 : 0);
            width.addValue(limits.upper() / limits.lower());
        }
        gauged.addValue(held / design.stations);
        Band.Limits exact = bands.ungauged(0, growth).limits(PROBABILITY);
        Band.Limits rough = bands.ungauged(INDEX_VARIANCE, growth).limits(PROBABILITY);
        RegionalShape prior = RegionalShape.of(pool, pool.weights(), regions, settings.family());
        for (int i = 0; i < NEW_SITES; i++) {
            GrowthFamily.Member site = drawSite();
            double truth = site.distribution().upperQuantile(PROBABILITY)
                    / settings.index().ofGrowth(site.distribution());
            exactIndex.addValue(holds(exact, truth));
            roughIndex.addValue(holds(rough, truth * Math.exp(Math.sqrt(INDEX_VARIANCE) * random.nextGaussian())));
            if (prior != null && design.truth == settings.family()) {
                shape.addValue(Math.abs(site.parameters().get("shape") - prior.mean()) < 1.645 * prior.sd() ? 1 : 0);
            }
        }
    }

    private GrowthFamily.Member drawSite() {
        double ofCv = random.nextGaussian();
        double ofSkew =
                RATIO_CORRELATION * ofCv + Math.sqrt(1 - RATIO_CORRELATION * RATIO_CORRELATION) * random.nextGaussian();
        return design.truth.fit(
                1, design.cv * Math.exp(design.sdOfLogCv * ofCv), design.skew + design.sdOfSkew * ofSkew);
    }

    private List<Gauge> drawRecords(List<GrowthFamily.Member> truths) {
        int n = design.stations;
        RealMatrix mixing = new CholeskyDecomposition(correlations()).getL();
        double[][] deviates = new double[design.longest][];
        Arrays.setAll(
                deviates,
                year -> mixing.operate(
                        DoubleStream.generate(random::nextGaussian).limit(n).toArray()));
        return IntStream.range(0, n)
                .mapToObj(i -> Regions.backFrom(
                        2020,
                        "S" + i,
                        Arrays.stream(deviates, 0, design.shortest + (design.longest - design.shortest) * i / (n - 1))
                                .mapToDouble(
                                        year -> truths.get(i).distribution().quantile(Normal.STANDARD.cdf(year[i])))
                                // The curves reach below zero, where no river does and no record may.
                                .map(flood -> Math.max(0, flood))
                                .toArray()))
                .toList();
    }

    private RealMatrix correlations() {
        int n = design.stations;
        double[] east = random.doubles(n).toArray();
        double[] north = random.doubles(n).toArray();
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double distance = Math.hypot(east[i] - east[j], north[i] - north[j]);
                double value = design.correlation == BY_DISTANCE ? Math.exp(-distance / 0.7) : design.correlation;
                matrix.setEntry(i, j, value);
                matrix.setEntry(j, i, value);
            }
        }
        return matrix;
    }

    private static int holds(Band.Limits limits, double truth) {
        return limits.lower() <= truth && truth <= limits.upper() ? 1 : 0;
    }

    private static String percent(SummaryStatistics share) {
        return share.getN() == 0 ? Numbers.NONE : String.format(Locale.ROOT, "%.1f%%", 100 * share.getMean());
    }
}

package org.freshet.distribution;

import java.util.ArrayList;
import java.util.List;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Family;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** Every family of the catalogue, as fitted to a real record of floods and of low flows, and with dry years. */
class CatalogueTest extends DistributionContract {
    @Override
    List<Distribution> distributions() {
        List<Distribution> all = new ArrayList<>();
        double[] floods = Fixtures.sample("harricana-amos").values();
        for (Family family : Family.values()) {
            for (Extreme extreme : Extreme.values()) {
                // A posterior's median is a simulated curve, with no exact density; TcevTest holds the distribution
                // itself.
                if (family.suits(extreme) && family != Family.TCEV) {
                    FitSettings settings =
                            FitSettings.usual(extreme).withFamily(family).with(draft -> draft.band = BandKind.NONE);
                    all.add(FrequencyAnalysis.of(AnnualSeries.of(extreme, floods), settings)
                            .fit()
                            .distribution());
                }
            }
        }
        all.add(new ZeroInflated(0.1, new Weibull(0, 5, 1.3)));
        return all;
    }
}

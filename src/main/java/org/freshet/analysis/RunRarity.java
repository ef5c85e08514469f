package org.freshet.analysis;

import java.util.List;
import org.freshet.drought.GrowthPoint;
import org.freshet.drought.JointDistribution;
import org.freshet.drought.Measure;
import org.freshet.drought.Regression;
import org.freshet.drought.SizeDistribution;
import org.freshet.drought.SizeDistribution.Lognormal;
import org.freshet.drought.Waiting;
import org.jspecify.annotations.Nullable;

/**
 * How rare a record's worst drought is by one measure. Sizes are in years or in standard deviations.
 *
 * @param observed NaN if there is neither a record nor a size asked about
 * @param distribution of the worst drought in a record of this length
 * @param estimate at the model's ρ
 * @param atLowerRho at the lower end of the sampling error of ρ
 * @param atUpperRho at its upper end
 * @param joint of that drought's length and deficit
 * @param growth the worst drought against the length of the record
 */
public record RunRarity(
        Measure measure,
        double observed,
        SizeDistribution distribution,
        @Nullable Lognormal lognormal,
        Estimate estimate,
        Estimate atLowerRho,
        Estimate atUpperRho,
        Regression regression,
        JointDistribution joint,
        List<GrowthPoint> growth) {

    public RunRarity {
        growth = List.copyOf(growth);
    }

    /**
     * The answers for one value of ρ.
     *
     * @param representativeDrought the median worst drought in a record of this length
     * @param exceedance the chance that such a record has one at least as bad as that observed
     */
    public record Estimate(double rho, double representativeDrought, double exceedance, Waiting waiting) {}
}

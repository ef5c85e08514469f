package org.freshet.analysis;

import org.freshet.distribution.Distribution;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** How a kind of method is fitted. To add a kind, write its fitter and name it in {@link #of}. */
interface Fitter {
    static Fitter of(Method method) {
        if (Fits.covers(method)) {
            return new SampleFitter();
        }
        return method.estimator() == Estimator.EMA ? new EmaFitter() : TwoPopulationCurve.FITTER;
    }

    Curve curve(AnnualSeries series, FitSettings settings);

    /** The distribution alone, of simulated values. A test asks for a thousand, so a quicker way is worth having. */
    default Distribution refit(FitSettings settings, Extreme extreme, double[] values) {
        FitSettings bare = settings.with(draft -> draft.band = BandKind.NONE);
        return curve(AnnualSeries.of(extreme, values), bare).fit().distribution();
    }
}

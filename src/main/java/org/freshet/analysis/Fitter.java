package org.freshet.analysis;

import org.freshet.distribution.Distribution;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.series.AnnualSeries;

/** How a kind of method is fitted. To add a kind, write its fitter and name it in {@link #of}. */
interface Fitter {
    static Fitter of(Method method) {
        if (Fits.covers(method)) {
            return new SampleFitter();
        }
        return switch (method.estimator()) {
            case EMA -> new EmaFitter();
            case BAYES -> new BayesFitter();
            default -> TwoPopulationCurve.FITTER;
        };
    }

    Curve curve(AnnualSeries series, FitSettings settings);

    /** A curve to paint while {@link #curve} is worked out, if there is a quicker way to one. */
    default Curve sketch(AnnualSeries series, FitSettings settings) {
        return curve(series, settings);
    }

    /** The distribution alone, of simulated values. A test asks for a thousand, so a quicker way is worth having. */
    default Distribution refit(FitSettings settings, Fit like, double[] values) {
        FitSettings bare = settings.with(draft -> draft.band = BandKind.NONE);
        return curve(AnnualSeries.of(like.extreme(), values).withKind(like.kind()), bare)
                .fit()
                .distribution();
    }
}

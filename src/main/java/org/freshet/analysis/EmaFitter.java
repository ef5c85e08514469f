package org.freshet.analysis;

import java.util.ArrayList;
import java.util.List;
import org.freshet.bulletin17c.Bulletin17c;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Method;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** Fits log-Pearson III by Bulletin 17C. */
final class EmaFitter implements Fitter {
    private static final Warning NOT_CALIBRATED = new Warning(
            "band-not-calibrated", "Bulletin 17C has no calibrated band, so these are its own (classic) limits.");
    private static final Warning NO_BAND = new Warning(
            "no-band",
            "Too little of this record is measured for Bulletin 17C to give confidence limits."
                    + " Take the curve as a rough guide at best.",
            true);

    @Override
    public Curve curve(AnnualSeries series, FitSettings settings) {
        Method method = settings.method();

        Bulletin17c bulletin = Bulletin17c.fit(series, method.skew(), settings.lowOutliers(), settings.skewWeighting());
        List<Warning> warnings = new ArrayList<>(bulletin.warnings());
        Band band = null;
        if (settings.bandOrUsual() != BandKind.NONE) {
            band = bulletin.band(settings.confidence());
            if (band == null) {
                warnings.add(NO_BAND);
            } else if (settings.bandOrUsual() == BandKind.CALIBRATED) {
                warnings.add(NOT_CALIBRATED);
            }
        }
        Fit fit =
                new Fit(method, Extreme.FLOOD, bulletin.distribution(), bulletin.parameters(), warnings, series.kind());
        FitDetails details = new FitDetails(
                bulletin.yearsUsed() > series.values().length,
                bulletin.lowOutlierThreshold(),
                Double.NaN,
                "They are those of Bulletin 17C, from the variance of the expected moments.");
        return new Curve(fit, band, bulletin.points(settings.positions()), List.of(), bulletin.remarks(), details);
    }
}

package org.freshet.analysis;

import java.util.List;
import org.freshet.estimate.Band;
import org.freshet.estimate.Fit;
import org.freshet.graphical.PlottedPoint;
import org.jspecify.annotations.Nullable;

/** What a method gives, before it is tabulated. Its parts are those of {@link FitResult}. */
record Curve(
        Fit fit,
        @Nullable Band band,
        List<PlottedPoint> points,
        List<Companion> companions,
        List<String> remarks,
        FitDetails details) {}

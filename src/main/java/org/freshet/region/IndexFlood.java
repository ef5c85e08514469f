package org.freshet.region;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.distribution.Distribution;
import org.freshet.message.Named;

/** The flood by which each station's record is divided. */
public enum IndexFlood implements Named {
    MEAN("mean", "Mean annual flood", "The usual; did better on American rivers."),
    MEDIAN("median", "Median annual flood", "As in the UK Flood Estimation Handbook.");

    private final String id;
    private final String title;
    private final String hint;

    IndexFlood(String id, String title, String hint) {
        this.id = id;
        this.title = title;
        this.hint = hint;
    }

    /** Of one value or more. */
    public double of(double[] floods) {
        return ofSorted(Arrays.stream(floods).sorted().toArray());
    }

    double ofSorted(double[] floods) {
        int n = floods.length;
        return this == MEAN ? StatUtils.sum(floods) / n : (floods[(n - 1) / 2] + floods[n / 2]) / 2;
    }

    /** Its value on a curve whose mean is 1. */
    double ofGrowth(Distribution curve) {
        return this == MEAN ? 1 : curve.quantile(0.5);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String hint() {
        return hint;
    }
}

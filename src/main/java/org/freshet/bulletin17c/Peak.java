package org.freshet.bulletin17c;

import org.freshet.series.FlowRange;

/**
 * What is known of the peak of one year, or of several years that share that knowledge.
 *
 * @param index the place of its observation in the series, or {@link #UNNOTICED}
 * @param flow the range in which the peak lay
 * @param perception the range in which a peak would have been measured
 */
record Peak(int index, int years, FlowRange flow, FlowRange perception, boolean gauged) {
    /** The index of the years of a period in which no flood was noticed. */
    static final int UNNOTICED = -1;

    boolean exact() {
        return flow.low() == flow.high();
    }
}

package org.freshet.threshold;

import org.freshet.message.Refusal;

/** How the threshold is set. */
public sealed interface Threshold {
    /** At a stated flow. Only peaks strictly above it count. */
    record AtFlow(double flow) implements Threshold {
        public AtFlow {
            if (!Double.isFinite(flow)) {
                throw new Refusal("The threshold must be a finite number.");
            }
        }
    }

    /** At the flow that this many floods pass in an average year. Tied peaks can leave slightly fewer. */
    record PerYear(double events) implements Threshold {
        public PerYear {
            if (!(events > 0 && Double.isFinite(events))) {
                throw new Refusal("The number of floods a year must be above zero.");
            }
        }
    }
}

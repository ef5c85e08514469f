package org.freshet.region;

import java.util.List;
import org.freshet.message.Warning;

/**
 * A site's pooled curve from a region that has not been tested.
 *
 * @param stations how many were pooled
 */
public record PooledEstimate(PooledCurve curve, int stations, List<Warning> warnings) {
    public PooledEstimate {
        warnings = List.copyOf(warnings);
    }
}

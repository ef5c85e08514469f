package org.freshet.importer;

import java.util.List;
import org.freshet.series.AnnualSeries;

/** A record, and the rows of its source that could not be read. */
public record Reading(AnnualSeries series, List<UnreadRow> unread) {
    public Reading {
        unread = List.copyOf(unread);
    }

    /**
     * A row as it was typed.
     *
     * @param position its place among the observations and unread rows together, from 0
     */
    public record UnreadRow(int position, String year, String flow, String reason) {}
}

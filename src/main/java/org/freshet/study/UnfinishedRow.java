package org.freshet.study;

import org.freshet.series.Observation;

/**
 * A row of the grid that is not yet an observation, kept as typed so that saving loses nothing.
 *
 * @param position its place among all the rows, from 0
 * @param rest its flags, ticks and label; the year and value in it mean nothing
 * @param problem why it cannot be read; empty if it merely has no flow
 */
public record UnfinishedRow(int position, String year, String flow, Observation rest, String problem) {}

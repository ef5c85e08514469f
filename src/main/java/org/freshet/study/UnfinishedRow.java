package org.freshet.study;

/**
 * A row of the grid that is not yet an observation, kept as typed so that saving loses nothing.
 *
 * @param position its place among all the rows, from 0
 * @param problem why it cannot be read
 */
public record UnfinishedRow(int position, String year, String flow, String flags, String label, String problem) {}

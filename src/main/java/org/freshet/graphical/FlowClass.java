package org.freshet.graphical;

/**
 * One of the equal intervals into which the class method splits the flows.
 *
 * @param count the flows from {@code lower} up to but not including {@code upper}
 * @param flow the limit that is plotted: the lower for floods, the upper for low flows
 * @param probability the share of the record in this class or a more severe one
 */
public record FlowClass(double lower, double upper, int count, double flow, double probability) {}

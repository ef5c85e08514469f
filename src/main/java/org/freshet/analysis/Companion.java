package org.freshet.analysis;

import java.util.function.DoubleUnaryOperator;

/**
 * A further curve drawn beside a fit: its expected-probability curve, a component, or a rival.
 *
 * @param flow from the chance of an event at least as severe to the flow; NaN where the curve has none
 */
public record Companion(String title, DoubleUnaryOperator flow) {}

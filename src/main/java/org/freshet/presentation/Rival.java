package org.freshet.presentation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freshet.message.Warning;

/**
 * Another analysis's answer to the question that the frequency curve answers, for Compare to show beside the fits.
 *
 * @param flow from the chance of an event at least as severe in one year to the flow; NaN where it has none
 */
public record Rival(String title, DoubleUnaryOperator flow, List<Warning> warnings) {}

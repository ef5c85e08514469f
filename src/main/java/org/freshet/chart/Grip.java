package org.freshet.chart;

/**
 * Where a handle or a line can be taken hold of on the sheet.
 *
 * @param line whether it is a level line, which can be held anywhere, and on which only the window shows a knob
 */
public record Grip(String name, double x, double y, boolean line) {
    static final double KNOB_INSET = 7;

    double distance(double fromX, double fromY) {
        return line ? Math.abs(y - fromY) + 3 : Math.hypot(x - fromX, y - fromY);
    }
}

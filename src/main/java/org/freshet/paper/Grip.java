package org.freshet.paper;

/**
 * Where a handle or a line can be taken hold of on the sheet.
 *
 * @param x NaN for a level line, which can be held anywhere along its length
 */
public record Grip(String name, double x, double y) {
    public boolean line() {
        return Double.isNaN(x);
    }

    double distance(double fromX, double fromY) {
        return line() ? Math.abs(y - fromY) + 3 : Math.hypot(x - fromX, y - fromY);
    }
}

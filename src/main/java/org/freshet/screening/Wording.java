package org.freshet.screening;

import org.freshet.series.Unit;
import org.freshet.message.Figures;

/** Figures with their unit, as the findings state them. */
final class Wording {
    private Wording() {}

    static String flow(double flow, String unit) {
        return amount(Figures.flow(flow), unit);
    }

    /** A unit that starts with a figure, such as 10^8 m3, would otherwise run into the number. */
    static String amount(String figure, String unit) {
        if (unit.isEmpty()) {
            return figure;
        }
        return figure + (Character.isDigit(unit.charAt(0)) ? " × " : " ") + Unit.display(unit);
    }
}

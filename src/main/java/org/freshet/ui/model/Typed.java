package org.freshet.ui.model;

import java.util.List;
import java.util.regex.Pattern;
import org.freshet.estimate.BoundChoice;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them into the window. */
public final class Typed {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern SPACED = Pattern.compile("[-+]?\\d{1,3}(\\h\\d{3})+([.,]\\d*)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+,\\d*");

    private Typed() {}

    /** A number with either decimal mark. One like 7,170, which can be read two ways, is refused. */
    public static double number(String text) {
        return number(text, Double.NaN);
    }

    /** Like {@link #number(String)}, but 7,170 is read the way that lands within ten times of a typical value. */
    public static double number(String text, double typical) {
        String digits = text.strip().replace('−', '-');
        if (EITHER.matcher(digits).matches()) {
            return nearer(digits, typical);
        }
        if (GROUPED.matcher(digits).matches()) {
            digits = digits.replace(",", "");
        } else if (POINT_GROUPED.matcher(digits).matches()) {
            digits = digits.replace(".", "");
        } else if (SPACED.matcher(digits).matches()) {
            digits = digits.replaceAll("\\h", "");
        }
        digits = digits.replace(',', '.');
        if (!PLAIN.matcher(digits).matches() || Double.isInfinite(Double.parseDouble(digits))) {
            throw new Refusal(text.isBlank() ? "Enter a number." : "'" + text.strip() + "' is not a number.");
        }
        return Double.parseDouble(digits);
    }

    /** A number, or null for no text. */
    public static @Nullable Double optional(String text) {
        return text.isBlank() ? null : number(text);
    }

    public static int whole(String text) {
        double number = number(EITHER.matcher(text.strip()).matches() ? text.replace(",", "") : text);
        if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
            throw new Refusal("'" + text.strip() + "' is not a whole number.");
        }
        return (int) number;
    }

    /** A flow, "fit", or nothing for the usual bound. */
    public static BoundChoice bound(String text) {
        if (text.isEmpty()) {
            return BoundChoice.USUAL;
        }
        return text.equalsIgnoreCase("fit") ? BoundChoice.ESTIMATED : new BoundChoice.Fixed(number(text));
    }

    /** The items of a list, parted by spaces, semicolons, or commas with a space after them. */
    public static List<String> items(String text) {
        return Pattern.compile("[,;]?\\s+|;|,$")
                .splitAsStream(text.strip())
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static double nearer(String digits, double typical) {
        double large = Double.parseDouble(digits.replace(",", ""));
        double small = Double.parseDouble(digits.replace(',', '.'));
        for (double reading : new double[] {large, small}) {
            if (Math.abs(Math.log10(Math.abs(reading) / typical)) < 1) {
                return reading;
            }
        }
        throw new Refusal("'" + digits + "' could mean " + Numbers.exact(large) + " or " + Numbers.exact(small)
                + ". Type one of those.");
    }
}

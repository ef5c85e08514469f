package org.freshet.importer.column;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Numbers;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** The cells of one column that stand for a missing value, though they look like numbers or unknown words. */
final class MissingCodes {
    private static final Set<Double> USUAL =
            Set.of(-99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -9999.99, -99999.0, -999999.0);
    /** What archives use when they have no habit in common: -1, -9, -777, -8888 or the least short integer. */
    private static final Pattern CODE_LIKE = Pattern.compile("-(1|9+(\\.9+)?|77+|88+|3276[78])");
    /** No stage lies this far below its datum, unless others lie near it. */
    private static final double FAR_BELOW = -700;

    private final Column column;
    private final QuantityKind kind;
    private final List<String> stated;
    private final List<String> words = new ArrayList<>();
    private final Set<Double> numbers = new HashSet<>();
    private final Set<String> noted = new TreeSet<>();
    private @Nullable Set<Double> inferred;

    MissingCodes(Column column, List<String> ofFormat, List<String> stated, QuantityKind kind) {
        this.column = column;
        this.kind = kind;
        this.stated = stated;
        Stream.concat(ofFormat.stream(), stated.stream()).map(String::strip).forEach(code -> {
            NumberCell number = NumberCell.parse(code);
            if (number == null) {
                words.add(code);
            } else {
                numbers.add(number.value(number.needs() == DecimalMark.COMMA ? DecimalMark.COMMA : DecimalMark.POINT));
            }
        });
    }

    boolean isCode(String word) {
        return words.stream().anyMatch(word::equalsIgnoreCase);
    }

    boolean isCode(NumberCell cell, DecimalMark mark) {
        double value = cell.value(mark);
        boolean negative = cell.withPoint() < 0 || cell.withComma() < 0;
        if (!negative && numbers.isEmpty()) {
            return false;
        }
        boolean unusual = numbers.contains(value) || (negative && inferred(mark).contains(value));
        if (unusual) {
            noted.add(Numbers.exact(value));
        }
        return unusual || isUsual(cell);
    }

    void report(ReadingNotes notes) {
        stated.stream().filter(code -> !NumberCell.isNumber(code.strip())).forEach(noted::add);
        if (!noted.isEmpty()) {
            notes.assume("Taken as missing: " + SeriesWarnings.listed(noted) + ".");
        }
    }

    private static boolean isUsual(NumberCell cell) {
        return USUAL.contains(cell.withPoint()) || USUAL.contains(cell.withComma());
    }

    /** A tidal river has flows of -1 among other negative ones; a code has no such company. */
    private Set<Double> inferred(DecimalMark mark) {
        if (inferred == null) {
            Set<Double> codes = new HashSet<>();
            double lowest = 0;
            for (int i = 0; i < column.size(); i++) {
                NumberCell cell = column.text(i).startsWith("-") ? NumberCell.parse(column.text(i)) : null;
                double value = cell == null || isUsual(cell) ? 0 : cell.value(mark);
                if (value < 0 && CODE_LIKE.matcher(Numbers.exact(value)).matches()) {
                    codes.add(value);
                } else if (value < lowest && !numbers.contains(value)) {
                    lowest = value;
                }
            }
            boolean alone = lowest == 0 && !kind.mayBeNegative();
            double far = Math.min(FAR_BELOW, 2 * lowest);
            codes.removeIf(code -> !alone && code > far);
            inferred = codes;
        }
        return inferred;
    }
}

package org.freshet.importer.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freshet.importer.Ambiguity.Choice;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;

/** Decides a column's decimal mark from all its cells, and asks when they do not tell. */
public final class DecimalVote {
    /** What the rest of the source says about 7.170 and 7,170, for a column that holds nothing else. */
    public enum Hint {
        NONE,
        /** Commas separate the cells, so a point is likely decimal. */
        COMMA_SEPARATED,
        /** Semicolons or the language suggest that a point may group thousands. */
        CONTINENTAL,
        /** The format does not group thousands, though a spreadsheet that saved it again may have. */
        UNGROUPED,
        POINT,
        COMMA
    }

    /** After such a lead the count can stop: any cell that disagrees is refused when it is read. */
    private static final int DECISIVE_LEAD = 1000;

    private final Column column;
    private int points;
    private int commas;
    private int firstAmbiguous = -1;
    private int ambiguous;
    private int ambiguousPoints;
    private int endingInZero;
    private double logOfAmbiguous;
    private int plain;
    private double logOfPlain;

    private DecimalVote(Column column) {
        this.column = column;
        for (int i = 0; i < column.size() && Math.abs(points - commas) < DECISIVE_LEAD; i++) {
            NumberCell cell = NumberCell.parse(column.text(i));
            if (cell != null) {
                count(i, cell);
            }
        }
    }

    public static DecimalMark of(Column column, Hint hint, ReadOptions options, ReadingNotes notes) {
        if (options.decimal() != null) {
            return options.decimal();
        }
        DecimalVote vote = new DecimalVote(column);
        DecimalMark mark = vote.winner(hint, options, notes);
        if (vote.ambiguous > 0 && vote.points + vote.commas == 0 && hint != Hint.POINT) {
            notes.assume("'" + column.text(vote.firstAmbiguous) + "' is read as "
                    + vote.shown(vote.firstAmbiguous, mark) + "; stating the decimal mark changes that.");
        } else if (mark == DecimalMark.COMMA && vote.commas > 0) {
            notes.assume("The comma is the decimal mark.");
        }
        return mark;
    }

    private void count(int i, NumberCell cell) {
        if (cell.needs() != null) {
            points += cell.needs() == DecimalMark.POINT ? 1 : 0;
            commas += cell.needs() == DecimalMark.COMMA ? 1 : 0;
        } else if (cell.isAmbiguous()) {
            double small = Math.min(Math.abs(cell.withPoint()), Math.abs(cell.withComma()));
            firstAmbiguous = ambiguous++ == 0 ? i : firstAmbiguous;
            ambiguousPoints += small == Math.abs(cell.withPoint()) ? 1 : 0;
            endingInZero += Math.round(small * 1000) % 10 == 0 ? 1 : 0;
            logOfAmbiguous += Math.log10(small);
        } else if (cell.withPoint() > 0) {
            plain++;
            logOfPlain += Math.log10(cell.withPoint());
        }
    }

    private DecimalMark winner(Hint hint, ReadOptions options, ReadingNotes notes) {
        if (points + commas > 0 || ambiguous == 0) {
            return commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
        }

        if (hint == Hint.POINT || hint == Hint.COMMA) {
            return hint == Hint.POINT ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        // Beside 980, 7,170 is nearer as thousands; and whoever writes 7,170 for 7.17 also writes 12,000 for 12.
        boolean nearerAsThousands = plain > 0 && logOfPlain / plain > logOfAmbiguous / ambiguous + 1.5;
        if (hint == Hint.UNGROUPED && !nearerAsThousands) {
            return ambiguousPoints > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (ambiguousPoints == 0) {
            if (nearerAsThousands || (plain > 0 && endingInZero > 0)) {
                return DecimalMark.POINT;
            }
        } else if (ambiguousPoints == ambiguous) {
            if (nearerAsThousands && hint != Hint.COMMA_SEPARATED) {
                return DecimalMark.COMMA;
            }
            if (!nearerAsThousands && hint == Hint.COMMA_SEPARATED) {
                return DecimalMark.POINT;
            }
            if (hint == Hint.NONE && endingInZero < ambiguous && (plain == 0 || endingInZero == 0)) {
                notes.warn(
                        "decimal-mark",
                        "Every point has three digits after it, and is read as a decimal point. If '"
                                + column.text(firstAmbiguous) + "' means " + shown(firstAmbiguous, DecimalMark.COMMA)
                                + ", choose the decimal comma.",
                        new Remedy("Use the comma", Setting.DECIMAL, "comma"));
                return DecimalMark.POINT;
            }
        }
        throw question(options);
    }

    private OpenQuestion question(ReadOptions options) {
        List<Choice> choices = new ArrayList<>();
        for (DecimalMark mark : DecimalMark.values()) {
            List<String> preview = IntStream.range(firstAmbiguous, column.size())
                    .filter(i -> NumberCell.isNumber(column.text(i)))
                    .limit(5)
                    .mapToObj(i -> shown(i, mark))
                    .toList();
            choices.add(new Choice(mark.title(), preview, options.with(draft -> draft.decimal = mark)));
        }
        String withPoint = shown(firstAmbiguous, DecimalMark.POINT);
        String withComma = shown(firstAmbiguous, DecimalMark.COMMA);
        return new OpenQuestion(
                column.fault(
                        firstAmbiguous,
                        "could be " + withPoint + " or " + withComma + ", and no other value settles it. Choose the"
                                + " decimal point for the first, or the comma for the second."),
                "Is " + column.text(firstAmbiguous) + " the number " + withPoint + " or " + withComma + "?",
                choices,
                new Remedy("Use the point", Setting.DECIMAL, "point"),
                new Remedy("Use the comma", Setting.DECIMAL, "comma"));
    }

    private String shown(int i, DecimalMark mark) {
        return Numbers.exact(
                Objects.requireNonNull(NumberCell.parse(column.text(i))).value(mark));
    }
}

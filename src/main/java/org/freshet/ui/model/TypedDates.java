package org.freshet.ui.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.freshet.importer.text.TimeCell;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** Dates as people type and paste them into the grid. */
final class TypedDates {
    private TypedDates() {}

    /** A date that can be read only one way. */
    static LocalDate date(String text) {
        TimeCell cell = cell(text);
        if (cell == null) {
            throw new Refusal("'" + text + "' is not a date with its year. Type it like 1995-11-29 or 29 Nov 1995.");
        }
        if (cell.kind() == TimeCell.Kind.UNORDERED
                && Math.max(cell.first(), cell.second()) <= 12
                && cell.first() != cell.second()) {
            throw new Refusal("In '" + text + "' the day or the month could come first. Type it like 1995-11-29.");
        }
        boolean dayFirst = cell.kind() == TimeCell.Kind.UNORDERED && cell.first() > 12;
        try {
            return dayFirst
                    ? LocalDate.of(cell.year(), cell.second(), cell.first())
                    : LocalDate.of(cell.year(), cell.first(), cell.second());
        } catch (DateTimeException e) {
            throw new Refusal("There is no such day as '" + text + "'.", e);
        }
    }

    static boolean isDate(String text) {
        return cell(text) != null;
    }

    /** Writes dates such as 03/04/1990 year first, if others in their column show whether the day comes first. */
    static UnaryOperator<String> settledBy(List<String> column) {
        List<TimeCell> cells = column.stream()
                .map(TypedDates::cell)
                .filter(cell -> cell != null && cell.kind() == TimeCell.Kind.UNORDERED)
                .toList();
        boolean dayFirst = cells.stream().anyMatch(cell -> cell.first() > 12);
        boolean monthFirst = cells.stream().anyMatch(cell -> cell.second() > 12);
        return text -> {
            TimeCell cell = cell(text);
            if (cell == null || cell.kind() != TimeCell.Kind.UNORDERED || dayFirst == monthFirst) {
                return text;
            }
            return cell.year() + "-"
                    + (dayFirst ? cell.second() + "-" + cell.first() : cell.first() + "-" + cell.second());
        };
    }

    private static @Nullable TimeCell cell(String text) {
        TimeCell cell = TimeCell.parse(text.strip());
        boolean whole = cell != null
                && !cell.shortYear()
                && (cell.kind() == TimeCell.Kind.DATE || cell.kind() == TimeCell.Kind.UNORDERED);
        return whole ? cell : null;
    }
}

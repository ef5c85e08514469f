package org.freshet.importer.text;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds a text's delimiter: the one that leaves most of its digits in well-formed numbers and dates. */
final class DelimiterSearch {
    private static final int CELLS_TRIED = 40;
    private static final double AS_GOOD = 0.95;

    private final SourceText text;
    private final int[] rows;
    private final Map<Delimiter, List<List<String>>> splits = new EnumMap<>(Delimiter.class);

    private DelimiterSearch(SourceText text, int from, int to) {
        this.text = text;
        this.rows = Arrays.stream(CellGrid.sample(from, to))
                .filter(row -> !text.isComment(row) && Cells.digits(text.line(row)) > 0)
                .toArray();
    }

    /** The whole text, cut by the delimiter that suits these rows. */
    static DelimitedGrid detect(SourceText text, int from, int to) {
        return new DelimitedGrid(text, new DelimiterSearch(text, from, to).best());
    }

    private Delimiter best() {
        Delimiter best = Delimiter.NONE;
        double most = 0;
        Map<Delimiter, Double> scores = new EnumMap<>(Delimiter.class);
        for (Delimiter delimiter : Delimiter.values()) {
            double score = score(delimiter);
            if (score > 0.5 && !delimiter.isBlank() && delimiter.compareTo(Delimiter.BAR) <= 0 && isInMost(delimiter)) {
                return delimiter;
            }
            if (score > 0.5 && delimiter == Delimiter.COMMA && (hasYearsIn(0) || hasYearsIn(1))) {
                best = delimiter;
                most = score;
                scores.put(Delimiter.COMMA_SPACE, score(Delimiter.COMMA_SPACE));
                break;
            }
            scores.put(delimiter, score);
            if (score * AS_GOOD > most && valueRows(delimiter).stream().anyMatch(cells -> cells.size() > 1)) {
                best = delimiter;
                most = score;
            }
        }
        double whole = scores.getOrDefault(Delimiter.NONE, 0.0);
        if (most < whole * AS_GOOD || (whole >= 0.8 * most && best.canSplitNumbers() && cutsNumbers(best))) {
            return Delimiter.NONE;
        }
        Delimiter wider = best == Delimiter.COMMA ? Delimiter.COMMA_SPACE : Delimiter.WIDE_SPACES;
        boolean widerFits = best.canSplitNumbers() && scores.getOrDefault(wider, 0.0) >= most;
        return widerFits && isInMost(wider) && isBetter(wider, best) ? wider : best;
    }

    /** Commas both with and without a space are of two kinds. Single spaces are part of a cell if rows then match. */
    private boolean isBetter(Delimiter wider, Delimiter plain) {
        if (wider == Delimiter.COMMA_SPACE) {
            boolean joinsYears = hasYearsIn(0)
                    && valueRows(wider).stream().anyMatch(cells -> cells.get(0).contains(","));
            return !joinsYears && !valueRows(wider).equals(valueRows(plain));
        }
        return widths(wider) == 1 && widths(plain) > 1;
    }

    /** Whether lines such as 7,170 or 1 470 are one number each, not a year or a rank and a flow. */
    private boolean cutsNumbers(Delimiter delimiter) {
        List<List<String>> lines = valueRows(delimiter).stream()
                .filter(cells -> Cells.digits(cells.get(0)) > 0)
                .toList();
        List<List<String>> cut =
                lines.stream().filter(cells -> cells.size() > 1).toList();
        long millions = cut.stream().filter(cells -> cells.size() == 3).count();
        if (lines.size() < 2 || millions == lines.size() || cut.stream().anyMatch(cells -> cells.size() > 3)) {
            return false;
        }
        List<String> firsts = cut.stream().map(cells -> cells.get(0)).toList();
        List<String> seconds = cut.stream().map(cells -> cells.get(1)).toList();
        boolean keyed = YearPatterns.looksLikeYears(firsts)
                || YearPatterns.looksLikeYears(seconds)
                || (YearPatterns.counts(firsts) && cut.size() == lines.size())
                || new ColumnSample(0, "", firsts).isDates();
        return !(keyed && 2 * cut.size() >= lines.size()) && !hasTwoHeadings(delimiter);
    }

    /** Whether most lines have commas, and a year in this cell between them. */
    private boolean hasYearsIn(int column) {
        return isInMost(Delimiter.COMMA)
                && YearPatterns.isDense(valueRows(Delimiter.COMMA).stream()
                        .map(cells -> column < cells.size() ? cells.get(column) : "")
                        .toList());
    }

    private boolean hasTwoHeadings(Delimiter delimiter) {
        CellGrid grid = new DelimitedGrid(text, delimiter);
        int row = 0;
        while (row < grid.rows() && !NumberCell.isNumber(grid.cell(row, 0))) {
            row++;
        }
        if (row == 0 || grid.isComment(row - 1) || grid.width(row - 1) != 2) {
            return false;
        }
        ColumnRole first = ColumnRole.of(grid.cell(row - 1, 0));
        boolean besideFlow = first != ColumnRole.UNKNOWN && first != ColumnRole.FLOW && first != ColumnRole.VALUE;
        boolean unitFollows = Cells.isUnit(grid.cell(row - 1, 1));
        return !unitFollows
                && (besideFlow
                        || (delimiter == Delimiter.COMMA && !text.line(row - 1).contains(", ")));
    }

    private double score(Delimiter delimiter) {
        long all = 0;
        long understood = 0;
        for (List<String> cells : cells(delimiter)) {
            for (String cell : cells) {
                int digits = Math.min(Cells.digits(cell), 3 * CELLS_TRIED);
                all += digits;
                understood += digits > 0 && Cells.isValue(cell) ? digits : 0;
            }
        }
        return all == 0 ? 0 : (double) understood / all;
    }

    private boolean isInMost(Delimiter delimiter) {
        return cells(delimiter).stream()
                        .filter(cells -> cells.size() > 1
                                && (delimiter != Delimiter.COMMA_SPACE
                                        || !cells.get(1).isEmpty()))
                        .count()
                > 0.6 * rows.length;
    }

    private long widths(Delimiter delimiter) {
        return valueRows(delimiter).stream()
                .filter(cells -> cells.size() > 1 && Cells.digits(cells.get(0)) > 0)
                .map(List::size)
                .distinct()
                .count();
    }

    /** The lines that are not prose. */
    private List<List<String>> valueRows(Delimiter delimiter) {
        return cells(delimiter).stream()
                .filter(cells -> {
                    long values = cells.stream().filter(Cells::isValue).count();
                    return values > 0
                            && (!delimiter.isBlank() || 2 * values > cells.size() || Cells.digits(cells.get(0)) > 0);
                })
                .toList();
    }

    private List<List<String>> cells(Delimiter delimiter) {
        return splits.computeIfAbsent(delimiter, key -> {
            CellGrid grid = new DelimitedGrid(text, delimiter);
            return Arrays.stream(rows)
                    .mapToObj(row -> grid.cells(row, CELLS_TRIED))
                    .toList();
        });
    }
}

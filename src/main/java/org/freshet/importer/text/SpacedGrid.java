package org.freshet.importer.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A table laid out with spaces, where an empty cell leaves no mark and a heading may be several words. A row with the
 * wrong number of words is matched to the columns by where its words stand.
 */
public final class SpacedGrid implements CellGrid {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern PHRASE = Pattern.compile("\\S+(?: \\S+)*");
    private static final Pattern HEADING = Pattern.compile("(?i)(?:(?:water|peak|annual|max\\w*|min\\w*|mean|daily|low"
            + "|return|gau?ge|\\d+-day) (?=[^(\\[]))*\\S+(?: (?:of|de|du) \\S+)?(?: [(\\[][^)\\]]*[)\\]])?");

    private final DelimitedGrid words;
    private final SourceText text;
    private final Pattern word;
    private final int columns;
    private final int usualNumbers;
    /** Where each column starts and ends; empty if the rows do not line up. */
    private final List<int[]> spans = new ArrayList<>();

    private SpacedGrid(DelimitedGrid words, int[] rows) {
        this.words = words;
        this.text = words.text();
        this.word = words.delimiter() == Delimiter.SPACES ? WORD : PHRASE;
        this.columns = Arrays.stream(rows).map(words::width).max().orElse(0);
        this.usualNumbers = Arrays.stream(rows).map(this::numbers).sorted().toArray()[rows.length / 2];
        BitSet inked = new BitSet();
        for (int row : rows) {
            word.matcher(line(row)).results().forEach(found -> inked.set(found.start(), found.end()));
        }
        for (int from = inked.nextSetBit(0); from >= 0; from = inked.nextSetBit(inked.nextClearBit(from))) {
            spans.add(new int[] {from, inked.nextClearBit(from)});
        }
        // Words one space apart stand in line only by chance.
        boolean padded = Arrays.stream(rows).anyMatch(row -> line(row).strip().contains("  "));
        if (spans.size() != columns || !padded) {
            spans.clear();
        }
    }

    public static CellGrid of(DelimitedGrid words, int from, int to) {
        int[] rows = Arrays.stream(CellGrid.sample(from, to))
                .filter(row -> !words.isComment(row) && Cells.isValue(words.cell(row, 0)))
                .filter(row -> words.cells(row, 40).stream()
                                .filter(SpacedGrid::isProse)
                                .count()
                        < 3)
                .toArray();
        boolean list =
                Arrays.stream(rows).anyMatch(row -> words.text().line(row).length() >= SourceText.LONGEST);
        return rows.length < 2 || list ? words : new SpacedGrid(words, rows);
    }

    @Override
    public int rows() {
        return words.rows();
    }

    @Override
    public int width(int row) {
        return isPlain(row) ? words.width(row) : arranged(row).size();
    }

    @Override
    public String cell(int row, int column) {
        if (isPlain(row)) {
            return words.cell(row, column);
        }
        List<String> cells = arranged(row);
        return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public String place(int row, int column) {
        return words.place(row, column);
    }

    @Override
    public boolean isComment(int row) {
        return words.isComment(row);
    }

    @Override
    public Delimiter delimiter() {
        return words.delimiter();
    }

    @Override
    public boolean isAdrift(int row) {
        return spans.isEmpty() && words.width(row) > 1 && words.width(row) < usualNumbers;
    }

    @Override
    public String sentence(int row) {
        return words.sentence(row);
    }

    private boolean isPlain(int row) {
        boolean fits = words.width(row) == columns;
        return Cells.isValue(words.cell(row, 0)) ? fits || spans.isEmpty() : fits && !words.isComment(row);
    }

    private List<String> arranged(int row) {
        String line = words.isComment(row) ? line(row).replaceFirst("[#%]", " ") : line(row);
        if (!Cells.isValue(words.cell(row, 0))) {
            for (Pattern pattern : List.of(PHRASE, WORD, HEADING)) {
                List<String> found =
                        pattern.matcher(line).results().map(MatchResult::group).toList();
                if (found.size() == columns || (found.size() == usualNumbers && spans.isEmpty())) {
                    return found;
                }
            }
            if (spans.isEmpty()) {
                return numbers(row) > 0 ? words.cells(row, columns + 1) : List.of(line.strip());
            }
        }
        String[] cells = new String[columns];
        Arrays.fill(cells, "");
        (numbers(row) > 0 ? word : PHRASE).matcher(line).results().forEach(found -> {
            int column = nearest(found);
            cells[column] = (cells[column] + " " + found.group()).strip();
        });
        return List.of(cells);
    }

    private int nearest(MatchResult found) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int column = 0; column < columns; column++) {
            int[] span = spans.get(column);
            int distance = Math.max(0, Math.max(span[0] - found.end() + 1, found.start() - span[1] + 1));
            if (distance < least) {
                best = column;
                least = distance;
            }
        }
        return best;
    }

    private int numbers(int row) {
        return (int) words.cells(row, SourceText.LONGEST).stream()
                .filter(Cells::isValue)
                .count();
    }

    private String line(int row) {
        return text.line(row).replace("\t", "  ");
    }

    private static boolean isProse(String cell) {
        return cell.length() > 2 && Cells.digits(cell) == 0 && !NumberCell.isMissing(cell) && MonthNames.of(cell) == 0;
    }
}

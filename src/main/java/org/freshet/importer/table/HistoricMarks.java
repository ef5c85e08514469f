package org.freshet.importer.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;

/** A column that tells historic floods from gauged ones: by yes and no under such a heading, or by the word itself. */
record HistoricMarks(ColumnSample column, Pattern historic) {
    private static final String WORD = "(hist(oric(al)?|ori(que|c[oa]|sch)|\\.)?|pala?eo)";
    private static final String GAUGED = "(systematic|gau?ged)";
    private static final Pattern SAYS_SO = Pattern.compile(WORD + "[ -]?(floods?|peaks?|events?|estimate|data)?");
    private static final Pattern YES = Pattern.compile("y|yes|t|true|1([.,]0)?|x|\\*|oui|si|sim|ja|vrai|wahr");
    private static final Pattern NO = Pattern.compile("n|no|f|false|0([.,]0)?|non|nao|nein|faux|falsch");

    static Optional<HistoricMarks> among(List<ColumnSample> columns) {
        return columns.stream().map(HistoricMarks::of).flatMap(Optional::stream).findFirst();
    }

    boolean isHistoric(String cell) {
        return historic.matcher(ColumnRole.plain(cell)).matches();
    }

    private static Optional<HistoricMarks> of(ColumnSample column) {
        String heading = ColumnRole.plain(column.heading().replaceAll("(?<=[a-z])(?=[A-Z])|_", " "));
        List<String> cells = column.cells().stream()
                .map(ColumnRole::plain)
                .filter(cell -> !cell.isEmpty())
                .toList();
        long answers = cells.stream()
                .filter(YES.asMatchPredicate().or(NO.asMatchPredicate()))
                .count();
        boolean answered = 2 * answers > cells.size();
        Pattern historic = null;
        if (heading.matches("(.* )?" + WORD + "\\b.*")
                && (answered || cells.contains("h") || cells.stream().anyMatch(SAYS_SO.asMatchPredicate()))) {
            historic = Pattern.compile(YES + "|h|" + SAYS_SO);
        } else if (heading.matches("(is )?" + GAUGED + "\\b.*") && answered) {
            historic = NO;
        } else if (cells.contains("h")
                && cells.contains("s")
                && cells.stream().distinct().count() == 2
                && column.role() != ColumnRole.UNKNOWN
                && !heading.matches(".*(season|saison|caus).*")) {
            historic = Pattern.compile("h");
        } else {
            // Where most rows say so, the word only tells a measured record from a projected one.
            long saying = cells.stream().filter(SAYS_SO.asMatchPredicate()).count();
            historic = saying > 0
                            && 2 * saying < column.cells().size()
                            && !heading.matches(".*(scenario|period|experiment).*")
                    ? SAYS_SO
                    : null;
        }
        return Optional.ofNullable(historic).map(marks -> new HistoricMarks(column, marks));
    }
}

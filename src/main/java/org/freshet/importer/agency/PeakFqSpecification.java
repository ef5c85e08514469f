package org.freshet.importer.agency;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;

/** A PeakFQ specification, a .psf file. It holds settings and no peaks, but names the file that does. */
public final class PeakFqSpecification implements RecordFormat {
    private static final Pattern INPUT =
            Pattern.compile("(?i)\\W*I[\\s,;]+(?:ASCII?|WATSTORE|RDB|WDM)[\\s,;]+(.*?)[\\s,;\"]*");

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        int row = page.find(INPUT.asMatchPredicate());
        if (row < 0 && page.find(line -> line.matches("\\W*pcpt_thresh\\b.*")) < 0) {
            return List.of();
        }
        Matcher input = INPUT.matcher(row < 0 ? "" : page.grid().text().line(row));
        throw new Refusal("This is a PeakFQ specification, which holds settings and no peaks. Open the peak file that "
                + (input.matches() ? "it names: " + input.group(1) : "goes with it") + ".");
    }
}

package org.freshet.importer.agency;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.HeadingRow;

/** The station names in the comments of a USGS RDB file. */
final class UsgsSites {
    private static final Pattern SITE = Pattern.compile("[A-Z]{3,5} ([0-9]{8,15}) (.+)");

    private final Map<String, String> names = new HashMap<>();

    UsgsSites(HeadingRow header) {
        CellGrid grid = header.grid();
        for (int row = 0; row < header.row(); row++) {
            Matcher site = SITE.matcher(grid.sentence(row));
            if (site.matches()) {
                names.putIfAbsent(site.group(1), site.group(2));
            }
        }
    }

    /** A spreadsheet drops the zero that starts most station numbers. */
    static String id(String written) {
        return written.length() == 7 && Cells.digits(written) == 7 ? "0" + written : written;
    }

    String name(String id) {
        return names.getOrDefault(id, "");
    }
}

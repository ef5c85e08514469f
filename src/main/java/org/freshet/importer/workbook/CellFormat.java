package org.freshet.importer.workbook;

import java.util.Locale;
import java.util.regex.Pattern;
import org.freshet.series.Unit;

/**
 * What a workbook's number format says about a cell.
 *
 * @param before the sign of a limit, &lt; or &gt;, if it shows one before the number
 * @param after a space and the unit of flow, if it shows one after the number
 */
record CellFormat(boolean date, String before, String after) {
    static final CellFormat PLAIN = new CellFormat(false, "", "");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");

    static CellFormat of(String format) {
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if (!codes.contains("general") && !codes.contains("#") && codes.matches(".*[dmyh].*")) {
            return new CellFormat(true, "", "");
        }
        // A condition makes the words apply to some numbers only, and a last comma shows thousands.
        if (format.matches(".*\\[[<>=].*") || codes.matches(".*[0#],(?![0#]).*")) {
            return PLAIN;
        }
        String shown = format.replaceFirst(";.*", "").replaceAll("[\"\\\\]", "").strip();
        String words = shown.replaceFirst("^[<> ]*(?i:general|[0#,.]+)", "").strip();
        return new CellFormat(
                false,
                shown.matches("[<>].*") ? shown.substring(0, 1) : "",
                Unit.recognise(words).map(unit -> " " + unit.id()).orElse(""));
    }
}

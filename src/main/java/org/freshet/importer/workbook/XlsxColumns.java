package org.freshet.importer.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Which columns of an .xlsx workbook are hidden, which the library that reads its cells does not tell. */
final class XlsxColumns {
    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w+:)?Relationship\\s[^<>]*>");
    private static final Pattern COLUMN = Pattern.compile("<(?:\\w+:)?col\\s[^<>]*>");
    /** Columns are described before any cell. */
    private static final int BYTES_INSPECTED = 1 << 16;

    private static final int MOST_COLUMNS = 16_384;

    private final ZipFile zip;
    private final Map<String, String> parts = new HashMap<>();

    XlsxColumns(ZipFile zip) throws IOException {
        this.zip = zip;
        for (String tag : tags("xl/_rels/workbook.xml.rels", RELATIONSHIP)) {
            String target = attribute(tag, "Target");
            parts.put(attribute(tag, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        }
    }

    /** Counted from 0. */
    BitSet hidden(String sheetId) throws IOException {
        BitSet hidden = new BitSet();
        for (String tag : tags(parts.getOrDefault(sheetId, ""), COLUMN)) {
            if (attribute(tag, "hidden").matches("1|true")) {
                hidden.set(
                        Integer.parseInt(attribute(tag, "min")) - 1,
                        Math.min(MOST_COLUMNS, Integer.parseInt(attribute(tag, "max"))));
            }
        }
        return hidden;
    }

    private List<String> tags(String part, Pattern tag) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            return List.of();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return tag.matcher(new String(in.readNBytes(BYTES_INSPECTED), StandardCharsets.UTF_8))
                    .results()
                    .map(MatchResult::group)
                    .toList();
        }
    }

    private static String attribute(String tag, String name) {
        Matcher value = Pattern.compile("\\s" + name + "=[\"']([^\"']*)").matcher(tag);
        return value.find() ? value.group(1) : "";
    }
}

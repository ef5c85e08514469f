package org.freshet.importer.workbook;

import java.io.InputStream;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.NumberCell;
import org.freshet.message.Progress;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** The cells of an OpenDocument spreadsheet, streamed: the libraries for it hold the whole document as a tree. */
final class OdsCells {
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 2000;

    private final XMLStreamReader xml;
    private final Workbooks into;
    private final Set<String> hiddenStyles = new HashSet<>();

    private OdsCells(XMLStreamReader xml, Workbooks into) {
        this.xml = xml;
        this.into = into;
    }

    static void copy(InputStream content, Workbooks into) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        new OdsCells(factory.createXMLStreamReader(content), into).document();
    }

    private void document() throws XMLStreamException {
        String style = "";
        while (nextWithin("document-content")) {
            switch (xml.getLocalName()) {
                case "style" -> style = attribute("name");
                case "table-properties" -> {
                    if (attribute("display").equals("false")) {
                        hiddenStyles.add(style);
                    }
                }
                case "table" -> sheet();
                default -> Progress.stopIfCancelled();
            }
        }
    }

    private void sheet() throws XMLStreamException {
        String name = attribute("name");
        boolean visible = !hiddenStyles.contains(attribute("style-name"));
        int row = 0;
        int column = 0;
        while (nextWithin("table")) {
            if (xml.getLocalName().equals("table-column")) {
                int end = Math.min(MOST_COLUMNS, column + count("number-columns-repeated"));
                into.doubts.hiddenColumns.set(column, end, isHidden());
                column = end;
            } else if (xml.getLocalName().equals("table-row")) {
                row = rows(row);
            }
        }
        into.endSheet(name, visible);
    }

    /** Copies a row as often as it is repeated, and gives the next one's number. A million empty ones cost nothing. */
    private int rows(int first) throws XMLStreamException {
        int end = Math.min(2 * Limits.ROWS, first + count("number-rows-repeated"));
        boolean hidden = isHidden();
        List<IntConsumer> cells = new ArrayList<>();
        int column = 0;
        while (nextWithin("table-row")) {
            if (xml.getLocalName().endsWith("table-cell")) {
                column = cells(column, cells);
            }
        }
        for (int row = first; row < end && !cells.isEmpty(); row++) {
            if (hidden) {
                into.doubts.hideRow(row);
            }
            for (IntConsumer cell : cells) {
                cell.accept(row);
            }
        }
        return end;
    }

    /** Adds what writes this cell and its repeats into a row, and gives the next column. */
    private int cells(int first, List<IntConsumer> cells) throws XMLStreamException {
        int end = Math.min(MOST_COLUMNS + 1, first + count("number-columns-repeated"));
        String number = attribute("value");
        String date = attribute("date-value");
        String time = attribute("time-value");
        String formula = attribute("value-type").isEmpty() ? attribute("formula") : "";
        boolean error = isError();
        String shown = text(xml.getLocalName());
        // A formula that was never calculated must not pass for a missing value, as one that gives "" may.
        String words = shown == null ? formula : shown;
        if (!date.isEmpty()) {
            words = date.replace("T00:00:00", "");
        } else if (!time.isEmpty()) {
            words = LocalTime.MIDNIGHT.plus(Duration.parse(time)).toString();
        }
        if (words.isBlank() && number.isEmpty()) {
            return end;
        }
        if (end > MOST_COLUMNS) {
            throw Workbooks.tooLarge("has more than 16,384 columns");
        }
        String text = words;
        for (int at = first; at < end; at++) {
            int column = at;
            cells.add(
                    number.isEmpty() || error
                            ? row -> into.words(row, column, text)
                            : row -> into.number(row, column, Double.parseDouble(number), format(text), false));
        }
        return end;
    }

    /** The cell's paragraphs, without those of a comment on it; null if it has none. */
    private @Nullable String text(String cell) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean any = false;
        boolean inComment = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(cell)) {
            if (xml.hasName() && xml.getLocalName().matches("annotation|frame|custom-shape")) {
                inComment = xml.isStartElement();
            } else if (!inComment && text.length() < LONGEST_TEXT) {
                any |= xml.isStartElement();
                boolean space = xml.isStartElement() && xml.getLocalName().matches("p|s|tab|line-break");
                text.append(xml.isCharacters() ? xml.getText() : space ? " " : "");
            }
        }
        return any ? text.toString().strip() : null;
    }

    /** A number format that shows what this text has round its number: the sign of a limit, or a unit of flow. */
    private static @Nullable String format(String shown) {
        NumberCell cell = NumberCell.parse(shown);
        if (cell == null) {
            return null;
        }
        Unit unit = cell.unit();
        return (cell.flag().matches("[<>].*") ? cell.flag().substring(0, 1) : "") + "0"
                + (unit == null ? "" : "\" " + unit.id() + "\"");
    }

    /** Moves to the next element that starts before this one ends. */
    private boolean nextWithin(String element) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(element)) {
                return false;
            }
        }
        return true;
    }

    /** LibreOffice says so in a second attribute of the same name, and may give the value as 0. */
    private boolean isError() {
        return IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equals("value-type")
                        && xml.getAttributeValue(i).equals("error"));
    }

    private boolean isHidden() {
        return attribute("visibility").matches("collapse|filter");
    }

    private int count(String name) {
        return attribute(name).isEmpty()
                ? 1
                : Math.max(1, Math.min(2 * Limits.ROWS, Integer.parseInt(attribute(name))));
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}

package org.freshet.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Set;

/** Lays out a study for reading and for comparing line by line: a setting or a year a line, numbers ten a line. */
final class StudyLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int NUMBERS_A_LINE = 10;
    private static final Set<String> NUMBER_LISTS = Set.of("return_periods", "flows", "highest", "lowest", "durations");

    private static final Set<String> RECORD_LISTS = Set.of("causes", "others");

    private StudyLayout() {}

    static String of(String json) {
        JsonFactory factory = new JsonFactory();
        StringWriter text = new StringWriter();
        try (JsonParser in = factory.createParser(json);
                JsonGenerator out = factory.createGenerator(text).setPrettyPrinter(new StudyLayout())) {
            while (in.nextToken() != null) {
                if (in.currentToken().isNumeric()) {
                    out.writeNumber(in.getText());
                } else {
                    out.copyCurrentEvent(in);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        separate(out, "", 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        out.writeRaw(',');
        separate(out, " ", 0);
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        close(out, entries, '}');
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
        separate(out, "", 0);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(',');
        JsonStreamContext list = out.getOutputContext();
        if (holdsNumbers(list) && list.getCurrentIndex() % NUMBERS_A_LINE == 0) {
            out.writeRaw(newLine(list.getNestingDepth()));
        } else {
            separate(out, " ", 0);
        }
    }

    @Override
    public void writeEndArray(JsonGenerator out, int entries) throws IOException {
        close(out, entries, ']');
    }

    private static void close(JsonGenerator out, int entries, char bracket) throws IOException {
        if (entries > 0) {
            separate(out, "", 1);
        }
        out.writeRaw(bracket);
    }

    private static void separate(JsonGenerator out, String withinLine, int outdent) throws IOException {
        JsonStreamContext place = out.getOutputContext();
        out.writeRaw(holdsNumbers(place) || inRow(place) ? withinLine : newLine(place.getNestingDepth() - outdent));
    }

    private static String newLine(int depth) {
        return "\n" + "  ".repeat(depth);
    }

    private static boolean holdsNumbers(JsonStreamContext place) {
        return place.inArray() && NUMBER_LISTS.contains(name(place));
    }

    /** An entry of a list is a row, unless it is a whole record. */
    private static boolean inRow(JsonStreamContext place) {
        JsonStreamContext parent = place.getParent();
        return !parent.inRoot() && ((parent.inArray() && !RECORD_LISTS.contains(name(parent))) || inRow(parent));
    }

    private static String name(JsonStreamContext list) {
        return String.valueOf(list.getParent().getCurrentName());
    }
}

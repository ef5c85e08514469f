package org.freshet.settings;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** A value in a study file. It knows its place there, so that a refusal can name it. */
public final class SavedValue {
    private static final Set<String> SPELLED_NUMBERS = Set.of("Infinity", "-Infinity", "NaN", "-0.0");

    private final String place;
    private final @Nullable Object value;
    private final Set<String> asked = new HashSet<>();

    private SavedValue(String place, @Nullable Object value) {
        this.place = place;
        this.value = value;
    }

    /** What to write for a number: itself, or its name where JSON has no way to keep it. */
    public static @Nullable Object exact(@Nullable Double number) {
        return number != null && (!Double.isFinite(number) || number.equals(-0.0)) ? number.toString() : number;
    }

    public static SavedValue parse(byte[] bytes) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser in = factory.createParser(bytes)) {
            if (in.nextToken() == null) {
                throw new Refusal("it is empty.");
            }
            Object top = tree(in);
            if (in.nextToken() != null) {
                throw new Refusal(
                        "more follows its end, at line " + in.currentLocation().getLineNr() + ".");
            }
            return new SavedValue("", top);
        } catch (IOException e) {
            JsonLocation at = e instanceof JacksonException bad ? bad.getLocation() : null;
            throw new Refusal(
                    "it is cut short or garbled" + (at == null ? "." : " at line " + at.getLineNr() + "."), e);
        }
    }

    private static @Nullable Object tree(JsonParser in) throws IOException {
        JsonToken token = in.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                in.nextToken();
                fields.put(name, tree(in));
            }
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> entries = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                entries.add(tree(in));
            }
            return entries;
        }
        if (token.isNumeric()) {
            return in.getNumberValue();
        }
        return token.isBoolean() ? Boolean.valueOf(in.getBooleanValue()) : in.getValueAsString();
    }

    /** A field that must be there, though it may be null. */
    public SavedValue get(String name) {
        SavedValue field = optional(name);
        if (!fields().containsKey(name)) {
            throw field.wrong("is missing");
        }
        return field;
    }

    boolean has(String name) {
        return fields().containsKey(name);
    }

    /** A field that counts as null when it is left out. */
    public SavedValue optional(String name) {
        asked.add(name);
        return new SavedValue(place.isEmpty() ? name : place + "." + name, fields().get(name));
    }

    public <T> T or(T usual, Function<SavedValue, T> reading) {
        return value == null ? usual : reading.apply(this);
    }

    public <T> @Nullable T orNull(Function<SavedValue, T> reading) {
        return value == null ? null : reading.apply(this);
    }

    /** Reads an object whole: a field that the reading passes over, perhaps misspelt, would be lost in silence. */
    public <T> T object(Function<SavedValue, T> reading) {
        T result = reading.apply(this);
        for (Object name : fields().keySet()) {
            if (!asked.contains(name.toString())) {
                throw optional(name.toString()).wrong("is not a field of a study");
            }
        }
        return result;
    }

    public <T> @Nullable T objectOrNull(Function<SavedValue, T> reading) {
        return value == null ? null : object(reading);
    }

    public <T> List<T> objects(Function<SavedValue, T> reading) {
        return list(entry -> entry.object(reading));
    }

    <T> List<T> list(Function<SavedValue, T> reading) {
        if (!(value instanceof List<?> entries)) {
            throw wrong("should be a list");
        }
        return IntStream.range(0, entries.size())
                .mapToObj(at -> reading.apply(new SavedValue(place + "[" + (at + 1) + "]", entries.get(at))))
                .toList();
    }

    boolean isText() {
        return value instanceof String;
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw wrong("should be text in quotes");
    }

    boolean truth() {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw wrong("should be true or false");
    }

    public double number() {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof String name && SPELLED_NUMBERS.contains(name)) {
            return Double.parseDouble(name);
        }
        throw wrong("should be a number");
    }

    public int whole() {
        if (value instanceof Integer whole) {
            return whole;
        }
        throw wrong("should be a whole number");
    }

    long longWhole() {
        return value instanceof Long whole ? whole : whole();
    }

    public LocalDate date() {
        try {
            return LocalDate.parse(text());
        } catch (DateTimeException e) {
            throw wrong("should be a date such as 1965-04-30");
        }
    }

    public MonthDay day() {
        try {
            return MonthDay.parse("--" + text());
        } catch (DateTimeException e) {
            throw wrong("should be a month and day such as 10-01");
        }
    }

    public <E extends Named> E named(E[] catalogue) {
        String id = text();
        try {
            return Named.byId(catalogue, id);
        } catch (Refusal e) {
            throw new Refusal("at " + place + ", " + e.getMessage(), e);
        }
    }

    public Refusal wrong(String fault) {
        return new Refusal((place.isEmpty() ? "it" : place) + " " + fault + ".");
    }

    private Map<?, ?> fields() {
        if (value instanceof Map<?, ?> fields) {
            return fields;
        }
        throw wrong("should be an object in braces");
    }
}

package org.freshet.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.freshet.message.Named;
import org.freshet.message.Warning;
import org.jspecify.annotations.Nullable;

/** JSON from maps, lists, strings, numbers and booleans. Numbers are unrounded; one that is not finite is null. */
public final class Json {
    /** Jackson's own way of writing doubles is quicker than that of JDK 17, and gives the same digits on every JDK. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    /** An object whose fields keep the order in which they are put. */
    public static final class Fields {
        private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

        private Fields() {}

        public Fields put(String name, @Nullable Object value) {
            values.put(name, value);
            return this;
        }

        /** Puts an array with one entry for each item. */
        public <T> Fields put(String name, List<T> items, Function<T, Object> entry) {
            return put(name, items.stream().map(entry).toList());
        }

        public Map<String, @Nullable Object> values() {
            return Collections.unmodifiableMap(values);
        }

        public Fields putAll(Fields others) {
            values.putAll(others.values);
            return this;
        }

        /** Puts the field that every command's object ends with. */
        public Fields warnings(List<Warning> warnings) {
            return put(
                    "warnings",
                    warnings,
                    each -> object().put("code", each.code()).put("message", each.message()));
        }
    }

    public static Fields object() {
        return new Fields();
    }

    /** The object on one line. */
    public static String text(Fields object) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Fields fields) {
            write(json, fields.values);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object entry : list) {
                write(json, entry);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            write(json, number.doubleValue());
        } else if (value instanceof Named named) {
            json.writeString(named.id());
        } else {
            json.writeObject(value);
        }
    }

    private static void write(JsonGenerator json, double number) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            json.writeNumber((long) number);
        } else {
            json.writeNumber(number);
        }
    }
}

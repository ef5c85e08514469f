package org.freshet.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freshet.export.Json;

/**
 * The settings of one analysis. Each is declared here once, with its name in a study file, its {@link Form} and its
 * place in the record {@code T}; saving, opening, converting units and writing a command all follow from that.
 */
public final class Section<T> {
    private final String name;
    private final Class<T> type;
    private final T usual;
    private final List<Field<T, ?>> fields;

    /** With no name, the value is an object whose fields stand among the section's own. */
    private record Field<T, V>(
            String name, Form<V> form, Function<T, V> get, BiFunction<T, V, T> set, boolean required) {
        void write(T settings, T usual, Json.Fields json) {
            Object value = form.json().apply(get.apply(settings));
            if (name.isEmpty() && value instanceof Json.Fields inner) {
                json.putAll(inner);
            } else if (required || !Objects.equals(get.apply(settings), get.apply(usual))) {
                json.put(name, value);
            }
        }

        T read(T settings, SavedValue saved) {
            return required || saved.has(name)
                    ? set.apply(settings, form.reading().apply(name.isEmpty() ? saved : saved.get(name)))
                    : settings;
        }

        T converted(T settings, UnitChange change) {
            V value = form.converting().apply(get.apply(settings), change);
            return Objects.equals(value, get.apply(settings)) ? settings : set.apply(settings, value);
        }
    }

    private Section(String name, Class<T> type, T usual, List<Field<T, ?>> fields) {
        this.name = name;
        this.type = type;
        this.usual = usual;
        this.fields = fields;
    }

    public static <T> Section<T> of(String name, Class<T> type, T usual) {
        return new Section<>(name, type, usual, List.of());
    }

    /** With a setting that every file holds. Settings are read in the order of their declaring. */
    public <V> Section<T> with(String field, Form<V> form, Function<T, V> get, BiFunction<T, V, T> set) {
        return with(new Field<>(field, form, get, set, true));
    }

    /** With a setting that is saved only when it is not the usual one, so that older files need no migration. */
    public <V> Section<T> withOptional(String field, Form<V> form, Function<T, V> get, BiFunction<T, V, T> set) {
        return with(new Field<>(field, form, get, set, false));
    }

    private Section<T> with(Field<T, ?> field) {
        return new Section<>(
                name,
                type,
                usual,
                Stream.concat(fields.stream(), Stream.of(field)).toList());
    }

    /** Its settings among a study's, which are kept by name and only where they are not the usual ones. */
    public T in(Map<String, Object> all) {
        return type.cast(all.getOrDefault(name, usual));
    }

    /** A study's settings with these in its place. */
    public Map<String, Object> put(Map<String, Object> all, T settings) {
        Map<String, Object> changed = new HashMap<>(all);
        changed.compute(name, (key, old) -> settings.equals(usual) ? null : settings);
        return changed;
    }

    public Json.Fields json(T settings) {
        Json.Fields json = Json.object();
        fields.forEach(field -> field.write(settings, usual, json));
        return json;
    }

    /** Writes its part of a file. A section of optional settings that are all as usual has none. */
    public void write(Map<String, Object> all, Json.Fields file) {
        if (required() || all.containsKey(name)) {
            file.put(name, json(in(all)));
        }
    }

    /** A study's settings with those from its part of a file. */
    public Map<String, Object> read(Map<String, Object> all, SavedValue file) {
        return required() || file.has(name) ? put(all, file.get(name).object(this::read)) : all;
    }

    public Map<String, Object> converted(Map<String, Object> all, UnitChange change) {
        T settings = in(all);
        for (Field<T, ?> field : fields) {
            settings = field.converted(settings, change);
        }
        return put(all, settings);
    }

    private T read(SavedValue saved) {
        T settings = usual;
        for (Field<T, ?> field : fields) {
            settings = field.read(settings, saved);
        }
        return settings;
    }

    private boolean required() {
        return fields.stream().anyMatch(Field::required);
    }
}

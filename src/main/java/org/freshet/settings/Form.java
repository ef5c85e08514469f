package org.freshet.settings;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.freshet.message.Named;
import org.jspecify.annotations.Nullable;

/** How one kind of value is saved, read again, and carried through a change of unit. */
public record Form<V>(
        Function<V, @Nullable Object> json, Function<SavedValue, V> reading, BiFunction<V, UnitChange, V> converting) {
    public static final Form<Double> NUMBER = of(SavedValue::exact, SavedValue::number);
    public static final Form<Double> FLOW = NUMBER.converted((flow, change) -> flow * change.factor());
    public static final Form<Integer> WHOLE = of(whole -> whole, SavedValue::whole);
    public static final Form<Long> LONG = of(whole -> whole, SavedValue::longWhole);
    public static final Form<Boolean> SWITCH = of(on -> on, SavedValue::truth);
    public static final Form<String> TEXT = of(text -> text, SavedValue::text);

    /** The form of a value that has no unit. */
    public static <V> Form<V> of(Function<V, @Nullable Object> json, Function<SavedValue, V> reading) {
        return new Form<>(json, reading, (value, change) -> value);
    }

    /** An entry of a catalogue, by its id. */
    public static <E extends Named> Form<E> named(E[] catalogue) {
        return of(Named::id, node -> node.named(catalogue));
    }

    /** One of a few words, or else a number. */
    public static <V> Form<V> wordOr(Map<String, V> words, Function<Double, V> fixed, Function<V, Double> number) {
        return of(
                value -> words.keySet().stream()
                        .filter(word -> value.equals(words.get(word)))
                        .<Object>map(word -> word)
                        .findAny()
                        .orElseGet(() -> SavedValue.exact(number.apply(value))),
                node -> node.isText() && words.containsKey(node.text())
                        ? words.get(node.text())
                        : fixed.apply(node.number()));
    }

    public Form<V> converted(BiFunction<V, UnitChange, V> conversion) {
        return new Form<>(json, reading, conversion);
    }

    public Form<List<V>> list() {
        return new Form<>(
                values -> values.stream().map(json).toList(),
                node -> node.list(reading),
                (values, change) -> values.stream()
                        .map(value -> converting.apply(value, change))
                        .toList());
    }

    public Form<@Nullable V> orNull() {
        return new Form<>(
                value -> value == null ? null : json.apply(value),
                node -> node.orNull(reading),
                (value, change) -> value == null ? null : converting.apply(value, change));
    }
}

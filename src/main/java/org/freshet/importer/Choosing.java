package org.freshet.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.freshet.message.Refusal;

/** Picks the sheet, station and column that the user named, or asks which is meant. */
final class Choosing {
    private static final int MOST_CHOICES = 1000;

    private Choosing() {}

    static Station station(List<Station> stations, ReadOptions options) {
        String wanted = options.station();
        if (wanted != null && !isUnnamed(stations)) {
            return stations.stream()
                    .filter(each -> bare(each.id()).equalsIgnoreCase(bare(wanted)))
                    .min(Comparator.comparing(each -> !each.id().equals(wanted)))
                    .orElseGet(() -> named(stations, wanted, Station::label, each -> 0, "station"));
        }
        if (stations.size() == 1) {
            return stations.get(0);
        }
        throw question(
                "station",
                "Which station do you want?",
                stations,
                Station::label,
                each -> preview(each.columns().get()),
                each -> options.with(draft -> draft.station = each.id()));
    }

    static FlowColumn column(Station station, ReadOptions options) {
        List<FlowColumn> columns = station.columns().get();
        // Where stations stand side by side, naming one names its column.
        String wanted = options.column() == null && station.label().isEmpty() ? options.station() : options.column();
        if (wanted != null) {
            return named(columns, wanted, FlowColumn::heading, FlowColumn::number, "column");
        }
        List<FlowColumn> likely = standing(columns, FlowColumn.Standing.LIKELY);
        if (likely.size() == 1) {
            return likely.get(0);
        }
        if (likely.isEmpty()) {
            throw new Refusal("No column of flows was found among " + listed(columns, FlowColumn::label)
                    + ". If one of them holds the values, name it with --column.");
        }
        likely.addAll(standing(columns, FlowColumn.Standing.POSSIBLE));
        likely.addAll(0, standing(columns, FlowColumn.Standing.COMBINED));
        Map<String, Long> uses =
                columns.stream().collect(Collectors.groupingBy(FlowColumn::heading, Collectors.counting()));
        Predicate<FlowColumn> byName = each -> !each.heading().isEmpty() && uses.getOrDefault(each.heading(), 0L) == 1;
        throw question(
                "column",
                "Which column holds the flows?",
                likely,
                each -> byName.test(each) || each.heading().isEmpty()
                        ? each.label()
                        : each.heading() + " (column " + each.number() + ")",
                each -> each.found().get().preview(),
                each -> options.with(draft -> draft.column = byName.test(each) ? each.heading() : "" + each.number()));
    }

    static List<FlowColumn> standing(List<FlowColumn> columns, FlowColumn.Standing standing) {
        return columns.stream()
                .filter(column -> column.standing() == standing)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The first few flows of the likeliest column. */
    static List<String> preview(List<FlowColumn> columns) {
        List<FlowColumn> likely = standing(columns, FlowColumn.Standing.LIKELY);
        return likely.isEmpty() ? List.of() : likely.get(0).found().get().preview();
    }

    /** The one with this name, else this number, else the only one whose name holds these words. */
    static <T> T named(List<T> all, String wanted, Function<T, String> name, ToIntFunction<T> number, String kind) {
        String plain = Role.plain(wanted);
        List<Predicate<T>> tests = List.of(
                each -> name.apply(each).equals(wanted),
                each -> Role.plain(name.apply(each)).equals(plain),
                each -> number.applyAsInt(each) > 0 && plain.equals("" + number.applyAsInt(each)),
                each -> Role.plain(Headings.withoutUnit(name.apply(each))).equals(plain),
                each -> !plain.matches("[0-9]{0,3}")
                        && Role.plain(name.apply(each)).contains(plain));
        for (Predicate<T> test : tests) {
            List<T> found = all.stream().filter(test).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw new Refusal("'" + wanted + "' fits more than one " + kind + ": " + listed(found, name)
                        + ". Give its" + " full name or its number.");
            }
        }
        Function<T, String> shown =
                each -> name.apply(each).isEmpty() ? "" + number.applyAsInt(each) : name.apply(each);
        throw new Refusal("There is no " + kind + " '" + wanted + "'. Choose from " + listed(all, shown) + ".");
    }

    /** The kind is also the name of the option that settles it. */
    static <T> Ambiguity question(
            String kind,
            String question,
            List<T> all,
            Function<T, String> label,
            Function<T, List<String>> preview,
            Function<T, ReadOptions> settled) {
        List<Ambiguity.Choice> choices = all.stream()
                .limit(MOST_CHOICES)
                .map(each -> new Ambiguity.Choice(label.apply(each), preview.apply(each), settled.apply(each)))
                .toList();
        String message = "There is more than one " + kind + " to read: " + listed(all, label) + ". Choose with --"
                + kind + (kind.equals("station") ? "." : ", by name or number.");
        return new Ambiguity(message, question, choices, List.of());
    }

    static boolean isUnnamed(List<Station> stations) {
        return stations.size() == 1 && stations.get(0).label().isEmpty();
    }

    private static <T> String listed(List<T> all, Function<T, String> name) {
        int shown = 20;
        String names = all.stream().limit(shown).map(name).collect(Collectors.joining(", "));
        return all.size() > shown ? names + " and " + (all.size() - shown) + " more" : names;
    }

    /** A station's number without its agency's prefix or leading zeros. */
    private static String bare(String id) {
        return id.strip().replaceFirst("(?i)^(USGS[- ]?)?0*(?=.)", "");
    }
}

package org.freshet.importer.column;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.importer.Ambiguity.Choice;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.QuantityKind;

/** Picks the sheet, station and column that the user named, or asks which is meant. */
public final class Selection {
    private static final int MOST_CHOICES = 1000;

    private Selection() {}

    public static SourceStation station(List<SourceStation> stations, ReadOptions options) {
        String wanted = options.station();
        if (wanted != null && !isUnnamed(stations)) {
            return stations.stream()
                    .filter(each -> bare(each.id()).equalsIgnoreCase(bare(wanted)))
                    .min(Comparator.comparing(each -> !each.id().equals(wanted)))
                    .orElseGet(() -> named(stations, wanted, SourceStation::label, each -> 0, "station"));
        }
        if (stations.size() == 1) {
            return stations.get(0);
        }
        throw question(
                Setting.STATION,
                "Which station do you want?",
                stations,
                SourceStation::label,
                each -> preview(each.columns().get()),
                each -> options.with(draft -> draft.station = each.id()));
    }

    public static CandidateColumn column(SourceStation station, ReadOptions options) {
        List<CandidateColumn> columns = station.columns().get();
        // Where stations stand side by side, naming one names its column.
        String wanted = options.column() == null && station.label().isEmpty() ? options.station() : options.column();
        if (wanted != null) {
            return named(columns, wanted, CandidateColumn::heading, CandidateColumn::number, "column");
        }
        // Asking for levels or depths picks their column from beside the flows.
        List<CandidateColumn> ofKind = options.quantity() == null || options.quantity() == QuantityKind.FLOW
                ? List.of()
                : columns.stream()
                        .filter(each ->
                                QuantityKind.of(each.heading(), HeadingUnit.of(each.heading())) == options.quantity())
                        .toList();
        List<CandidateColumn> likely = ofKind.isEmpty() ? standing(columns, Standing.LIKELY) : ofKind;
        if (likely.size() == 1) {
            return likely.get(0);
        }
        if (likely.isEmpty()) {
            throw new Refusal(
                    "No column of flows was found among " + listed(columns, CandidateColumn::label)
                            + ". If one of them holds the values, choose that column.",
                    new Remedy("Choose the column", Setting.COLUMN));
        }

        Map<String, Long> uses =
                columns.stream().collect(Collectors.groupingBy(CandidateColumn::heading, Collectors.counting()));
        Predicate<CandidateColumn> byName =
                each -> !each.heading().isEmpty() && uses.getOrDefault(each.heading(), 0L) == 1;
        throw question(
                Setting.COLUMN,
                "Which column holds the "
                        + Objects.requireNonNullElse(options.quantity(), QuantityKind.FLOW)
                                .noun() + "s?",
                ofKind.isEmpty() ? standing(columns, Standing.COMBINED, Standing.LIKELY, Standing.POSSIBLE) : ofKind,
                each -> byName.test(each) || each.heading().isEmpty()
                        ? each.label()
                        : each.heading() + " (column " + each.number() + ")",
                each -> each.found().get().preview(),
                each -> options.with(draft -> draft.column = byName.test(each) ? each.heading() : "" + each.number()));
    }

    /** The columns that a batch reads, in the order of the source. */
    public static List<CandidateColumn> values(List<CandidateColumn> columns) {
        return columns.stream()
                .filter(each -> each.standing().compareTo(Standing.POSSIBLE) <= 0)
                .toList();
    }

    private static List<CandidateColumn> standing(List<CandidateColumn> columns, Standing... standings) {
        return Stream.of(standings)
                .flatMap(standing -> columns.stream().filter(column -> column.standing() == standing))
                .toList();
    }

    /** The first few flows of the likeliest column. */
    public static List<String> preview(List<CandidateColumn> columns) {
        List<CandidateColumn> likely = standing(columns, Standing.LIKELY);
        return likely.isEmpty() ? List.of() : likely.get(0).found().get().preview();
    }

    /** The one with this name, else this number, else the only one whose name holds these words. */
    public static <T> T named(
            List<T> all, String wanted, Function<T, String> name, ToIntFunction<T> number, String kind) {
        String plain = ColumnRole.plain(wanted);
        List<Predicate<T>> tests = List.of(
                // #2 is the second, even where another is headed 2.
                each -> number.applyAsInt(each) > 0 && wanted.equals("#" + number.applyAsInt(each)),
                each -> name.apply(each).equals(wanted),
                each -> ColumnRole.plain(name.apply(each)).equals(plain),
                each -> number.applyAsInt(each) > 0 && plain.equals("" + number.applyAsInt(each)),
                each -> ColumnRole.plain(HeadingUnit.removedFrom(name.apply(each)))
                        .equals(plain),
                each -> !plain.matches("[0-9]{0,3}")
                        && ColumnRole.plain(name.apply(each)).contains(plain));
        for (Predicate<T> test : tests) {
            List<T> found = all.stream().filter(test).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw new Refusal("'" + wanted + "' fits more than one " + kind + ": " + listed(found, name)
                        + ". Give its full name or its number.");
            }
        }
        Function<T, String> shown =
                each -> name.apply(each).isEmpty() ? "" + number.applyAsInt(each) : name.apply(each);
        throw new Refusal("There is no " + kind + " '" + wanted + "'. Choose from " + listed(all, shown) + ".");
    }

    public static <T> OpenQuestion question(
            Setting setting,
            String question,
            List<T> all,
            Function<T, String> label,
            Function<T, List<String>> preview,
            Function<T, ReadOptions> settled) {
        List<Choice> choices = all.stream()
                .limit(MOST_CHOICES)
                .map(each -> new Choice(label.apply(each), preview.apply(each), settled.apply(each)))
                .toList();
        String kind = setting.name().toLowerCase(Locale.ROOT);
        String message = "There is more than one " + kind + " to read: " + listed(all, label) + ". Choose one.";
        return new OpenQuestion(message, question, choices, new Remedy("Choose the " + kind, setting));
    }

    public static boolean isUnnamed(List<SourceStation> stations) {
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

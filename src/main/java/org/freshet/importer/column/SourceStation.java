package org.freshet.importer.column;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.text.Limits;
import org.freshet.message.Refusal;

/**
 * One gauge of a source.
 *
 * @param id empty if the source does not tell stations apart
 * @param name empty if it has none beside its id
 * @param columns those that could be read as its flows
 */
public record SourceStation(String id, String name, Supplier<List<CandidateColumn>> columns) {

    /** A station with just one column of flows. */
    public static SourceStation of(String id, String name, String heading, Supplier<FoundRecord> found) {
        return new SourceStation(id, name, () -> List.of(new CandidateColumn(heading, 0, Standing.LIKELY, found)));
    }

    /** Each station made from its own rows, in the order in which the stations first appear. */
    public static List<SourceStation> each(
            int[] rows, IntFunction<String> idOfRow, BiFunction<String, int[], SourceStation> station) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] owners = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            owners[i] = numbers.computeIfAbsent(idOfRow.apply(rows[i]), id -> numbers.size());
            if (numbers.size() > Limits.STATIONS) {
                throw new Refusal("There are more stations than the limit of 500,000. Split the file.");
            }
        }
        if (numbers.size() == 1) {
            return List.of(station.apply(idOfRow.apply(rows[0]), rows));
        }
        int[] sizes = new int[numbers.size()];
        Arrays.stream(owners).forEach(owner -> sizes[owner]++);
        int[][] groups = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = rows.length - 1; i >= 0; i--) {
            groups[owners[i]][--sizes[owners[i]]] = rows[i];
        }
        return numbers.entrySet().stream()
                .map(each -> station.apply(each.getKey(), groups[each.getValue()]))
                .toList();
    }

    /** "06214500 Yellowstone River at Billings MT". */
    public String label() {
        return (id + " " + name).strip();
    }

    /** The name of its record: "Yellowstone River at Billings MT (06214500)". */
    public static String title(String id, String name) {
        return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
    }
}

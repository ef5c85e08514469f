package org.freshet.importer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.freshet.message.Refusal;

/**
 * One gauge of a source.
 *
 * @param id empty if the source does not tell stations apart
 * @param name empty if it has none beside its id
 * @param columns those that could be read as its flows
 */
record Station(String id, String name, Supplier<List<FlowColumn>> columns) {

    /** A station with just one column of flows. */
    static Station of(String id, String name, String heading, Supplier<FoundRecord> found) {
        return new Station(id, name, () -> List.of(new FlowColumn(heading, 0, FlowColumn.Standing.LIKELY, found)));
    }

    /** The rows of each station, in the order in which the stations first appear. */
    static Map<String, int[]> group(int[] rows, IntFunction<String> idOfRow) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] owners = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            owners[i] = numbers.computeIfAbsent(idOfRow.apply(rows[i]), id -> numbers.size());
            if (numbers.size() > Limits.STATIONS) {
                throw new Refusal("There are more stations than the limit of 500,000. Split the file.");
            }
        }
        if (numbers.size() == 1) {
            return Map.of(idOfRow.apply(rows[0]), rows);
        }
        int[] sizes = new int[numbers.size()];
        Arrays.stream(owners).forEach(owner -> sizes[owner]++);
        int[][] groups = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = rows.length - 1; i >= 0; i--) {
            groups[owners[i]][--sizes[owners[i]]] = rows[i];
        }
        Map<String, int[]> grouped = new LinkedHashMap<>();
        numbers.forEach((id, number) -> grouped.put(id, groups[number]));
        return grouped;
    }

    /** "06214500 Yellowstone River at Billings MT". */
    String label() {
        return (id + " " + name).strip();
    }

    /** The name of its record: "Yellowstone River at Billings MT (06214500)". */
    static String title(String id, String name) {
        return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
    }
}

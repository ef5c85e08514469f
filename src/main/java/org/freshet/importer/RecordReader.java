package org.freshet.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.freshet.importer.Reading.UnreadRow;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.Selection;
import org.freshet.importer.column.SourceStation;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;

/** Reads gauge records from any source, by its content. It says what it assumed and never guesses in silence. */
public final class RecordReader {
    private RecordReader() {}

    /** One of a source's records, not yet read. */
    public static final class Entry {
        private final String name;
        private final Supplier<AnnualSeries> reader;

        private Entry(String name, Supplier<AnnualSeries> reader) {
            this.name = name;
            this.reader = reader;
        }

        /** Its station or column; empty if the source holds no other record. */
        public String name() {
            return name;
        }

        /** The record, or its own {@link Refusal}. Entries may be read from several threads at once. */
        public AnnualSeries read() {
            return withinMemory(reader);
        }
    }

    /** The record, or a {@link Refusal} that names the line at fault, or an {@link Ambiguity}. */
    public static AnnualSeries read(Source source, ReadOptions options) {
        return Adjustment.of(whole(found(source, options)), options);
    }

    /** As {@link #read}, but an annual table's bad cells are handed back as typed. */
    public static Reading readLeniently(Source source, ReadOptions options) {
        Reading reading = found(source, options);
        return new Reading(Adjustment.of(reading.series(), options), reading.unread());
    }

    /**
     * As {@link #readLeniently}, but what the options leave open is settled in the best way known, not as the released
     * commands do: each gap is judged, and floods are the peaks of any readings finer than a day.
     */
    public static Reading readAsRecommended(Source source, ReadOptions options) {
        Reading reading = readLeniently(source, options);
        return new Reading(Adjustment.recommended(reading.series(), options), reading.unread());
    }

    /**
     * The source as cells, whether or not a record can be read from it. The options' sheet, encoding, separator and
     * rows
     * count: the cells are cut as suits the marked rows, so ask again when those change.
     */
    public static SourceTable table(Source source, ReadOptions options) {
        return withinMemory(() -> OpenedSource.table(source, options));
    }

    /**
     * Every station of a source, and with {@code allColumns} every column of values, in the source's order. Years to
     * exclude are left out of the records that have them.
     */
    public static List<Entry> each(Source source, ReadOptions options, boolean allColumns) {
        return withinMemory(() -> {
            OpenedSource contents = OpenedSource.of(source, options);
            List<SourceStation> stations = options.station() == null
                    ? contents.stations()
                    : List.of(Selection.station(contents.stations(), options));
            List<Entry> entries = new ArrayList<>();
            for (SourceStation station : stations) {
                String name = stations.size() == 1 ? "" : station.id();
                List<CandidateColumn> columns = allColumns && options.column() == null
                        ? Selection.values(station.columns().get())
                        : List.of();
                if (columns.size() < 2) {
                    entries.add(entry(name, contents, () -> Selection.column(station, options), options));
                    continue;
                }
                for (CandidateColumn column : columns) {
                    entries.add(entry((name + " " + column.label()).strip(), contents, () -> column, options));
                }
            }
            return entries;
        });
    }

    /** What {@link ReadOptions#column} can be for each column of a source: its heading, or failing that its number. */
    public static List<String> columns(Source source, ReadOptions options) {
        return withinMemory(() ->
                Selection.station(OpenedSource.of(source, options).stations(), options).columns().get().stream()
                        .filter(column -> column.number() > 0)
                        .map(column -> column.heading().isEmpty() ? String.valueOf(column.number()) : column.heading())
                        .toList());
    }

    /** The top of a source, or of its chosen or first sheet, as it is written. */
    public static List<String> firstLines(Source source, ReadOptions options) {
        try {
            return OpenedSource.of(source, options).page().firstLines();
        } catch (Ambiguity ambiguity) {
            return ambiguity.firstLines();
        }
    }

    private static Entry entry(
            String name, OpenedSource contents, Supplier<CandidateColumn> column, ReadOptions options) {
        return new Entry(name, () -> {
            AnnualSeries series = whole(contents.read(column, options));
            List<Integer> present =
                    options.exclude().stream().filter(series::mentions).toList();
            // Annual peaks may stand in a batch beside the readings that peaks are asked of.
            return Adjustment.of(series, options.with(draft -> {
                draft.exclude = present;
                draft.peaks = series.daily() == null ? null : draft.peaks;
            }));
        });
    }

    private static Reading found(Source source, ReadOptions options) {
        return withinMemory(() -> {
            OpenedSource contents = OpenedSource.of(source, options);
            return contents.read(
                    () -> Selection.column(Selection.station(contents.stations(), options), options), options);
        });
    }

    private static AnnualSeries whole(Reading reading) {
        List<UnreadRow> unread = reading.unread();
        if (!unread.isEmpty()) {
            String others = unread.size() == 1
                    ? ""
                    : " (" + Numbers.count(unread.size() - 1L, "more row") + " cannot be read.)";
            throw new Refusal(unread.get(0).reason() + others);
        }
        return reading.series();
    }

    /** The limits keep reading within 512 MB; with a smaller heap the user still gets a sentence. */
    private static <T> T withinMemory(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new Refusal(
                    "There is not enough memory to read this. Split it, or keep only the columns you need.", e);
        }
    }
}

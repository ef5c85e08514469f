package org.freshet.importer;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.Unit;

/** Reads a gauge record from any source, by its content. */
public final class RecordReader {
    private RecordReader() {}

    /** The record, or a {@link Refusal} that names the line at fault, or an {@link Ambiguity}. */
    public static AnnualSeries read(Source source, ReadOptions options) {
        Reading reading = readLeniently(source, options);
        if (!reading.unread().isEmpty()) {
            throw new Refusal(reading.unread().get(0).reason());
        }
        return reading.series();
    }

    /** As {@link #read}, but an annual table's bad cells are handed back as typed. */
    public static Reading readLeniently(Source source, ReadOptions options) {
        List<Observation> observations = new ArrayList<>();
        List<Reading.UnreadRow> unread = new ArrayList<>();
        String name = "";
        String heading = "";
        for (String line :
                new String(source.bytes(), StandardCharsets.UTF_8).lines().toList()) {
            String[] cells = line.strip().split("[,\t]", -1);
            String flow = cells[cells.length - 1];
            if (line.startsWith("#")) {
                name = name.isEmpty() ? line.substring(1).strip() : name;
            } else if (flow.matches("-?[0-9]+(\\.[0-9]+)?")) {
                Integer year = cells[0].matches("[0-9]{4}") && cells.length > 1 ? Integer.valueOf(cells[0]) : null;
                observations.add(Observation.of(year, Double.parseDouble(flow)));
            } else if (observations.isEmpty()) {
                heading = flow;
            } else if (!line.isBlank()) {
                String year = cells.length > 1 ? cells[0] : "";
                unread.add(new Reading.UnreadRow(
                        observations.size() + unread.size(), year, flow, "'" + flow + "' is not a number."));
            }
        }
        AnnualSeries series = AnnualSeries.of(Extreme.FLOOD, observations)
                .withName(name.isEmpty() ? source.recordName() : name)
                .withQuantity(heading.replaceFirst(" *\\(.*", "").replaceFirst("^a", "A"))
                .withUnit(Unit.mentionedIn(heading).map(Unit::id).orElse(""));
        return new Reading(options.applyTo(series), unread);
    }
}

package org.freshet.importer.agency;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.RunTogether;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.SourceText;
import org.freshet.message.Refusal;

/** USGS annual peaks as WATSTORE cards, in fixed columns: the codes touch the flow. */
public final class Watstore implements RecordFormat {
    private static final Pattern PEAK_CARD =
            Pattern.compile("3[0-9a-z][0-9a-z ]{14}[12][0-9]{3}[ 0-9]{4}[ 0-9.-]{7}[^,;\t|]*");
    private static final Pattern CODE = Pattern.compile("B[dm]|[^ ,]");

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        SourceText text = page.grid().text();
        if (page.find(line -> line.startsWith("3") && PEAK_CARD.matcher(line).matches() && isCard(line)) < 0) {
            return List.of();
        }
        Map<String, String> names = new HashMap<>();
        IntStream.Builder peaks = IntStream.builder();
        for (int row = 0; row < text.rows(); row++) {
            String card = text.line(row);
            if (holdsSecondPeak(card)) {
                throw RunTogether.refusal(page.grid(), row);
            } else if (card.startsWith("N")) {
                names.put(field(card, 2, 16), field(card, 17, 64));
            } else if (card.startsWith("3")) {
                peaks.add(row);
            } else if (PEAK_CARD
                            .matcher("3" + card.strip().replaceFirst("^.", "").toLowerCase(Locale.ROOT))
                            .matches()
                    && "HZY24I*".indexOf(card.charAt(0)) < 0) {
                throw new Refusal(ReadingNotes.capitalised(text.place(row))
                        + " looks like a peak, but has no 3 in its first column. Correct it, or remove the line.");
            }
        }
        return SourceStation.each(peaks.build().toArray(), row -> field(text.line(row), 2, 16), (id, rows) -> {
            String name = names.getOrDefault(id, "");
            return SourceStation.of(id, name, "peak", () -> readings(text, rows, SourceStation.title(id, name)));
        });
    }

    /** Whether a peak of the card's own station starts further along it. */
    private static boolean holdsSecondPeak(String card) {
        String station = field(card, 2, 16);
        int at = station.isEmpty() ? -1 : card.indexOf("3" + station, 1);
        return at > 0
                && PEAK_CARD
                        .matcher(card.substring(at).toLowerCase(Locale.ROOT))
                        .matches();
    }

    /** A station number is one word, and the date starts right at its column. */
    private static boolean isCard(String line) {
        String station = field(line, 2, 16);
        return station.length() >= 5 && !station.contains(" ") && (line.charAt(20) != ' ' || line.charAt(23) == ' ');
    }

    private static RecordColumns readings(SourceText text, int[] rows, String name) {
        Column cards = new Column(rows.length, i -> text.line(rows[i]), i -> text.place(rows[i]));
        RecordColumns peaks = UsgsCodes.peaks(
                "usgs-watstore",
                cards.map(card -> field(card, 17, 20) + "-0" + field(card, 21, 22) + "-0" + field(card, 23, 24))
                        .map(date -> date.replaceAll("-0([0-9]{2})", "-$1")),
                cards.map(card -> field(card, 25, 31)),
                cards.map(card -> CODE.matcher(field(card, 32, 43))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.joining(","))));
        peaks.name = name;
        return peaks;
    }

    /** Columns are counted from 1, with both ends included. */
    private static String field(String card, int first, int last) {
        return card.substring(Math.min(first - 1, card.length()), Math.min(last, card.length()))
                .strip();
    }
}

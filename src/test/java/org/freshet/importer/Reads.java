package org.freshet.importer;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.freshet.Fixtures;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;

/** Short ways for tests to read text. */
final class Reads {
    private Reads() {}

    static AnnualSeries read(String text) {
        return read(text, draft -> {});
    }

    static AnnualSeries read(String text, Consumer<ReadOptions.Draft> options) {
        return RecordReader.read(Source.text("pasted", text), ReadOptions.USUAL.with(options));
    }

    static AnnualSeries input(String name) {
        return RecordReader.read(Source.of(Fixtures.resource("inputs/" + name)), ReadOptions.USUAL);
    }

    /** The values in use, as "1995=908 1996=555.5", or "908 555.5" with no years. */
    static String shown(AnnualSeries series) {
        return series.systematic().stream()
                .map(each -> (each.year() == null ? "" : each.year() + "=") + Numbers.exact(each.value()))
                .collect(Collectors.joining(" "));
    }

    static List<String> codes(AnnualSeries series) {
        return SeriesWarnings.of(series).stream().map(Warning::code).toList();
    }

    /** A line for each day of these years. */
    static String days(int firstYear, int lastYear, Function<LocalDate, String> line) {
        return LocalDate.of(firstYear, 1, 1)
                .datesUntil(LocalDate.of(lastYear + 1, 1, 1))
                .map(line)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}

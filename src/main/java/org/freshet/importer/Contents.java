package org.freshet.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;

/** The page of a source that is to be read, and the stations on it. */
record Contents(Source source, Page page, List<Station> stations, Notes notes) {

    static Contents of(Source source, ReadOptions options) {
        byte[] bytes = source.bytes();
        if (Workbooks.isWorkbook(bytes)) {
            return ofWorkbook(source, Workbooks.sheets(bytes), options);
        }
        if (options.sheet() != null) {
            throw new Refusal(source.name() + " is not a workbook, so it has no sheets. Leave out --sheet.");
        }
        Text text = Decoding.text(bytes, options.encoding());
        if (text.rows() == 0) {
            throw new Refusal(source.name() + " is empty. Give one value a line, or a year or a date and a flow.");
        }
        boolean guessed = options.encoding() == null && !Decoding.isUtf8(text.bytes());
        Notes notes = new Notes();
        if (guessed) {
            notes.assume("The text is not UTF-8 and is read as Windows-1252; if names look wrong, pass --encoding.");
        }
        return of(source, text, options, notes);
    }

    private static Contents of(Source source, Text text, ReadOptions options, Notes notes) {
        Page page = new Page(text);
        for (Format format : Format.CATALOGUE) {
            List<Station> stations = format.stations(page, options);
            if (!stations.isEmpty()) {
                return new Contents(source, page, stations, notes);
            }
        }
        throw new Refusal("No flows were found. Give one value a line, or a year or a date and a flow.");
    }

    private static Contents ofWorkbook(Source source, List<Workbooks.Sheet> sheets, ReadOptions options) {
        if (options.sheet() != null) {
            return of(
                    source,
                    Choosing.named(
                            sheets, options.sheet(), Workbooks.Sheet::name, each -> sheets.indexOf(each) + 1, "sheet"),
                    sheets,
                    options);
        }
        List<Contents> found = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (Workbooks.Sheet sheet :
                sheets.stream().filter(Workbooks.Sheet::visible).toList()) {
            try {
                found.add(of(source, sheet, sheets, options));
            } catch (Refusal refusal) {
                refusals.add(refusal);
                if (IntStream.range(0, sheet.text().rows())
                                .filter(row -> Delimiters.digits(sheet.text().line(row)) > 4)
                                .count()
                        > 5) {
                    throw new Refusal(
                            "Sheet '" + sheet.name() + "': " + refusal.getMessage()
                                    + " To read another sheet, pass --sheet.",
                            refusal);
                }
            }
        }
        // A sheet of notes may hold a number or two.
        if (found.stream().anyMatch(each -> each.preview().size() > 3)) {
            found.removeIf(each -> each.preview().size() <= 3);
        }
        if (found.isEmpty()) {
            throw refusals.size() == 1 ? refusals.get(0) : new Refusal("No sheet of the workbook holds flows.");
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        throw Choosing.question(
                        "sheet",
                        "Which sheet holds the record?",
                        found,
                        Contents::sheet,
                        Contents::preview,
                        each -> options.with(draft -> draft.sheet = each.sheet()))
                .showing(found.get(0).page().firstLines());
    }

    private static Contents of(Source source, Workbooks.Sheet sheet, List<Workbooks.Sheet> all, ReadOptions options) {
        Notes notes = new Notes();
        if (all.size() > 1) {
            notes.assume("The record is on sheet '" + sheet.name() + "'.");
        }
        List<String> hidden = all.stream()
                .filter(each -> !each.visible() && each.text().rows() > 0)
                .map(each -> "'" + each.name() + "'")
                .toList();
        if (options.sheet() == null && !hidden.isEmpty()) {
            notes.assume("Hidden sheets are read only if chosen with --sheet: " + SeriesWarnings.listed(hidden) + ".");
        }
        notes.addAll(sheet.notes());
        return of(source, sheet.text(), options, notes);
    }

    /** Reads one column of one station, and applies the options to it. */
    Reading read(Supplier<FlowColumn> chosen, ReadOptions options) {
        Reading reading;
        try {
            reading = chosen.get().found().get().read(options);
        } catch (Ambiguity ambiguity) {
            throw ambiguity.showing(page.firstLines());
        }
        AnnualSeries series =
                reading.series().withProvenance(notes.after(reading.series().provenance()));
        return new Reading(series.name().isEmpty() ? series.withName(source.recordName()) : series, reading.unread());
    }

    private String sheet() {
        return page.text().sheet();
    }

    private List<String> preview() {
        return Choosing.preview(stations.get(0).columns().get());
    }
}

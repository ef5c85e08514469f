package org.freshet.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freshet.importer.agency.AustralianReferenceStations;
import org.freshet.importer.agency.Grdc;
import org.freshet.importer.agency.IntervalTable;
import org.freshet.importer.agency.NrfaDaily;
import org.freshet.importer.agency.NrfaPeaks;
import org.freshet.importer.agency.UsgsDaily;
import org.freshet.importer.agency.UsgsPeaks;
import org.freshet.importer.agency.UsgsWaterData;
import org.freshet.importer.agency.WaterSurveyOfCanada;
import org.freshet.importer.agency.Watstore;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.OpenQuestion;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.Selection;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.table.HandMadeFormat;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.Decoding;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.SourceText;
import org.freshet.importer.workbook.Workbooks;
import org.freshet.importer.workbook.Workbooks.Sheet;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;

/** The page of a source that is to be read, and the stations on it. */
record OpenedSource(Source source, SourcePage page, List<SourceStation> stations, ReadingNotes notes) {
    /** In the order in which they are tried. The last takes whatever is left. */
    private static final List<RecordFormat> FORMATS = List.of(
            new UsgsPeaks(),
            new UsgsDaily(),
            new UsgsWaterData(),
            new Watstore(),
            new WaterSurveyOfCanada(),
            new NrfaPeaks(),
            new NrfaDaily(),
            new Grdc(),
            new AustralianReferenceStations(),
            new IntervalTable(),
            new HandMadeFormat());

    static OpenedSource of(Source source, ReadOptions options) {
        byte[] bytes = source.bytes();
        if (Workbooks.isWorkbook(bytes)) {
            return ofWorkbook(source, Workbooks.sheets(bytes), options);
        }
        if (options.sheet() != null) {
            throw new Refusal(source.name() + " is not a workbook, so it has no sheets. Do not name one.");
        }
        SourceText text = Decoding.text(bytes, options.encoding());
        if (text.rows() == 0) {
            throw new Refusal(source.name() + " is empty. Give one value a line, or a year or a date and a flow.");
        }
        boolean guessed = options.encoding() == null && !Decoding.isUtf8(text.bytes());
        ReadingNotes notes = new ReadingNotes();
        if (guessed) {
            notes.assume("The text is not UTF-8 and is read as Windows-1252; if names look wrong, state its encoding.");
        }
        return of(source, text, options, notes);
    }

    private static OpenedSource of(Source source, SourceText text, ReadOptions options, ReadingNotes notes) {
        SourcePage page = new SourcePage(text);
        for (RecordFormat format : FORMATS) {
            List<SourceStation> stations = format.stations(page, options);
            if (!stations.isEmpty()) {
                return new OpenedSource(source, page, stations, notes);
            }
        }
        throw new Refusal("No flows were found. Give one value a line, or a year or a date and a flow.");
    }

    private static OpenedSource ofWorkbook(Source source, List<Sheet> sheets, ReadOptions options) {
        if (options.sheet() != null) {
            return of(
                    source,
                    Selection.named(sheets, options.sheet(), Sheet::name, each -> sheets.indexOf(each) + 1, "sheet"),
                    sheets,
                    options);
        }
        List<OpenedSource> found = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (Sheet sheet : sheets.stream().filter(Sheet::visible).toList()) {
            try {
                found.add(of(source, sheet, sheets, options));
            } catch (Refusal refusal) {
                refusals.add(refusal);
                if (IntStream.range(0, sheet.text().rows())
                                .filter(row -> Cells.digits(sheet.text().line(row)) > 4)
                                .count()
                        > 5) {
                    throw new Refusal(
                            "Sheet '" + sheet.name() + "': " + refusal.getMessage() + " Or choose another sheet.",
                            new Remedy("Choose the sheet", Setting.SHEET));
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
        throw new Ambiguity(
                Selection.question(
                        Setting.SHEET,
                        "Which sheet holds the record?",
                        found,
                        each -> each.page.grid().text().sheet(),
                        OpenedSource::preview,
                        each -> options.with(
                                draft -> draft.sheet = each.page.grid().text().sheet())),
                found.get(0).page().firstLines());
    }

    private static OpenedSource of(Source source, Sheet sheet, List<Sheet> all, ReadOptions options) {
        ReadingNotes notes = new ReadingNotes();
        if (all.size() > 1) {
            notes.assume("The record is on sheet '" + sheet.name() + "'.");
        }
        List<String> hidden = all.stream()
                .filter(each -> !each.visible() && each.text().rows() > 0)
                .map(each -> "'" + each.name() + "'")
                .toList();
        if (options.sheet() == null && !hidden.isEmpty()) {
            notes.assume("Hidden sheets are read only if chosen: " + SeriesWarnings.listed(hidden) + ".");
        }
        notes.addAll(sheet.notes());
        return of(source, sheet.text(), options, notes);
    }

    /** Reads one column of one station, and applies the options to it. */
    Reading read(Supplier<CandidateColumn> chosen, ReadOptions options) {
        Reading reading;
        try {
            reading = chosen.get().found().get().read(options);
        } catch (OpenQuestion open) {
            throw new Ambiguity(open, page.firstLines());
        }
        AnnualSeries series =
                reading.series().withProvenance(notes.after(reading.series().provenance()));
        return new Reading(series.name().isEmpty() ? series.withName(source.recordName()) : series, reading.unread());
    }

    private List<String> preview() {
        return Selection.preview(stations.get(0).columns().get());
    }
}

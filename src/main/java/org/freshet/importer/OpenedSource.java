package org.freshet.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freshet.importer.agency.AustralianReferenceStations;
import org.freshet.importer.agency.Ehyd;
import org.freshet.importer.agency.Flike;
import org.freshet.importer.agency.Grdc;
import org.freshet.importer.agency.Hidroweb;
import org.freshet.importer.agency.Hydroportail;
import org.freshet.importer.agency.IntervalTable;
import org.freshet.importer.agency.NrfaDaily;
import org.freshet.importer.agency.NrfaPeaks;
import org.freshet.importer.agency.NrfaThresholdPeaks;
import org.freshet.importer.agency.PeakFqSpecification;
import org.freshet.importer.agency.UsgsDaily;
import org.freshet.importer.agency.UsgsPeaks;
import org.freshet.importer.agency.UsgsWaterData;
import org.freshet.importer.agency.UsgsWaterDataPeaks;
import org.freshet.importer.agency.WaterSurveyOfCanada;
import org.freshet.importer.agency.Watstore;
import org.freshet.importer.agency.Zrxp;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.OpenQuestion;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.Selection;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.table.HandMadeFormat;
import org.freshet.importer.table.MarkedTable;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.ColumnRole;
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
    /** In the order in which they are tried. What none of them knows is a hand-made table. */
    private static final List<RecordFormat> FORMATS = List.of(
            new UsgsPeaks(),
            new UsgsDaily(),
            new UsgsWaterDataPeaks(),
            new UsgsWaterData(),
            new Watstore(),
            new WaterSurveyOfCanada(),
            new NrfaPeaks(),
            new NrfaThresholdPeaks(),
            new NrfaDaily(),
            new Grdc(),
            new AustralianReferenceStations(),
            new Hidroweb(),
            new Ehyd(),
            new Hydroportail(),
            new Zrxp(),
            new Flike(),
            new PeakFqSpecification(),
            new IntervalTable());

    static OpenedSource of(Source source, ReadOptions options) {
        byte[] bytes = source.bytes();
        if (Workbooks.isWorkbook(bytes)) {
            return ofWorkbook(source, Workbooks.sheets(bytes), options);
        }
        SourceText text = text(source, bytes, options);
        boolean guessed = options.encoding() == null && !Decoding.isUtf8(text.bytes());
        ReadingNotes notes = new ReadingNotes();
        if (guessed) {
            notes.assume("The text is not UTF-8 and is read as Windows-1252; if names look wrong, state its encoding.");
        }
        return of(source, text, options, notes);
    }

    /** The chosen sheet, or else the fullest of those that are visible. */
    static SourceTable table(Source source, ReadOptions options) {
        byte[] bytes = source.bytes();
        if (!Workbooks.isWorkbook(bytes)) {
            return new SourceTable(new SourcePage(text(source, bytes, options), options), List.of());
        }
        List<Sheet> sheets = Workbooks.sheets(bytes);
        Sheet shown = options.sheet() != null
                ? named(sheets, options.sheet())
                : sheets.stream()
                        .max(Comparator.comparing(Sheet::visible)
                                .thenComparing(each -> each.text().rows()))
                        .orElseThrow(() -> new Refusal("The workbook has no sheets."));
        return new SourceTable(
                new SourcePage(shown.text(), options),
                sheets.stream().map(Sheet::name).toList());
    }

    private static SourceText text(Source source, byte[] bytes, ReadOptions options) {
        if (options.sheet() != null) {
            throw new Refusal(source.name() + " is not a workbook, so it has no sheets. Do not name one.");
        }
        SourceText text = Decoding.text(bytes, options.encoding());
        if (text.rows() == 0) {
            throw new Refusal(source.name() + " is empty. Give one value a line, or a year or a date and a flow.");
        }
        return text;
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return Selection.named(sheets, name, Sheet::name, each -> sheets.indexOf(each) + 1, "sheet");
    }

    private static OpenedSource of(Source source, SourceText text, ReadOptions options, ReadingNotes notes) {
        SourcePage page = new SourcePage(text, options);
        List<SourceStation> stations = List.of();
        if (SourcePage.isMarked(options)) {
            warnIfOverruled(page, notes);
        } else {
            stations = inKnownFormat(page, options);
        }
        if (stations.isEmpty()) {
            stations = options.timeColumns().isEmpty()
                    ? HandMadeFormat.stations(page, options)
                    : MarkedTable.stations(page, options);
        } else if (options.labelColumn() != null) {
            notes.warn("option-unused", "This format has no column of causes, so naming one had no effect.");
        }
        return new OpenedSource(source, page, stations, notes);
    }

    private static List<SourceStation> inKnownFormat(SourcePage page, ReadOptions options) {
        for (RecordFormat format : FORMATS) {
            List<SourceStation> stations = format.stations(page, options);
            if (!stations.isEmpty()) {
                return stations;
            }
        }
        return List.of();
    }

    /** An agency's codes may say that a flood is historic or rejected, which a plain table does not know. */
    private static void warnIfOverruled(SourcePage page, ReadingNotes notes) {
        boolean known;
        try {
            known = !inKnownFormat(page, ReadOptions.USUAL).isEmpty();
        } catch (Refusal damaged) {
            known = true;
        }
        if (known) {
            notes.warnProminently(
                    "format-overruled",
                    "The source is in an agency's format, but is read as marked:"
                            + " its codes, its unit and its water years" + " are not applied.");
        }
    }

    private static OpenedSource ofWorkbook(Source source, List<Sheet> sheets, ReadOptions options) {
        if (options.sheet() != null) {
            return of(source, named(sheets, options.sheet()), sheets, options);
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
        series = series.name().isEmpty() ? series.withName(source.recordName()) : series;
        String station = options.station();

        if (station != null
                && options.column() != null
                && Selection.isUnnamed(stations)
                && !ColumnRole.plain(series.name() + " " + options.column() + " " + source.name())
                        .contains(ColumnRole.plain(station))) {
            throw new Refusal(
                    "Station '" + station
                            + "' cannot be chosen, since no column was found that names stations. Say which"
                            + " columns do, or leave the station out.",
                    new Remedy("Choose the station's columns", Setting.STATION_COLUMN));
        }
        return new Reading(series, reading.unread());
    }

    private List<String> preview() {
        return Selection.preview(stations.get(0).columns().get());
    }
}

package org.freshet.importer.agency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SeveralAYear;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** The annual peaks of the USGS Water Data service: a row for each water year's flow, and one for its stage. */
public final class UsgsWaterDataPeaks implements RecordFormat {
    /** The code that the older downloads give for each word, so that both are read alike. */
    private static final Map<String, String> CODES = Stream.of(
                    ("MAXDAILYMEAN=1 ESTIMATED=2 DAMFAILURE=3 LESSTHAN=4 UNKNOWNREGULATION=5 REGULATED=6 HISTORIC=7"
                                    + " GREATERTHAN=8 EVENT=9 YEARUNKNOWN=A DAYUNKNOWN=Bd"
                                    + " MONTHUNKNOWN=Bm URBAN=C OTHERAGENCY=F"
                                    + " OPPORTUNISTIC=O REVISED=R")
                            .split(" ", -1))
            .collect(Collectors.toMap(
                    pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));
    /** These have no code, and do not decide whether a peak is used. */
    private static final Set<String> REMARKS =
            Set.of("BACKWATER", "DEBRIS", "ICE", "GHNOTASSCPKQ", "NOTMAXGH", "DATUMCHANGE", "DIFFDATUM", "ZEROFLOW");

    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}_]+");
    private static final int FLOW = 60;
    private static final int STAGE = 65;
    /** More rows to a water year than this are daily values, to which someone has added the year. */
    private static final int MOST_A_YEAR = 8;

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        HeadingRow header =
                page.header("monitoring_location_id", "water_year", "value").orElse(null);
        if (header == null) {
            return List.of();
        }
        int year = header.index("water_year");
        int site = header.index("monitoring_location_id");
        int[] all = header.rowsWithDigits(year, header.index("value"));
        long years = Arrays.stream(all)
                .mapToObj(row -> header.cell(row, site) + " " + header.cell(row, year))
                .distinct()
                .count();
        if (all.length > MOST_A_YEAR * years) {
            return List.of();
        }
        return SourceStation.each(
                all,
                row -> header.cell(row, site),
                (id, rows) -> new SourceStation(id, "", () -> columns(header, id, rows)));
    }

    private static List<CandidateColumn> columns(HeadingRow header, String id, int[] rows) {
        int[] flows = ofParameter(header, rows, FLOW);
        int[] stages = header.index("parameter_code") < 0 ? new int[0] : ofParameter(header, rows, STAGE);
        List<CandidateColumn> columns = new ArrayList<>();
        if (flows.length > 0) {
            columns.add(new CandidateColumn("value", 0, Standing.LIKELY, () -> {
                RecordColumns peaks = peaks(header, id, flows, Unit.CUBIC_FEET.id());
                if (flows.length < rows.length) {
                    peaks.notes.assume("Rows of stage are not used.");
                }
                return peaks;
            }));
        }
        if (stages.length > 0) {
            columns.add(new CandidateColumn(
                    "stage",
                    0,
                    flows.length > 0 ? Standing.UNLIKELY : Standing.LIKELY,
                    () -> stages(header, id, stages, flows)));
        }
        if (columns.isEmpty()) {
            throw new Refusal("Station " + id + " has no peak flows or stages. Download parameter 00060.");
        }
        return columns;
    }

    /** In order of year, which the service does not keep. */
    private static int[] ofParameter(HeadingRow header, int[] rows, int code) {
        int parameter = header.index("parameter_code");
        int year = header.index("water_year");
        return Arrays.stream(rows)
                .filter(row -> parameter < 0 || UsgsWaterData.isCode(header.cell(row, parameter), code))
                .boxed()
                .sorted(Comparator.comparing(row -> header.cell(row, year)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static RecordColumns peaks(HeadingRow header, String id, int[] rows, String usualUnit) {
        Column qualifiers = header.column(rows, "qualifier", "qualifiers");
        Column codes = qualifiers.map(
                cell -> words(cell).map(word -> CODES.getOrDefault(word, word)).collect(Collectors.joining(",")));
        RecordColumns peaks = UsgsCodes.peaks(
                "usgs-water-data-peaks", header.column(rows, "water_year"), header.column(rows, "value"), codes);
        // An unknown month or day is stored as the first.
        Column days = DateColumns.ifSerial(header.column(rows, "time"));
        peaks.dates = days.with(i -> codes.text(i).matches("(.*,)?(Bm|Bd|A)(,.*)?") ? "" : days.text(i));
        peaks.name = SourceStation.title(
                id, header.column(rows, "monitoring_location_name").text(0));
        Column units = header.column(rows, "unit_of_measure");
        peaks.unit = units.text(0).isEmpty() ? usualUnit : Unit.standard(units.text(0));
        peaks.rowFaults = RecordColumns.oneUnit(units);
        peaks.notes.assume("The years are the source's water years, which start on 1 October.");
        Set<String> unknown = IntStream.range(0, rows.length)
                .mapToObj(qualifiers::text)
                .flatMap(UsgsWaterDataPeaks::words)
                .filter(word -> !CODES.containsKey(word) && !REMARKS.contains(word))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!unknown.isEmpty()) {
            peaks.notes.warnProminently(
                    "unknown-code",
                    "Qualifiers that are not known: " + SeriesWarnings.listed(unknown)
                            + ". The peaks that carry them are flagged and used; check what they mean.");
        }
        if (header.index("qualifier", "qualifiers") < 0) {
            peaks.notes.warnProminently(
                    "no-codes", "There is no column of qualifiers, so any historic peak counts as a gauged one.");
        }
        return peaks;
    }

    /** A year may have two stages, and only its flow may say that it is historic. */
    private static RecordColumns stages(HeadingRow header, String id, int[] rows, int[] flows) {
        RecordColumns stages = peaks(header, id, rows, "ft");
        int year = header.index("water_year");
        int qualifier = header.index("qualifier", "qualifiers");
        Set<String> historic = IntStream.concat(Arrays.stream(rows), Arrays.stream(flows))
                .filter(row -> words(header.cell(row, qualifier)).anyMatch("HISTORIC"::equals))
                .mapToObj(row -> header.cell(row, year))
                .collect(Collectors.toSet());
        stages.historic = i -> historic.contains(header.cell(rows[i], year));
        stages.quantity = "Annual peak stage";
        stages.finish = (series, notes) -> {
            if (series.observations().stream()
                    .flatMap(each -> each.flags().stream())
                    .anyMatch(flag -> flag.contains("DATUM"))) {
                notes.warnProminently(
                        "datum-changed",
                        "The gauge's datum has changed, so the stages are not all measured from one zero.");
            }
            AnnualSeries coded = UsgsCodes.applied(series, notes);
            return coded.withObservations(SeveralAYear.extremes(coded.observations(), AnnualRule.Statistic.MAXIMUM));
        };
        return stages;
    }

    /** From HISTORIC, ['A', 'B'], {A,B} or c("A", "B"). */
    private static Stream<String> words(String cell) {
        return WORD.matcher(cell.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !NumberCell.isMissing(word));
    }
}

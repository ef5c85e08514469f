package org.freshet.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.importer.SourceTable;
import org.freshet.importer.text.NumberCell;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** A table with a row for each station and columns for its area and coordinates. */
public final class StationTable {
    public static final double KM2_IN_A_SQUARE_MILE = 2.589988110336;
    private static final int ROWS_SEARCHED = 200;
    private static final int MOST_COLUMNS = 200;
    private static final Pattern ID = Pattern.compile("(station|site|gauge|gage) ?(id|no|number|code)?|id|code");
    private static final Pattern NAME = Pattern.compile("((station|site|gauge|gage) ?)?(name|nm)");
    private static final Pattern AREA = Pattern.compile(".*(\\b|drain|catchment)area\\b.*|drainagearea.*");
    private static final Pattern LATITUDE = Pattern.compile("(dec )?lat(itude)?\\b.*");
    private static final Pattern LONGITUDE = Pattern.compile("(dec )?(lon|long|lng|longitude)\\b.*");

    private final String file;
    private final SourceTable table;
    private final int headingRow;
    private final int names;
    private final int areas;
    private final int latitudes;
    private final int longitudes;
    private final DecimalMark usualMark;

    /**
     * The study with what the table gave.
     *
     * @param matched how many of its stations had a row
     * @param warnings the ids that did not match, on either side
     */
    public record Outcome(Study study, int matched, List<Warning> warnings) {}

    private StationTable(String file, SourceTable table) {
        this.file = file;
        this.table = table;
        headingRow = IntStream.rangeClosed(1, Math.min(table.rows(), ROWS_SEARCHED))
                .filter(row -> !isComment(row) && !table.cell(row, 2).isEmpty())
                .filter(row -> column(row, AREA) > 0 || column(row, LATITUDE) > 0)
                .findFirst()
                .orElseThrow(() -> new Refusal(file + " is not a table of stations. Head its columns station,"
                        + " area_km2 (or area_mi2), latitude and longitude."));
        names = column(headingRow, NAME);
        areas = column(headingRow, AREA);
        latitudes = column(headingRow, LATITUDE);
        longitudes = column(headingRow, LONGITUDE);
        usualMark = usualMark();
    }

    /**
     * Gives the study's stations their areas and coordinates. An empty cell leaves what the station had,
     * and a station that is known only by its id takes the table's name for it.
     */
    public static Outcome read(Path file, Study study) {
        return read(Source.of(file), study);
    }

    public static Outcome read(Source source, Study study) {
        return new StationTable(source.name(), RecordReader.table(source, ReadOptions.USUAL)).appliedTo(study);
    }

    private Outcome appliedTo(Study study) {
        int id = Math.max(1, column(headingRow, ID));
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (int row = headingRow + 1; row <= table.rows(); row++) {
            String cell = table.cell(row, id);
            if (!isComment(row) && !cell.isEmpty() && rows.put(Stations.bare(cell), row) != null) {
                throw new Refusal(file + ", row " + row + ": station " + cell + " has two rows.");
            }
        }
        Map<String, Integer> unused = new LinkedHashMap<>(rows);
        List<Study> stations = new ArrayList<>();
        List<String> without = new ArrayList<>();
        for (Study station : study.stations()) {
            Integer row = unused.remove(Stations.bare(StationDetails.idOf(station)));
            stations.add(row == null ? station : described(station, row));
            if (row == null) {
                without.add(StationDetails.idOf(station));
            }
        }
        String strangers = SeriesWarnings.listed(
                unused.values().stream().map(row -> table.cell(row, id)).toList());
        if (without.size() == stations.size()) {
            throw new Refusal(file + " has a row for none of the stations. They are " + SeriesWarnings.listed(without)
                    + (unused.isEmpty() ? "." : ", and its rows are for " + strangers + "."));
        }
        List<Warning> warnings = new ArrayList<>();
        if (!without.isEmpty()) {
            warnings.add(new Warning(
                    "station-not-in-table", file + " has no row for " + SeriesWarnings.listed(without) + "."));
        }
        if (!unused.isEmpty()) {
            warnings.add(new Warning(
                    "station-not-in-study",
                    Numbers.count(unused.size(), "row") + " of " + file + " matched no station: " + strangers + "."));
        }
        return new Outcome(Study.of(stations, study.place()), stations.size() - without.size(), warnings);
    }

    private Study described(Study station, int row) {
        StationDetails details = station.settings(StationDetails.SECTION).withId(StationDetails.idOf(station));
        Double area = number(row, areas);
        Double latitude = number(row, latitudes);
        Double longitude = number(row, longitudes);
        double factor = area == null ? 1 : squareKilometres();
        try {
            details = area == null ? details : details.withArea(area * factor);
            details = latitude == null ? details : details.withLatitude(latitude);
            details = longitude == null ? details : details.withLongitude(longitude);
        } catch (Refusal refusal) {
            throw new Refusal(file + ", station " + details.id() + ": " + refusal.getMessage(), refusal);
        }
        AnnualSeries series = station.series();
        String name = table.cell(row, names);
        boolean unnamed = series.name().isEmpty() || series.name().equals(details.id());
        return station.with(StationDetails.SECTION, details)
                .withSeries(unnamed && !name.isEmpty() ? series.withName(name) : series);
    }

    private double squareKilometres() {
        String heading = plain(table.cell(headingRow, areas));
        if (heading.matches(".*(km|kilomet).*")) {
            return 1;
        }
        // The USGS site service gives square miles without saying so.
        if (heading.matches(".*\\b((sq)?mi ?2?|miles?)\\b.*|drain area va")) {
            return KM2_IN_A_SQUARE_MILE;
        }
        throw new Refusal(file + ": the heading '" + table.cell(headingRow, areas) + "' does not say whether"
                + " areas are in km² or mi². Head the column area_km2 or area_mi2.");
    }

    private @Nullable Double number(int row, int column) {
        if (column == 0 || NumberCell.isMissing(table.cell(row, column))) {
            return null;
        }
        String text = table.cell(row, column);
        NumberCell cell = NumberCell.parse(text);
        // A letter beside a coordinate is a hemisphere, which must not be dropped.
        if (cell == null || !cell.flag().isEmpty()) {
            throw new Refusal(file + ", row " + row + ": '" + text + "' is not a plain number. Give"
                    + " coordinates in decimal degrees, with south and west negative.");
        }
        return cell.value(cell.needs() == null ? usualMark : cell.needs());
    }

    /** What 1,250 means: the mark of the first number in the table that can be read only one way. */
    private DecimalMark usualMark() {
        return IntStream.rangeClosed(headingRow + 1, table.rows())
                .boxed()
                .flatMap(row -> Stream.of(areas, latitudes, longitudes).map(column -> table.cell(row, column)))
                .flatMap(text -> Stream.ofNullable(NumberCell.parse(text)))
                .flatMap(cell -> Stream.ofNullable(cell.needs()))
                .findFirst()
                .orElse(DecimalMark.POINT);
    }

    /** The first with such a heading, from 1; or 0. */
    private int column(int row, Pattern heading) {
        return IntStream.rangeClosed(1, Math.min(table.columns(), MOST_COLUMNS))
                .filter(column ->
                        heading.matcher(plain(table.cell(row, column))).matches())
                .findFirst()
                .orElse(0);
    }

    private boolean isComment(int row) {
        return table.cell(row, 1).startsWith("#");
    }

    private static String plain(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }
}

package org.freshet.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Decoding;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Figures;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** A table with a row for each station and columns for its area and coordinates. */
public final class StationTable {
    private static final double KM2_IN_A_SQUARE_MILE = 2.589988110336;
    private static final long MOST_BYTES = 20_000_000;
    private static final int MOST_COLUMNS = 200;
    private static final Pattern ID = Pattern.compile("(station|site|gauge|gage)? ?(id|no|number|code)?");
    private static final Pattern AREA = Pattern.compile(".*\\barea\\b.*");
    private static final Pattern LATITUDE = Pattern.compile("(dec )?lat(itude)?\\b.*");
    private static final Pattern LONGITUDE = Pattern.compile("(dec )?(lon|long|lng|longitude)\\b.*");

    private final String file;
    private final CellGrid grid;
    private final int headingRow;
    private final List<String> headings;

    /**
     * The study with what the table gave.
     *
     * @param matched how many of its stations had a row
     * @param warnings the ids that did not match, on either side
     */
    public record Outcome(Study study, int matched, List<Warning> warnings) {}

    private StationTable(String file, CellGrid grid) {
        this.file = file;
        this.grid = grid;
        int row = 0;
        while (row < grid.rows() && (grid.isComment(row) || grid.filled(row).size() < 2)) {
            row++;
        }
        headingRow = row;
        headings = row == grid.rows()
                ? List.of()
                : grid.cells(row, MOST_COLUMNS).stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT)
                                .replace('²', '2')
                                .replaceAll("[^a-z0-9]+", " ")
                                .strip())
                        .toList();
    }

    /** Gives the study's stations their areas and coordinates. An empty cell leaves what the station had. */
    public static Outcome read(Path file, Study study) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new Refusal(file + " is over 20 MB, which is too large for a table of stations.");
            }
            SourcePage page = new SourcePage(Decoding.text(Files.readAllBytes(file), null));
            return new StationTable(String.valueOf(file.getFileName()), page.grid()).appliedTo(study);
        } catch (IOException e) {
            throw new Refusal("Cannot read " + file + ". Check that it is there and that you may read it.", e);
        }
    }

    private Outcome appliedTo(Study study) {
        if (column(AREA) < 0 && (column(LATITUDE) < 0 || column(LONGITUDE) < 0)) {
            throw new Refusal(file + " is not a table of stations. Head its columns station, area_km2 (or area_mi2),"
                    + " latitude and longitude.");
        }
        int id = Math.max(0, column(ID));
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (int row = headingRow + 1; row < grid.rows(); row++) {
            String cell = grid.cell(row, id);
            if (!grid.isComment(row) && !cell.isEmpty() && rows.put(Stations.bare(cell), row) != null) {
                throw new Refusal(file + ", " + grid.place(row, id) + ": station " + cell + " has two rows.");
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
                unused.values().stream().map(row -> grid.cell(row, id)).toList());
        if (without.size() == stations.size()) {
            throw new Refusal(file + " has a row for none of the stations. They are " + SeriesWarnings.listed(without)
                    + (unused.isEmpty() ? "." : ", and its rows are for " + strangers + "."));
        }
        List<Warning> warnings = new ArrayList<>();
        if (!without.isEmpty()) {
            warnings.add(new Warning("station-not-in-table", file + " has no row for " + SeriesWarnings.listed(without) + "."));
        }
        if (!unused.isEmpty()) {
            warnings.add(new Warning(
                    "station-not-in-study",
                    Figures.count(unused.size(), "row") + " of " + file + " matched no station: " + strangers + "."));
        }
        return new Outcome(Study.of(stations, study.place()), stations.size() - without.size(), warnings);
    }

    private Study described(Study station, int row) {
        StationDetails details = station.settings(StationDetails.SECTION).withId(StationDetails.idOf(station));
        Double area = number(row, column(AREA));
        Double latitude = number(row, column(LATITUDE));
        Double longitude = number(row, column(LONGITUDE));
        double factor = area == null ? 1 : squareKilometres();
        try {
            details = area == null ? details : details.withArea(area * factor);
            details = latitude == null ? details : details.withLatitude(latitude);
            details = longitude == null ? details : details.withLongitude(longitude);
        } catch (Refusal refusal) {
            throw new Refusal(file + ", station " + details.id() + ": " + refusal.getMessage(), refusal);
        }
        return station.with(StationDetails.SECTION, details);
    }

    private double squareKilometres() {
        String heading = headings.get(column(AREA));
        if (heading.matches(".*(km|kilomet).*")) {
            return 1;
        }
        // The USGS site service gives square miles without saying so.
        if (heading.matches(".*\\b((sq)?mi ?2?|miles?)\\b.*|drain area va")) {
            return KM2_IN_A_SQUARE_MILE;
        }
        throw new Refusal(file + ": the heading '" + grid.cell(headingRow, column(AREA)) + "' does not say whether"
                + " areas are in km² or mi². Head the column area_km2 or area_mi2.");
    }

    private @Nullable Double number(int row, int column) {
        if (column < 0 || NumberCell.isMissing(grid.cell(row, column))) {
            return null;
        }
        String text = grid.cell(row, column);
        NumberCell cell = NumberCell.parse(text);
        // A letter beside a coordinate is a hemisphere, which must not be dropped.
        if (cell == null || !cell.flag().isEmpty()) {
            throw new Refusal(file + ", " + grid.place(row, column) + ": '" + text + "' is not a plain number. Give"
                    + " coordinates in decimal degrees, with south and west negative.");
        }
        return cell.value(cell.needs() == null ? usualMark() : cell.needs());
    }

    /** What 1,250 means: the mark of the first number in the table that can be read only one way. */
    private DecimalMark usualMark() {
        for (int row : CellGrid.sample(headingRow + 1, grid.rows())) {
            for (String text : grid.filled(row)) {
                NumberCell cell = NumberCell.parse(text);
                if (cell != null && cell.needs() != null) {
                    return cell.needs();
                }
            }
        }
        return DecimalMark.POINT;
    }

    private int column(Pattern heading) {
        for (int at = 0; at < headings.size(); at++) {
            if (!headings.get(at).isEmpty() && heading.matcher(headings.get(at)).matches()) {
                return at;
            }
        }
        return -1;
    }
}

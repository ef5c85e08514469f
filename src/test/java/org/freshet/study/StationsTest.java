package org.freshet.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.Fixtures;
import org.freshet.cli.Run;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.AnnualSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationsTest {
    private static final Path REGION = Fixtures.samplePath("made-up-region");

    @TempDir
    Path folder;

    /** A made-up record of five years. */
    private Path record(String name, String heading, int first) throws IOException {
        StringBuilder text = new StringBuilder("year," + heading + "\n");
        IntStream.range(0, 5)
                .forEach(at -> text.append(2001 + at)
                        .append(',')
                        .append(first + at * 10)
                        .append('\n'));
        return Files.writeString(folder.resolve(name + ".csv"), text);
    }

    private static Study read(Path... paths) {
        return Stations.read(List.of(paths), ReadOptions.USUAL);
    }

    private static List<String> ids(Study study) {
        return study.stations().stream().map(StationDetails::idOf).toList();
    }

    private StationTable.Outcome described(String table) throws IOException {
        Study study = read(record("01234", "flow (cfs)", 10), record("b", "flow (cfs)", 20));
        return StationTable.read(Files.writeString(folder.resolve("table.txt"), table), study);
    }

    @Test
    void aFolderGivesItsFilesAndColumnsInTheUnitOfTheFirst() throws IOException {
        record("a_1", "flow (m3/s)", 10);
        record("b", "flow (l/s)", 2000);
        Files.writeString(folder.resolve("c.csv"), "year,Upper (m3/s),Lower (m3/s)\n2001,1,4\n2002,2,5\n2003,3,7\n");
        Study study = read(folder);
        assertThat(ids(study)).containsExactly("a_1", "b", "Upper", "Lower");
        AnnualSeries converted = study.stations().get(1).series();
        assertThat(converted.values()[0]).isCloseTo(2, within(1e-12));
        assertThat(converted.provenance().assumptions()).contains("Converted from l/s to m³/s.");
    }

    @Test
    void whatCannotBeOneStudyIsRefused() throws IOException {
        Path flood = record("flood", "peak flow (cfs)", 10);
        assertThatThrownBy(() -> read(flood, flood)).hasMessageContaining("Station flood is given twice");
        assertThatThrownBy(() -> read(flood, record("copy", "peak flow (cfs)", 10)))
                .hasMessageContaining("flood and copy have the same values");
        assertThatThrownBy(() -> read(flood, record("dry", "minimum flow (cfs)", 1)))
                .hasMessageContaining("Floods (flood) and low flows (dry)");
        assertThatThrownBy(() -> read(flood, record("bare", "flow", 2)))
                .hasMessageContaining("flood is in cfs and bare gives no unit");
        assertThatThrownBy(() -> read(flood, Files.writeString(folder.resolve("bad.csv"), "no numbers here\n")))
                .hasMessageStartingWith("bad.csv: ");
    }

    @Test
    void aTableGivesAreasInEitherUnitAndNamesWhatDidNotMatch() throws IOException {
        StationTable.Outcome outcome = described("Site;Area (sq mi);Lat;Lon\n1234;100;45,5;-122,125\nz;1;2;3\n");
        StationDetails details = outcome.study().settings(StationDetails.SECTION);
        // A mile is 1.609344 km exactly.
        assertThat(details.area()).isCloseTo(100 * 1.609344 * 1.609344, within(1e-9));
        assertThat(details.longitude()).isEqualTo(-122.125);
        assertThat(outcome.warnings())
                .extracting(Warning::message)
                .containsExactly("table.txt has no row for b.", "1 row of table.txt matched no station: z.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            station,area/b,12                | does not say whether areas are in km² or mi²
            station,area_km2/b,12/b,13       | station b has two rows
            station,lat,lon/b,45.1,122.5 W   | '122.5 W' is not a plain number
            station,lat,lon/b,122.5,45.1     | station b: A latitude must be from -90 to 90
            station,area_km2/x,12            | has a row for none of the stations
            year,flow/2001,12                | is not a table of stations
            """)
    void aDoubtfulTableIsRefused(String table, String message) {
        assertThatThrownBy(() -> described(table.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void commandsPickAStationOfAStudyAndABatchTakesThemAll() throws IOException {
        Path file = folder.resolve("region.freshet");
        StudyFile.write(read(REGION), file);
        assertThat(Run.json("fit", file, "--station", "birch", "--band", "none").get("quantiles"))
                .isEqualTo(Run.json("fit", REGION, "--station", "Birch", "--band", "none")
                        .get("quantiles"))
                .isNotEqualTo(Run.json("fit", file, "--band", "none").get("quantiles"));
        assertThat(Run.freshet("fit", file, "--station", "Oak tree").err()).contains("no station 'Oak tree'", "Alder");

        Path converted = folder.resolve("cfs.freshet");
        Run.json("fit", file, "--to-unit", "cfs", "--band", "none", "--save", converted);
        assertThat(StudyFile.read(converted).stations())
                .hasSize(12)
                .allMatch(each -> each.series().unit().equals("cfs"));

        Run.freshet("batch", file, "--band", "none", "--out", folder.resolve("out"));
        assertThat(Files.readAllLines(folder.resolve("out/summary.csv")))
                .hasSize(13)
                .element(2)
                .asString()
                .contains("#Birch");
    }

    @Property(seed = "3", tries = 40)
    void bringingAStationForwardChangesNoStation(@ForAll long seed) {
        Study study = RandomStudies.of(seed);
        int place = Math.floorMod(seed, study.stations().size());
        Study turned = study.withFront(place);
        assertThat(turned.sameWorkAs(study)).isTrue();
        assertThat(turned.alone()).isEqualTo(study.stations().get(place));
        assertThat(turned.withFront(study.place())).isEqualTo(study);
    }
}

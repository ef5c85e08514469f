package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.extension.AddedYears;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Warning;
import org.freshet.presentation.extension.ExtendedRecord;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Gap;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtendCommandTest {
    private static final Path REGION = Fixtures.samplePath("made-up-region");

    @TempDir
    Path folder;

    @Test
    void suwaneeCreekGainsTheBulletinsYears() throws IOException {
        JsonNode printed = new ObjectMapper()
                .readTree(Fixtures.shared("region/expected.json").toFile())
                .at("/extension-suwanee.csv/move3/published");
        JsonNode json = Run.json("extend", Fixtures.shared("region/extension-suwanee.csv"), "--station", "02334885");
        assertThat(json.get("method").asText()).isEqualTo("move3");
        assertThat(json.get("shared_years").asInt()).isEqualTo(20);
        assertThat(json.get("added"))
                .hasSize(printed.get("ne").asInt())
                .allSatisfy(each -> assertThat(each.get("value").asDouble())
                        .isCloseTo(printed.at("/flows/" + each.get("year")).asDouble(), withinPercentage(0.3)));
    }

    /** Where one record is the square of the other, MOVE.1 must find that. */
    @Test
    void lowFlowsGainEveryYearFromAnotherFileAndFitTakesThem() throws IOException {
        Path study = folder.resolve("extended.freshet");
        JsonNode json = Run.json(
                "extend",
                record("short", 2001, 2),
                "--from-file",
                record("long", 1991, 1),
                "--low",
                "--save",
                study,
                "--table",
                folder.resolve("added.csv"),
                "--plot",
                folder.resolve("scatter.svg"));
        assertThat(json.get("method").asText()).isEqualTo("move1");
        assertThat(json.get("added"))
                .hasSize(10)
                .allSatisfy(each -> assertThat(each.get("value").asDouble())
                        .isCloseTo(Math.pow(flow(each.get("year").asInt()), 2), withinPercentage(1e-9)));
        assertThat(Run.json("fit", study, "--band", "none").at("/record/n").asInt())
                .isEqualTo(30);
        assertThat(folder.resolve("added.csv")).content().contains("1991", "added");
        assertThat(Run.json("extend", study).get("added")).isEqualTo(json.get("added"));
    }

    @Test
    void extendingAgainReplacesTheYearsAndTakingThemOutRestoresTheRecordWithItsGaps() {
        Study region = Stations.inFront(Stations.read(List.of(REGION), ReadOptions.USUAL), "Hazel");
        Study before =
                region.withSeries(region.series().withGaps(List.of(new Gap(1900, "lost"), new Gap(2010, "ice"))));
        Path study = folder.resolve("hazel.freshet");
        StudyFile.write(before, study);
        assertThat(Run.warnings(Run.json("extend", study))).containsExactly("long-station-assumed");
        assertThat(Run.warnings(Run.json("extend", study, "--from", "Fir", "--save", study)))
                .isEmpty();
        JsonNode json = Run.json("extend", study, "--from", "Alder", "--save", study);

        Study after = StudyFile.read(study);
        assertThat(after.series().values()).hasSize(14 + json.get("added").size());
        assertThat(after.series().gaps()).containsExactly(new Gap(1900, "lost"));
        assertThat(after.series().provenance().assumptions().toString())
                .contains("Alder by MOVE.3")
                .doesNotContain("Fir");
        assertThat(ExtendedRecord.observed(after).series()).isEqualTo(before.series());
    }

    @Test
    void aNewRuleForDailyFlowsTakesTheAddedYearsOutAndThatIsSaid() throws IOException {
        Path daily = Fixtures.samplePath("made-up-daily");
        Path recent = Files.write(
                folder.resolve("recent.csv"),
                Files.readAllLines(daily).stream()
                        .filter(line -> line.matches("date.*|20[12].*"))
                        .map(line -> line.replaceFirst(",(\\d)", ",1$1"))
                        .toList());
        Path study = folder.resolve("recent.freshet");
        JsonNode json = Run.json("extend", recent, "--from-file", daily, "--low", "--save", study);
        AnnualSeries extended = StudyFile.read(study).series();
        AnnualRule rule = extended.daily().rule();
        assertThat(AddedYears.of(extended.withRule(rule)))
                .isNotEmpty()
                .hasSize(json.get("added").size());
        assertThat(AddedYears.lossWarnings(extended)).isEmpty();

        AnnualSeries weekly = extended.withRule(rule.withDays(7));
        assertThat(AddedYears.of(weekly)).isEmpty();
        assertThat(AddedYears.lossWarnings(weekly)).extracting(Warning::code).containsExactly("added-years-gone");
        assertThat(AddedYears.lossWarnings(AddedYears.removedFrom(weekly))).isEmpty();

        assertThat(Run.warnings(Run.json("fit", study, "--days", 7, "--band", "none")))
                .contains("added-years-gone");
        Path report = folder.resolve("report.html");
        Run.json("report", study, "--band", "none", "--analyses", "fit,extend", "--out", report);
        assertThat(report).content().contains("Record extension", "These years are in the record");

        Run.json("extend", study, "--days", 7, "--save", study);
        assertThat(Run.json("read", study).findValuesAsText("year")).doesNotHaveDuplicates();
        assertThat(AddedYears.of(StudyFile.read(study).series()))
                .hasSize(json.get("added").size());
    }

    @Test
    void saysWhatIsWrongAndSavesNothing() throws IOException {
        Path longer = record("long", 1991, 1);
        refused("Name the one to extend", REGION);
        refused("Hazel is given twice", REGION, "--station", "Hazel", "--from", "Hazel");
        refused("share 0 usable years", REGION, "--station", "Hazel", "--from", "Elm");
        refused("--from-file", longer);
        refused("given twice", longer, "--from-file", longer);
        refused("Name the long one with --from", longer, "--from-file", REGION);
        refused("low flows", Fixtures.samplePath("fraser-hope"), "--from-file", Fixtures.samplePath("salmo-5-day-low"));
    }

    private void refused(String message, Object... arguments) {
        Path study = folder.resolve("never.freshet");
        Run run = Run.freshet(Stream.concat(Stream.of("extend", "--save", study), Stream.of(arguments))
                .toArray());
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isOne();
        assertThat(study).doesNotExist();
    }

    private Path record(String name, int first, int power) throws IOException {
        Stream<String> rows =
                IntStream.rangeClosed(first, 2020).mapToObj(year -> year + "," + Math.pow(flow(year), power));
        return Files.write(
                folder.resolve(name + ".csv"),
                Stream.concat(Stream.of("year,flow"), rows).toList());
    }

    /** Made up. */
    private static double flow(int year) {
        return 5 + (year * 7) % 31;
    }
}

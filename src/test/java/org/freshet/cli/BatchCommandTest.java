package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandTest {
    private static final Path NOTTAWASAGA = Fixtures.samplePath("nottawasaga-baxter");
    private static final Path RED = Fixtures.samplePath("red-emerson");

    @TempDir
    Path folder;

    private Run batch(Object... arguments) {
        return Run.freshet(Stream.concat(Stream.of("batch", "--out", folder), Stream.of(arguments))
                .toArray());
    }

    private List<ObjectNode> results() throws IOException {
        List<ObjectNode> results = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("results.jsonl"))) {
            results.add((ObjectNode) new ObjectMapper().readTree(line));
        }
        return results;
    }

    private List<NamedCsvRecord> summary() throws IOException {
        try (var csv = CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(folder.resolve("summary.csv"))) {
            return csv.stream().toList();
        }
    }

    @Test
    void eachLineIsWhatTheSingleCommandPrints() throws IOException {
        assertThat(batch(RED, NOTTAWASAGA, "--return-periods", "10,100").status())
                .isZero();
        ObjectNode second = results().get(1);
        assertThat(second.remove("source").asText()).isEqualTo(NOTTAWASAGA.toString());
        assertThat(second).isEqualTo(Run.json("fit", NOTTAWASAGA, "--return-periods", "10,100"));
        assertThat(Double.parseDouble(summary().get(1).getField("T100"))).isCloseTo(13_225, within(0.5));
    }

    @Test
    void mixedTakesItsOwnOptions() throws IOException {
        assertThat(batch(RED, "--command", "mixed", "--bound", 500_000, "--seed", 3)
                        .status())
                .isZero();
        assertThat((JsonNode) results().get(0).without("source"))
                .isEqualTo(Run.json("mixed", RED, "--bound", 500_000, "--seed", 3));
        assertThat(summary().get(0).getField("bound")).isEqualTo("500000");
    }

    @Test
    void aFolderIsReadInOrderPastItsBadFilesAndNotItsOwnResults() throws IOException {
        Files.copy(RED, Files.createDirectory(folder.resolve("c")).resolve("red.csv"));
        Files.copy(NOTTAWASAGA, folder.resolve("a.csv"));
        Files.writeString(folder.resolve("b.csv"), "year,flow\n2001,5\n2002,6\n");
        Files.writeString(folder.resolve(".hidden"), "x");
        Files.writeString(folder.resolve("README.md"), "x");
        batch(folder, "--band", "none");
        Run again = batch(folder, folder.resolve("absent.csv"), "--band", "none");
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.out()).contains("Analysed 2 of 4 records", "2 failed");
        assertThat(again.err()).contains("b.csv", "absent.csv");
        assertThat(results())
                .extracting(line -> folder.relativize(Path.of(line.get("source").asText())) + " " + line.has("error"))
                .containsExactly("a.csv false", "b.csv true", Path.of("c", "red.csv") + " false", "absent.csv true");
        assertThat(summary())
                .extracting(row -> row.getField("error").isEmpty())
                .containsExactly(true, false, true, false);
    }

    @Test
    void eachColumnOfAWideTableIsARecordWhoseNameStaysText() throws IOException {
        StringBuilder table = new StringBuilder("year,=1+1,<b>x</b>,<b>X</b>\n");
        for (int year = 0; year < 12; year++) {
            table.append((2000 + year) + "," + (100 + year * 37 % 50) + "," + (900 - year * year) + ","
                    + (50 + year * 7 % 13) + "\n");
        }
        Path wide = Files.writeString(folder.resolve("=wide.csv"), table);
        Run run = batch(wide, "--all-columns", "--band", "none", "--plots", "--size", "600x400");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(summary()).hasSize(3).allSatisfy(row -> {
            assertThat(row.getFields()).noneMatch(field -> field.startsWith("="));
            assertThat(folder.resolve(row.getField("plot"))).isNotEmptyFile().hasParent(folder.resolve("plots"));
        });
        assertThat(summary().get(0).getField("name")).contains("=1+1");
        assertThat(summary())
                .extracting(row -> row.getField("plot").toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSavedStudyKeepsItsSettingsAndFillsTheSummary() throws IOException {
        Path study = folder.resolve("a.freshet");
        Run.json(
                "fit",
                NOTTAWASAGA,
                "--distribution",
                "normal",
                "--return-periods",
                7,
                "--band",
                "none",
                "--save",
                study);
        batch(study);
        assertThat(results().get(0).at("/quantiles/0/return_period").asInt()).isEqualTo(7);
        double mean = Arrays.stream(Fixtures.sample("nottawasaga-baxter").values())
                .average()
                .orElseThrow();
        assertThat(Double.parseDouble(summary().get(0).getField("T2"))).isCloseTo(mean, within(1e-6));
    }

    @Test
    void wrongUsageIsRefusedBeforeAnythingIsWritten() {
        assertThat(batch(RED, "--command", "pmp").status()).isEqualTo(2);
        assertThat(batch(RED, "--command", "mixed", "--distribution", "gev").status())
                .isEqualTo(2);
        assertThat(batch(RED, "--confidence", 90).status()).isEqualTo(2);
        assertThat(batch(RED, "--plot-format", "gif").status()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInputIsNeverWrittenOver() throws IOException {
        Path input = Files.copy(RED, folder.resolve("summary.csv"));
        assertThat(batch(input).err()).contains("would be written over");
        assertThat(input).hasSameBinaryContentAs(RED);
    }

    @ParameterizedTest
    @CsvSource({
        "read --unit hm3,format",
        "check --exclude 1900,p_pettitt",
        "compare --design-period 50,highest",
        "runs --q 0.3 --samples 500,deficit_exceedance"
    })
    void anyCommandGivesWhatItGivesAloneWithItsOwnOptions(String words, String column) throws IOException {
        Path nile = Fixtures.samplePath("nile-aswan");
        List<String> command = List.of(words.split(" "));
        assertThat(batch(Stream.concat(Stream.of(nile, "--command"), command.stream())
                                .toArray())
                        .status())
                .isZero();
        ObjectNode found = (ObjectNode) results().get(0);
        found.remove("source");
        assertThat(found)
                .isEqualTo(Run.json(
                        Stream.concat(command.stream(), Stream.of(nile)).toArray()));
        assertThat(summary().get(0).getField(column)).isNotEmpty();
    }

    @Test
    void eachRecordCanHaveItsReport() throws IOException {
        batch(RED, "--command", "report", "--reports", "html", "--analyses", "check,fit");
        assertThat(Files.readString(
                        folder.resolve(results().get(0).get("report").asText())))
                .contains("1. Checks of the record", "2. Result")
                .doesNotContain("Mixed populations");
    }

    @Test
    void aBayesianSummaryHasThePredictiveFloods() throws IOException {
        batch(RED, "--practice", "recommended");
        assertThat(Double.parseDouble(summary().get(0).getField("T100_predictive")))
                .isEqualTo(results().get(0).at("/quantiles/6/predictive").asDouble());
    }
}

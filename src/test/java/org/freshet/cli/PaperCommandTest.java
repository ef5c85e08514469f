package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsTheChosenPaperOnTheChosenPage() throws IOException {
        Path file = folder.resolve("sheet.pdf");

        Run.json(
                "paper",
                "--paper",
                "lognormal",
                "--from",
                20,
                "--to",
                30_000,
                "--unit",
                "m3/s",
                "--page",
                "letter",
                "--out",
                file);

        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(11 * 72);
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(8.5f * 72);
            PDFTextStripper reader = new PDFTextStripper();
            reader.setSortByPosition(true);
            assertThat(reader.getText(pdf)).contains("Lognormal paper", "30,000", "99.9", "0.01", "m³/s");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--paper lognormal --from 0, only flows above 0",
        "--paper bounded, needs an upper bound",
        "--paper bounded --bound 900, only flows below 900",
        "--bound 5, has no bound",
        "--from 1000, must be above the lowest",
        "--page a3, not one of a4"
    })
    void aSheetThatCannotBeRuledIsWrongUsage(String options, String reason) {
        Run run = Run.freshet(
                Stream.concat(Stream.of("paper", "--out", folder.resolve("a.pdf")), Stream.of(options.split(" ")))
                        .toArray());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(folder).isEmptyDirectory();
    }
}

package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.freshet.Fixtures;
import org.freshet.message.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ReportCommandTest {
    private static final Path NOTTAWASAGA = Fixtures.samplePath("nottawasaga-baxter");

    @TempDir
    Path folder;

    @Test
    void aBulletin17cReportTellsItsLowOutliersFromThoseOfTheChecks() throws Exception {
        Path file = folder.resolve("report.html");

        Run.json("report", NOTTAWASAGA, "--out", file, "--distribution", "lp3", "--estimator", "ema");

        assertThat(text(file)).contains("Multiple Grubbs-Beck", "single Grubbs-Beck test, and do not affect the fit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.pdf", "report.html"})
    void aReportHasAllThatAReviewerNeeds(String name) throws Exception {
        Path file = folder.resolve(name);

        Run.json("report", NOTTAWASAGA, "--out", file, "--band", "classic", "--confidence", "0.95");

        assertThat(text(file))
                .contains("Nottawasaga River near Baxter", "Freshet " + Version.number())
                .contains("13,200", "Lower 95%", "Return period (years)")
                .contains("K = (y − m)/s", "1.1396K", "(m − a)/(n + 1 − 2a)")
                .contains("Mann", "Pettitt", "Verdict: one population")
                .contains("No year was left out", "1951", "9,430")
                .contains("freshet report", "nottawasaga-baxter.csv", "--band classic --confidence 0.95")
                .doesNotContain("NaN", "null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.pdf", "report.html"})
    void theAttachedStudyGivesTheSameNumbers(String name) throws Exception {
        Path file = folder.resolve(name);
        Run.json("report", NOTTAWASAGA, "--out", file, "--distribution", "gev", "--exclude", 1951, "--seed", 5);

        Path study = Files.write(folder.resolve("study.freshet"), attachment(file));

        assertThat(text(file)).contains("excluded by the user");
        assertThat(Run.json("fit", study).get("quantiles"))
                .isEqualTo(Run.json("fit", NOTTAWASAGA, "--distribution", "gev", "--exclude", 1951, "--seed", 5)
                        .get("quantiles"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>x</b>", "=1+1"})
    void aStationsNameStaysText(String name) throws Exception {
        Path record =
                Files.writeString(folder.resolve("a.csv"), "# " + name + "\nyear,flow\n1,12\n2,30\n3,17\n4,55\n5,21\n");
        for (String out : List.of("a.pdf", "a.html")) {
            Run.json("report", record, "--out", folder.resolve(out));

            assertThat(text(folder.resolve(out))).contains(name, "could not be done");
        }
        Element page = page(folder.resolve("a.html"));
        assertThat(page.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(name);
        assertThat(page.getElementsByTagName("b").getLength()).isZero();
    }

    @Test
    void aLowFlowReportIsOneFileWithItsWarningsAndNoVerdict() throws Exception {
        Path file = folder.resolve("a.html");

        JsonNode json = Run.json(
                "report", Fixtures.samplePath("salmo-5-day-low"), "--low", "--distribution", "gumbel", "--out", file);

        assertThat(json.get("warnings").findValuesAsText("message"))
                .isNotEmpty()
                .map(message -> message.replaceFirst(" Use [-'].*", ""))
                .allMatch(text(file)::contains);
        assertThat(text(file)).contains("5Q10").doesNotContain("Mixed populations");
        assertThat(Files.readString(file)).doesNotContain("<script", "src=", "href=\"http", "@import");
    }

    @Test
    void aLongRecordAndAWideTableLoseNothingAndStayOnThePage() throws IOException {
        Random random = new Random(3);
        List<String> flows = IntStream.range(0, 700)
                .mapToObj(i -> (100 + random.nextInt(800)) + "." + (1000 + i) + "1")
                .toList();
        Path record = Files.write(folder.resolve("long.txt"), flows);
        Path file = folder.resolve("long.pdf");
        Run.json(
                "report",
                record,
                "--low",
                "--distribution",
                "normal",
                "--band",
                "classic",
                "--expected-probability",
                "--by-eye",
                "2:500,10:200",
                "--page",
                "letter",
                "--out",
                file);
        List<TextPosition> letters = new ArrayList<>();

        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            String text = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                    super.processTextPosition(letter);
                }
            }.getText(pdf);

            assertThat(text).contains(flows).contains("continued", "Page 2 of " + pdf.getNumberOfPages());
        }
        assertThat(letters)
                .allMatch(letter ->
                        letter.getX() > 45 && letter.getX() < 567 && letter.getY() > 45 && letter.getY() < 775);
    }

    @Test
    void aFitThatFailsLeavesAnEarlierReportAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pdf"), "old");

        Run run =
                Run.freshet("report", Files.writeString(folder.resolve("a.txt"), "7\n7\n7\n7\n7\n7\n"), "--out", file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(file).hasContent("old");
        assertThat(Run.freshet("report", NOTTAWASAGA, "--out", folder.resolve("a.docx"))
                        .err())
                .contains(".pdf or .html");
    }

    private static String text(Path file) throws Exception {
        if (file.toString().endsWith(".html")) {
            return page(file).getTextContent();
        }
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }

    private static byte[] attachment(Path file) throws Exception {
        if (file.toString().endsWith(".html")) {
            String link = ((Element) page(file).getElementsByTagName("a").item(0)).getAttribute("href");
            return Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1));
        }
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return pdf.getDocumentCatalog()
                    .getNames()
                    .getEmbeddedFiles()
                    .getValue("study.freshet")
                    .getEmbeddedFile()
                    .toByteArray();
        }
    }

    /** The page is well-formed XML too, so any markup that got loose would fail here or show as an element. */
    private static Element page(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }
}

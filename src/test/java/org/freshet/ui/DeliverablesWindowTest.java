package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.freshet.Fixtures;
import org.freshet.graphical.Paper;
import org.freshet.ui.view.plot.ChartPane;
import org.junit.jupiter.api.Test;

class DeliverablesWindowTest extends WindowTest {

    @Test
    void aReportOfTheStudyInTheWindowIsWritten() throws IOException {
        open(Fixtures.samplePath("nottawasaga-baxter"));
        Path file = folder.resolve("report.html");
        picks.add(file);

        menu("Write report…");
        clickOn("#report-compare");
        clickOn("#report-mixed");
        clickOn("Write…");
        await(() -> workspace().status().get().equals("Wrote " + file));

        assertThat(Files.readString(file))
                .contains(
                        "13,200",
                        "freshet report FILE --out report.pdf",
                        "--distribution gumbel",
                        "Comparison of fits",
                        "--analyses fit,check,compare")
                .doesNotContain("extreme-value papers");
    }

    @Test
    void anEmptyWindowHasNothingToReport() {
        menu("Write report…");

        assertThat(words(".dialog-pane")).contains("There is no record to report on");
    }

    @Test
    void blankPaperIsPreviewedRefusedWhenItCannotBeRuledAndSaved() throws IOException {
        menu("Blank probability paper…");
        ChartPane preview = lookup("#blank-preview").query();
        choose("blank-paper", Paper.BOUNDED.title());
        assertThat(words(".dialog-pane")).contains("needs an upper bound");
        assertThat(lookup("Save…").queryButton().isDisabled()).isTrue();
        assertThat(onFx(preview::getAccessibleText)).isEqualTo("No plot");

        Path file = folder.resolve("sheet.pdf");
        picks.add(file);
        interact(() -> lookup("#blank-bound").queryTextInputControl().setText("1500"));
        assertThat(onFx(preview::getAccessibleText)).contains("upper bound 1,500");
        clickOn("Save…");
        await(() -> workspace().status().get().equals("Wrote " + file));

        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("upper bound 1,500");
        }
    }
}

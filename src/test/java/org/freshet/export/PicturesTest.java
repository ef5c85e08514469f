package org.freshet.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.freshet.chart.Figure;
import org.freshet.chart.Rendering;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.Paper;
import org.freshet.graphical.Ruling;
import org.freshet.message.Refusal;
import org.freshet.paper.PaperChart;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PicturesTest {
    @TempDir
    Path folder;

    @Test
    void aPngHasItsSizeAndItsDpi() throws IOException {
        Path file = write("A river", "plot.PNG", new PictureSize(900, 600, 150));

        BufferedImage image = ImageIO.read(file.toFile());
        byte[] bytes = Files.readAllBytes(file);
        int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(900, 600);
        assertThat(ByteBuffer.wrap(bytes).getInt(chunk + 4))
                .as("pixels a metre")
                .isEqualTo(5906);
    }

    @Test
    void textKeepsItsWidthOnAWebPageAndStaysEditableInAFile() {
        PictureSize size = new PictureSize(900, 600, 150);

        assertThat(Svg.of(figure("A river"), size, "plot1")).containsPattern("textLength=\"3[0-9.]+\"[^>]*>A river<");
        assertThat(Svg.of(figure("A river"), size)).doesNotContain("textLength");
    }

    @Test
    void letteringGrowsWithTheDpi() {
        int small = titleWidth(new PictureSize(800, 600, 100));

        assertThat(titleWidth(new PictureSize(1600, 1200, 200))).isCloseTo(2 * small, within(3));
        assertThat(titleWidth(new PictureSize(1600, 1200, 100))).isCloseTo(small, within(1));
    }

    @ParameterizedTest
    @CsvSource({"100,100,4800", "1000,100,300", "100,1000,10", "2000,1500,10"})
    void anyAcceptedSizeLeavesMostOfThePictureToThePlot(int width, int height, int dpi) {
        Rendering drawn =
                Rendering.of(figure("A river"), width, height, new PictureSize(width, height, dpi).scale(), Set.of());

        var area = drawn.charts().get(0).area();
        assertThat(area.getWidth() * drawn.scale()).isBetween(0.6 * width, (double) width);
        assertThat(area.getHeight() * drawn.scale()).isBetween(0.35 * height, (double) height);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x0", "99x500", "30000x20000", "9000x9000", "5000x120", "wide", "800", "-800x600"})
    void anImpossibleSizeIsRefused(String size) {
        assertThatThrownBy(() -> PictureSize.parse(size, 300))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(size);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>x</b>", "=1+1", "A & B ]]> \"Río\" Ψ ≤ m³", "黄河"})
    void svgHoldsTheTitleAsText(String title) throws Exception {
        Path file = write(title + "\u0007", "plot.svg", PictureSize.USUAL);

        Element svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        NodeList texts = svg.getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains(title, "Return period (years)");
        assertThat(Files.readString(file)).contains("font-weight=\"bold\"");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 576 384");
        assertThat(svg.getAttribute("width")).isEqualTo("576pt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>x</b>", "=1+1", "(Río) Нева Ψ ≤ m³ \\"})
    void pdfHoldsTheTitleAsText(String title) throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(write(title, "plot.pdf", PictureSize.USUAL).toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(title, "Return period (years)");
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(8 * 72);
        }
    }

    @Test
    void aTitleOutsideTheTypefaceStillGivesAPdf() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                write("黄河 نهر النيل 🌊", "plot.pdf", PictureSize.USUAL).toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Return period (years)");
            assertThat(pdf.getDocumentInformation().getTitle()).startsWith("黄河");
        }
    }

    @Test
    void anUnknownKindIsRefusedAndNothingIsWritten() {
        assertThatThrownBy(() -> write("", "plot.jpg", PictureSize.USUAL)).hasMessageContaining(".png, .svg or .pdf");
        assertThat(folder).isEmptyDirectory();
    }

    private Path write(String title, String name, PictureSize size) {
        Path file = folder.resolve(name);
        Pictures.write(figure(title), file, size);
        return file;
    }

    private static int titleWidth(PictureSize size) {
        BufferedImage image = Pictures.image(figure("HHHHHHHH"), size);
        int row = 15 * size.dpi() / 72;
        IntSummaryStatistics inked = IntStream.range(0, size.width())
                .filter(x -> image.getRGB(x, row) != -1)
                .summaryStatistics();
        return inked.getMax() - inked.getMin();
    }

    private static Figure figure(String title) {
        Ruling ruling = new Ruling(Paper.LOGNORMAL, Extreme.FLOOD, 0);
        return Figure.of(
                title,
                PaperChart.on(ruling, "Flow")
                        .curve("Curve", p -> 1 / p, Pen.BLUE)
                        .build());
    }
}

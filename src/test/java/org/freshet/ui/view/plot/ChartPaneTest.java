package org.freshet.ui.view.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.freshet.Fixtures;
import org.freshet.chart.Chart;
import org.freshet.chart.Figure;
import org.freshet.chart.style.Pen;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.paper.PaperChart;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

class ChartPaneTest extends ApplicationTest {
    private static final Ruling RULING = new Ruling(Paper.EXTREMAL, Extreme.FLOOD, 0);

    private final List<ChartPane.Drag> drags = new CopyOnWriteArrayList<>();
    private final List<Set<Integer>> selections = new CopyOnWriteArrayList<>();
    private final List<Integer> clicks = new CopyOnWriteArrayList<>();
    private ChartPane pane;

    @Override
    public void start(Stage primary) {
        pane = new ChartPane();
        pane.setOnDrag(drags::add);
        pane.setOnSelect(selections::add);
        pane.setOnChartClick(clicks::add);
        pane.show(figure(5000));
        Stage stage = new Stage();
        stage.setScene(new Scene(pane, 800, 500));
        stage.show();
        stage.requestFocus();
        pane.requestFocus();
    }

    @BeforeEach
    void waitForTheFirstDrawing() throws TimeoutException {
        settle();
    }

    @AfterEach
    void close() {
        interact(() -> pane.getScene().getWindow().hide());
    }

    @Test
    void theScreenHasThePixelsOfTheExport() {
        var exported = Pictures.image(figure(5000), new PictureSize(800, 500, 96));
        Image shown = ((ImageView) lookup(".image-view").query()).getImage();

        assertThat(IntStream.range(0, 800 * 500)
                        .filter(i ->
                                shown.getPixelReader().getArgb(i % 800, i / 800) != exported.getRGB(i % 800, i / 800)))
                .isEmpty();
    }

    @Test
    void hoveringReadsAPointOrTheCurve() {
        moveTo(at(1 / 19.0, 9430), Motion.DIRECT);
        assertThat(pane.readout()).startsWith("1951: 9,430\nReturn period 19 years (5.26%), rank 1");

        moveTo(at(0.01, 3000), Motion.DIRECT);
        Matcher read = Pattern.compile("Return period ([\\d.]+) years.*\nGumbel: 12,(\\d+)")
                .matcher(pane.readout());
        assertThat(read.matches()).as(pane.readout()).isTrue();
        // The pointer rests on a whole pixel, which here spans 1.3 years or 26 cfs.
        assertThat(Double.parseDouble(read.group(1))).isCloseTo(100, within(1.3));
        assertThat(12_000 + Double.parseDouble(read.group(2))).isCloseTo(3400 + 2000 * 4.600, within(26.0));
    }

    @Test
    void clickingSelectsAPointAndClickingThePaperClearsIt() {
        clickOn(at(1 / 19.0, 9430), Motion.DIRECT);
        clickOn(at(0.01, 3000), Motion.DIRECT);

        assertThat(selections).containsExactly(Set.of(1951 - 1948), Set.of());
        assertThat(clicks).containsExactly(0);
    }

    @Test
    void theWheelZoomsAboutThePointerADragPansAndOneClickResets() throws TimeoutException {
        Point2D centre = at(0.1, 8000);
        Point2D other = at(0.05, 8000);
        assertThat(lookup(".reset-zoom").queryButton().isVisible()).isFalse();

        // Monocle's wheel turns the other way from a real one, and by one pixel a notch instead of forty.
        moveTo(centre, Motion.DIRECT).scroll(80, VerticalDirection.DOWN);
        settle();
        assertThat(at(0.1, 8000).distance(centre)).isLessThan(6);
        assertThat(at(0.05, 8000).getX()).isGreaterThan(other.getX() + 20);

        Point2D before = at(0.1, 8000);
        drag(centre).dropTo(centre.add(-60, 30));
        settle();
        assertThat(at(0.1, 8000).distance(before.add(-60, 30))).isLessThan(6);

        clickOn(".reset-zoom");
        settle();
        assertThat(at(0.05, 8000)).isEqualTo(other);
        assertThat(clicks).isEmpty();
    }

    @Test
    void aDraggedHandleReportsValuesWhileTheAxesHoldStill() {
        Point2D target = at(0.02, 14_000);
        interact(() -> pane.setOnDrag(drag -> {
            drags.add(drag);
            pane.show(figure(3 * drag.y()));
        }));

        drag(at(0.005, 5000)).dropTo(target);

        ChartPane.Drag last = drags.get(drags.size() - 1);
        assertThat(drags).filteredOn(ChartPane.Drag::finished).containsExactly(last);
        assertThat(last.name()).isEqualTo("handle");
        assertThat(last.x()).isCloseTo(0.02, within(0.001));
        assertThat(last.y()).isCloseTo(14_000, within(100.0));
        assertThat(pane.isZoomed()).isFalse();
    }

    @Test
    void theKeyboardZoomsSelectsAndMovesHandles() throws TimeoutException {
        push(KeyCode.EQUALS);
        assertThat(pane.isZoomed()).isTrue();
        push(KeyCode.HOME);
        assertThat(pane.isZoomed()).isFalse();
        settle();

        push(KeyCode.PAGE_DOWN);
        assertThat(selections).containsExactly(Set.of(1951 - 1948));
        assertThat(pane.getAccessibleText()).startsWith("1951: 9,430");

        push(KeyCode.SPACE).push(KeyCode.UP);
        assertThat(drags).singleElement().satisfies(drag -> {
            assertThat(drag.x()).isCloseTo(0.005, within(1e-9));
            assertThat(drag.y()).isBetween(5001.0, 5200.0);
        });
    }

    @Test
    void aZoomIsKeptOnlyWhenAskedAndOnTheSameScales() throws TimeoutException {
        push(KeyCode.EQUALS);
        interact(() -> pane.show(figure(6000), true));
        assertThat(pane.isZoomed()).isTrue();

        Chart other =
                PaperChart.on(new Ruling(Paper.NORMAL, Extreme.FLOOD, 0), "").build();
        interact(() -> pane.show(Figure.of("", other), true));
        settle();
        assertThat(pane.isZoomed()).isFalse();
    }

    @Test
    void noOldPictureOrReadoutStaysOnAnEmptySheet() throws TimeoutException {
        moveTo(at(0.01, 3000), Motion.DIRECT);
        interact(() -> {
            pane.show(figure(7000));
            pane.show(null);
        });
        settle();

        assertThat(((ImageView) lookup(".image-view").query()).getImage()).isNull();
        assertThat(pane.readout()).isEmpty();
        assertThat(pane.getAccessibleText()).isEqualTo("No plot");
    }

    private static Figure figure(double handle) {
        AnnualSeries series = Fixtures.sample("nottawasaga-baxter");
        return Figure.of(
                series.name(),
                PaperChart.on(RULING, series.axisLabel())
                        .observed("Observed", PlottedPoint.of(series, PlottingPosition.WEIBULL))
                        .curve("Gumbel", p -> 3400 + 2000 * RULING.variate(p), Pen.BLUE)
                        .handle("handle", 0.005, handle, Pen.BLACK)
                        .build());
    }

    private Point2D at(double probability, double flow) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> pane.screenPosition(0, probability, flow)));
    }

    private void settle() throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                2,
                TimeUnit.MINUTES,
                () -> WaitForAsyncUtils.asyncFx(pane::isSettled).get());
    }
}

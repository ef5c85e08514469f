package org.freshet.ui.view.plot;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Grip;

/** What floats over the picture in a {@link ChartPane}: the read-out, knobs on lines, and signs of the focus. */
final class ChartOverlay extends Pane {
    private static final double OFFSET = 14;
    private static final String FOCUSED = "-fx-border-color: #0969da; -fx-border-width: 2;";

    private final Label readout = new Label();
    private final Group knobs = new Group();
    private final Line hairline = new Line();
    private final Circle ring = new Circle(9, Color.TRANSPARENT);

    ChartOverlay() {
        setMouseTransparent(true);
        readout.setStyle("-fx-background-color: #1c2b39ee; -fx-text-fill: white; -fx-font-size: 12px;"
                + " -fx-padding: 4 8; -fx-background-radius: 4;");
        readout.setManaged(false);
        ring.setStroke(Color.web("#0969da"));
        ring.setStrokeWidth(2);
        ring.setManaged(false);
        knobs.setManaged(false);
        hairline.setStroke(Color.web("#1c2b3966"));
        hairline.setManaged(false);
        getChildren().addAll(hairline, knobs, ring, readout);
        hideReadout();
        hideRing();
    }

    String text() {
        return readout.getText();
    }

    /** Shows the text near a position, on whichever side keeps it in the pane. */
    void showReadout(String text, double x, double y) {
        hairline.setVisible(false);
        readout.setText(text);
        readout.setVisible(!text.isEmpty());
        readout.applyCss();
        readout.autosize();
        double left = x + OFFSET + readout.getWidth() > getWidth() ? x - OFFSET - readout.getWidth() : x + OFFSET;
        double top = y + OFFSET + readout.getHeight() > getHeight() ? y - OFFSET - readout.getHeight() : y + OFFSET;
        readout.relocate(Math.rint(Math.max(0, left)), Math.rint(Math.max(0, top)));
    }

    /** Marks where the curves are being read, until the read-out changes. */
    void showHairline(double x, double top, double bottom) {
        hairline.setStartX(Math.floor(x) + 0.5);
        hairline.setEndX(Math.floor(x) + 0.5);
        hairline.setStartY(top);
        hairline.setEndY(bottom);
        hairline.setVisible(true);
    }

    void hideReadout() {
        hairline.setVisible(false);
        readout.setText("");
        readout.setVisible(false);
    }

    /** Shows which lines can be dragged. It is not part of the picture, where it would mean nothing. */
    void showKnobs(List<DrawnChart> charts, double scale) {
        knobs.getChildren().clear();
        for (DrawnChart chart : charts) {
            for (Grip grip : chart.grips()) {
                if (grip.line() && chart.area().contains(grip.x(), grip.y())) {
                    Rectangle knob = new Rectangle(grip.x() * scale - 4, grip.y() * scale - 6, 8, 12);
                    knob.setArcWidth(4);
                    knob.setArcHeight(4);
                    knob.setFill(Color.WHITE);
                    knob.setStroke(ring.getStroke());
                    knob.setStrokeWidth(1.5);
                    knobs.getChildren().add(knob);
                }
            }
        }
    }

    void showRing(double x, double y) {
        ring.setCenterX(x);
        ring.setCenterY(y);
        ring.setVisible(true);
    }

    void hideRing() {
        ring.setVisible(false);
    }

    void showFocus(boolean focused) {
        setStyle(focused ? FOCUSED : "");
    }
}

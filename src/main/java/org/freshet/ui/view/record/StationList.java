package org.freshet.ui.view.record;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.message.Numbers;
import org.freshet.presentation.record.StationDetails;
import org.freshet.study.StationTable;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.jspecify.annotations.Nullable;

/** The stations of a study that has several: choosing one brings it to the front. */
public final class StationList extends VBox {
    private static final int ROW_HEIGHT = 21;
    private static final double MOST_ROWS = 4.5;
    private static final Pattern SQUARE_MILES = Pattern.compile("(?i)\\s*(mi[2²]|sq\\.? ?mi(les?)?)$");

    private final Workspace workspace;
    private final Label heading = Controls.heading("");
    private final ListView<String> list = new ListView<>();
    private final Entry area = new Entry(
            "station-area",
            "Area of the catchment in km², or followed by mi2",
            "or 120 mi2",
            text -> describe(details -> details.withArea(squareKilometres(text))));
    private final Entry latitude = new Entry(
            "station-latitude",
            "Latitude in degrees north",
            "",
            text -> describe(details -> details.withLatitude(Typed.optional(text))));
    private final Entry longitude = new Entry(
            "station-longitude",
            "Longitude in degrees east",
            "west is −",
            text -> describe(details -> details.withLongitude(Typed.optional(text))));
    private boolean following;

    /** {@code add} asks for further stations, and {@code readTable} for a table of areas and coordinates. */
    public StationList(Workspace workspace, Runnable add, Runnable readTable) {
        super(4);
        this.workspace = workspace;
        setId("stations");
        list.setId("station-list");
        list.setAccessibleText("Stations of the study");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setMinHeight(USE_PREF_SIZE);
        list.setCellFactory(owner -> {
            ListCell<String> cell = new TextFieldListCell<>();
            cell.setPrefWidth(0);
            return cell;
        });
        // What is still being typed belongs to the station that is about to leave the front.
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> list.requestFocus());
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.DELETE) {
                remove();
            }
        });
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, place) -> {
            if (!following && place.intValue() >= 0) {
                workspace.edit(study -> study.withFront(place.intValue()));
            }
        });
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        HBox top = new HBox(
                4,
                heading,
                button("add-stations", "Add…", "Add stations from files", add),
                button("remove-station", "Remove", "Remove this station from the study", this::remove),
                button("station-table", "Areas…", "Read areas and coordinates from a table", readTable));
        top.setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        top,
                        list,
                        Controls.row(
                                Controls.field("Area, km²", area),
                                Controls.field("Latitude", latitude),
                                Controls.field("Longitude", longitude)));
        workspace.follow(this::show);
    }

    private static Button button(String id, String text, String help, Runnable action) {
        Button button = Controls.button(id, text, action);
        button.setStyle("-fx-font-size: 11px; -fx-padding: 1 6 1 6;");
        button.setTooltip(new Tooltip(help));
        button.setAccessibleText(help);
        return button;
    }

    private void remove() {
        Study study = workspace.study();
        List<Study> rest = study.others();
        if (!rest.isEmpty()) {
            workspace.edit(old -> Study.of(rest, Math.min(study.place(), rest.size() - 1)));
            workspace.status().set("Removed " + StationDetails.idOf(study) + ". Undo brings it back.");
        }
    }

    private void describe(UnaryOperator<StationDetails> change) {
        workspace.edit(
                study -> study.with(StationDetails.SECTION, change.apply(study.settings(StationDetails.SECTION))));
    }

    private static @Nullable Double squareKilometres(String text) {
        Matcher miles = SQUARE_MILES.matcher(text);
        if (miles.find()) {
            return Typed.number(miles.replaceFirst("")) * StationTable.KM2_IN_A_SQUARE_MILE;
        }
        return Typed.optional(text.replaceFirst("(?i)\\s*km[2²]$", ""));
    }

    private void show(Study study) {
        Controls.showIf(this, !study.others().isEmpty());
        List<String> titles = study.stations().stream().map(Stations::title).toList();
        heading.setText(Numbers.count(titles.size(), "station").toUpperCase(Locale.ROOT));
        following = true;
        if (!list.getItems().equals(titles)) {
            list.getItems().setAll(titles);
            list.setPrefHeight(Math.min(MOST_ROWS, titles.size()) * ROW_HEIGHT + 4);
        }
        if (list.getSelectionModel().getSelectedIndex() != study.place()) {
            list.getSelectionModel().select(study.place());
            list.scrollTo(Math.max(0, study.place() - 1));
        }
        following = false;
        StationDetails details = study.settings(StationDetails.SECTION);
        Double km2 = details.area();
        area.show(km2 == null ? "" : Numbers.significant(km2, 6).replace(",", ""));
        latitude.show(details.latitude());
        longitude.show(details.longitude());
    }
}

package org.freshet.ui.view.record;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.freshet.estimate.MethodInput;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.LeftOut;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;
import org.freshet.study.Study;
import org.freshet.ui.model.Arrival;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.RemedyEvent;

/** The left of the window: what the record is, its grid, and what was assumed and left out in reading it. */
public final class RecordPanel extends VBox {
    private final Workspace workspace;
    private final RecordGrid grid;
    private final Entry name;
    private final Entry unit;
    private final Entry days;
    private final ToggleButton floods = new ToggleButton(Extreme.FLOOD.title());
    private final ToggleButton lowFlows = new ToggleButton(Extreme.LOW_FLOW.title());
    private final MenuButton convert = new MenuButton("Convert");
    private final List<MenuItem> conversions = new ArrayList<>();
    private final List<MenuItem> kinds = new ArrayList<>();
    private final VBox duration;
    private final Notes notes = new Notes("What was assumed and left out in reading the record");

    public RecordPanel(Workspace workspace, StationList stations) {
        this.workspace = workspace;
        grid = new RecordGrid(workspace);
        name = new Entry(
                "name",
                "Name of the record",
                "Station name",
                text -> workspace.edit(study -> study.withSeries(study.series().withName(text))));
        unit = new Entry(
                "unit",
                "Unit of the values",
                "Unit, such as m3/s",
                text -> workspace.edit(study -> study.withEach(
                        station -> station.withSeries(station.series().withUnit(Unit.standard(text))))));
        days = new Entry(
                "days",
                "Days in the moving mean",
                "",
                text -> workspace.edit(
                        study -> study.readAs(ReadOptions.USUAL.with(draft -> draft.days = Typed.whole(text)))));
        duration = Controls.field("Duration in days: 7 for 7Q10, 30 for 30Q5", days);
        convert.setId("convert");
        for (Unit target : Unit.values()) {
            MenuItem item = new MenuItem("to " + target.title());
            item.setOnAction(event ->
                    workspace.edit(study -> study.readAs(ReadOptions.USUAL.with(draft -> draft.toUnit = target.id()))));
            conversions.add(item);
        }
        for (QuantityKind kind : QuantityKind.values()) {
            MenuItem item = new MenuItem(
                    "The values are " + (kind == QuantityKind.OTHER ? "something else" : kind.noun() + "s"));
            item.setOnAction(
                    event -> fireEvent(new RemedyEvent(new Remedy(item.getText(), Setting.QUANTITY, kind.id()))));
            kinds.add(item);
        }
        setUp(floods, Extreme.FLOOD, Styles.LEFT_PILL);
        setUp(lowFlows, Extreme.LOW_FLOW, Styles.RIGHT_PILL);
        HBox extremes = Controls.row(floods, lowFlows);
        extremes.setSpacing(0);
        notes.setId("reading-notes");
        notes.setMaxHeight(130);
        notes.setMinHeight(USE_PREF_SIZE);
        notes.prefHeightProperty()
                .bind(((Region) notes.getContent())
                        .heightProperty()
                        .map(height -> Math.min(130, height.doubleValue() + 2)));

        getStyleClass().add("side-panel");
        minWidthProperty().bind(grid.minWidthProperty().map(width -> Math.max(296, width.doubleValue() + 20)));
        VBox.setVgrow(grid, Priority.ALWAYS);
        getChildren()
                .addAll(
                        stations,
                        Controls.heading("Record"),
                        name,
                        Controls.row(unit, convert),
                        extremes,
                        duration,
                        grid,
                        notes);
        workspace.follow(this::show);
    }

    public RecordGrid grid() {
        return grid;
    }

    private void setUp(ToggleButton button, Extreme extreme, String style) {
        button.setId(extreme.id());
        button.getStyleClass().add(style);
        button.setOnAction(event -> {
            button.setSelected(true);
            workspace.edit(study -> study.withEach(station -> turned(station, extreme)));
        });
    }

    /** A daily record goes straight to its usual duration: the day of the flood, or the driest week. */
    private static Study turned(Study study, Extreme extreme) {
        boolean daily = study.series().daily() != null && study.series().extreme() != extreme;
        return study.readAs(ReadOptions.USUAL.with(draft -> {
            draft.extreme = extreme;
            if (daily) {
                draft.days = extreme == Extreme.FLOOD ? 1 : 7;
                draft.peaks = Arrival.peaksSuit(study.series(), AnnualRule.Statistic.of(extreme));
            }
        }));
    }

    private void show(Study study) {
        AnnualSeries series = study.series();
        name.show(series.name());
        unit.show(Unit.display(series.unit()));
        // One button serves both, since a unit of flow settles the quantity and no other unit can be converted.
        boolean flow = Unit.recognise(series.unit()).isPresent();
        convert.setText(flow ? "Convert" : series.kind().title());
        convert.setAccessibleText(
                flow
                        ? "Convert to another unit"
                        : "What the values measure: " + series.kind().title());
        if (!convert.getItems().equals(flow ? conversions : kinds)) {
            convert.getItems().setAll(flow ? conversions : kinds);
        }
        floods.setSelected(series.extreme() == Extreme.FLOOD);
        lowFlows.setSelected(series.extreme() == Extreme.LOW_FLOW);
        DailySource daily = series.daily();
        Controls.showIf(duration, daily != null && daily.rule().statistic() != AnnualRule.Statistic.MEAN);
        days.show(daily == null ? "" : String.valueOf(daily.rule().days()));

        notes.clear();
        List<LeftOut> leftOut = leftOut(study);
        series.provenance().assumptions().forEach(notes::remark);
        leftOut.stream()
                .collect(Collectors.groupingBy(LeftOut::reason, LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, years) -> notes.remark("Left out " + named(years) + ": " + reason));
        Controls.showIf(
                notes, !leftOut.isEmpty() || !series.provenance().assumptions().isEmpty());
    }

    private static List<LeftOut> leftOut(Study study) {
        boolean usesHistory = study.fit().method().takes(MethodInput.HISTORY);
        return LeftOut.of(study.series()).stream()
                .filter(each -> !(usesHistory && each.reason().equals(LeftOut.HISTORIC)))
                .toList();
    }

    private static String named(List<LeftOut> years) {
        List<Integer> known =
                years.stream().map(LeftOut::year).filter(Objects::nonNull).toList();
        return known.size() < years.size() ? Numbers.count(years.size(), "value") : SeriesWarnings.years(known);
    }
}

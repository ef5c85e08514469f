package org.freshet.ui.view.region;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.message.Named;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.presentation.record.StationDetails;
import org.freshet.region.GrowthFamily;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.Pills;
import org.freshet.ui.view.controls.RemedyEvent;
import org.freshet.ui.view.controls.TablePane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The stations of the study, pooled or overlaid: a plot or a table above, and below it the stations and findings. */
public final class RegionView extends AnalysisView<RegionSheet> {
    /** So many stations take about half a second to pool. */
    private static final int MANY = 100;

    private final RegionEdits edits;
    private final RegionPanel panel;
    private final StationTicks stations = new StationTicks(this::tick);
    private final TablePane table = new TablePane();
    private final Label tableTitle = Controls.paragraph("");
    private final VBox titledTable = new VBox(4, tableTitle, table);
    private final Label refusal = Controls.paragraph("");
    private final VBox refused = new VBox(12, new FontIcon(Feather.INFO), refusal);
    private final StackPane upper = new StackPane();
    private final Notes notes = new Notes("Findings on the region");
    private final Node body;
    private RegionPart part = RegionPart.CURVE;

    public RegionView(Shell shell) {
        super(shell);
        edits = new RegionEdits(shell.workspace());
        panel = new RegionPanel(edits);
        plot.setId("region-plot");
        table.setId("region-table");
        notes.setId("region-notes");
        refusal.setId("region-refusal");
        refusal.getStyleClass().add("reason");
        refused.getStyleClass().add("failure");
        tableTitle.setPadding(new Insets(2, 10, 0, 10));
        VBox.setVgrow(table, Priority.ALWAYS);
        body = body();
        setCenter(results(body));
        addEventHandler(RemedyEvent.CHOSEN, this::mend);
    }

    private HBox bar() {
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        HBox row = new HBox(
                new Pills<>(
                        List.of(RegionPart.values()),
                        each -> "region-" + each.name().toLowerCase(Locale.ROOT),
                        each -> each.title,
                        this::choose),
                gap,
                Controls.button(
                        "tick-all",
                        "Tick all",
                        () -> tick(shell.workspace().study().stations().stream()
                                .map(StationDetails::idOf)
                                .collect(Collectors.toSet()))),
                Controls.button(
                        "tick-none",
                        "Untick all",
                        () -> tick(Set.of(StationDetails.idOf(shell.workspace().study())))));
        row.getStyleClass().add("toolbar-row");
        row.getChildren().get(3).setAccessibleHelp("The station in front keeps its tick.");
        return row;
    }

    private Node body() {
        SplitPane lower = new SplitPane(stations, notes);
        lower.setDividerPositions(0.53);
        BorderPane top = new BorderPane(new BorderPane(upper, bar(), null, null, null));
        top.setRight(panel);
        SplitPane halves = new SplitPane(top, lower);
        halves.setOrientation(Orientation.VERTICAL);
        halves.setDividerPositions(0.68);
        return halves;
    }

    @Override
    protected Object input(Study study) {
        return List.of(study, overlaid());
    }

    @Override
    protected Calculation.Job<RegionSheet> job(Study study) {
        panel.show(study, overlaid());
        stations.showTicks(overlaid() ? "Draw" : "Pool", overlaid() ? edits.overlaid() : edits.pooled());
        if (overlaid()) {
            return (progress, interim) -> RegionSheet.overlaid(study);
        }
        boolean longBlank = study.others().size() >= MANY && !body.getParent().isVisible();
        return (progress, interim) -> {
            if (longBlank) {
                interim.accept(RegionSheet.awaited(study));
            }
            return RegionSheet.pooled(study, progress);
        };
    }

    @Override
    protected void show(RegionSheet sheet) {
        stations.show(sheet.stations());
        showPart(sheet);
        notes.clear();
        if (!sheet.bare()) {
            notes.remark(sheet.sentences().get(0));
            sheet.warnings().forEach(notes::warn);
            sheet.sentences().stream().skip(1).forEach(notes::remark);
            sheet.offers().forEach(notes::notice);
        }
    }

    @Override
    protected List<Table> tables(RegionSheet sheet) {
        return sheet.tables(part);
    }

    /** While a table is on show, the plot to export is the pooled curve. */
    private void showPart(RegionSheet sheet) {
        Figure figure = sheet.figures().get(part);
        plot.show(figure != null ? figure : sheet.figures().get(RegionPart.CURVE));
        Node shown = plot;
        if (sheet.bare()) {
            refusal.setText(sheet.warnings().get(0).message());
            shown = refused;
        } else if (figure == null) {
            Table first = sheet.tables(part).get(0);
            tableTitle.setText(first.title());
            table.show(first);
            shown = titledTable;
        }
        if (!upper.getChildren().contains(shown)) {
            upper.getChildren().setAll(shown);
        }
    }

    private void choose(RegionPart chosen) {
        part = chosen;
        refresh();
        current().get().ifPresent(this::showPart);
    }

    private boolean overlaid() {
        return part == RegionPart.OVERLAY;
    }

    /** The last station stays on the paper. */
    private void tick(Set<String> ids) {
        if (!overlaid()) {
            edits.pool(ids);
        } else if (!ids.isEmpty()) {
            edits.overlay(ids);
        }
    }

    /** Here a distribution is the growth curve's, and a station one to leave out. Other remedies rise to the window. */
    private void mend(RemedyEvent event) {
        Remedy remedy = event.remedy();
        if (remedy.setting() == Setting.DISTRIBUTION) {
            edits.method(old -> old.withFamily(Named.byId(GrowthFamily.values(), remedy.value())));
            event.consume();
        } else if (remedy.setting() == Setting.STATION) {
            edits.pool(edits.pooled().stream()
                    .filter(id -> !id.equals(remedy.value()))
                    .collect(Collectors.toSet()));
            event.consume();
        }
    }
}

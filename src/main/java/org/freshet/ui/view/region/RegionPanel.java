package org.freshet.ui.view.region;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.freshet.analysis.CompareResult;
import org.freshet.estimate.BandKind;
import org.freshet.graphical.Paper;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.presentation.record.StationDetails;
import org.freshet.presentation.region.OverlayPresentation;
import org.freshet.presentation.region.OverlayScale;
import org.freshet.presentation.region.RegionChoices;
import org.freshet.presentation.region.RegionPresentation;
import org.freshet.region.Coordinates;
import org.freshet.region.GrowthFamily;
import org.freshet.region.IndexFlood;
import org.freshet.region.Site;
import org.freshet.series.Unit;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** How the stations are pooled or overlaid, and for which site. */
final class RegionPanel extends ScrollPane {
    private static final List<BandKind> BANDS = List.of(BandKind.CALIBRATED, BandKind.CLASSIC, BandKind.NONE);

    private final RegionEdits edits;
    private final Chooser<GrowthFamily> family;
    private final Chooser<IndexFlood> index;
    private final Chooser<BandKind> band;
    private final Chooser<OverlayScale> scale;
    private final Chooser<Paper> paper;
    private final Entry nearest =
            new Entry("region-nearest", "How many of the nearest stations to pool", "All", this::nearest);
    private final Entry flood = new Entry("index-flood", "Index flood of an ungauged site", "None", this::flood);
    private final Entry error =
            new Entry("index-error", "Variance of the index flood's natural log", "Unknown", this::error);
    private final Entry place =
            new Entry("site-coordinates", "Latitude and longitude of the site", "45.1, -29.8", this::place);
    private final Label nearestHint = Controls.hint("");
    private final Label floodHint = Controls.hint("");
    private final VBox placeField = Controls.field("Latitude, longitude", place);
    private final VBox ungauged;
    private final VBox pooling;
    private final VBox site;
    private final VBox overlay;

    RegionPanel(RegionEdits edits) {
        this.edits = edits;
        family = new Chooser<>(
                "region-distribution",
                "Distribution of the growth curve",
                chosen -> edits.method(old -> old.withFamily(chosen)));
        index = new Chooser<>("region-index", "Index flood", chosen -> edits.method(old -> old.withIndex(chosen)));
        band = new Chooser<>("region-band", "Confidence band", chosen -> edits.method(old -> old.withBand(chosen)));
        scale = new Chooser<>(
                "overlay-scale", "How the stations are scaled", chosen -> edits.method(old -> old.withScale(chosen)));
        paper = new Chooser<>(
                "region-paper",
                "Probability paper",
                chosen -> edits.workspace().editFit(draft -> draft.paper = chosen));
        ungauged = section(
                field("Its error", error, Controls.hint("The variance of its natural log: 0.04 for about 20%.")),
                placeField);
        pooling = section(Controls.field("Distribution", family), field("Nearest stations", nearest, nearestHint));
        site = section(field("Ungauged site's index flood", flood, floodHint), ungauged, Controls.field("Band", band));
        overlay = section(Controls.field("Draw the stations", scale));
        VBox content =
                new VBox(overlay, pooling, Controls.field("Index flood", index), site, Controls.field("Paper", paper));
        content.getStyleClass().add("side-panel");
        getStyleClass().add("side-scroll");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setPrefWidth(205);
        Controls.keepFocusInView(this);
    }

    void show(Study study, boolean overlaid) {
        RegionChoices choices = study.settings(RegionChoices.SECTION);
        Controls.showIf(overlay, overlaid);
        Controls.showIf(pooling, !overlaid);
        Controls.showIf(site, !overlaid);
        family.show(List.of(GrowthFamily.values()), choices.family());
        index.show(List.of(IndexFlood.values()), choices.index());
        band.show(BANDS, choices.band());
        scale.show(List.of(OverlayScale.values()), choices.scale());
        paper.show(CompareResult.PAPERS, overlaid ? OverlayPresentation.paper(study) : RegionPresentation.paper(study));
        boolean placed = study.stations().stream()
                .anyMatch(each -> each.settings(StationDetails.SECTION).latitude() != null);
        nearest.show(choices.nearest() == 0 ? "" : String.valueOf(choices.nearest()));
        nearest.setDisable(!placed && choices.nearest() == 0);
        nearestHint.setText(placed ? "How many to pool, such as 15." : "Needs the stations' coordinates.");
        showSite(study, choices, placed);
    }

    private void showSite(Study study, RegionChoices choices, boolean placed) {
        String unit = study.series().unit();
        Site.Ungauged site = choices.ungauged();
        Coordinates at = site == null ? null : site.coordinates();
        floodHint.setText("Its " + choices.index().title().toLowerCase(Locale.ROOT)
                + (unit.isEmpty() ? "" : " in " + Unit.display(unit)) + ". Leave it empty for "
                + StationDetails.idOf(study) + " itself.");
        Controls.showIf(ungauged, site != null);
        Controls.showIf(placeField, placed);
        flood.show(site == null ? null : (Double) site.indexFlood());
        error.show(site == null ? null : site.logVariance());
        place.show(at == null ? "" : Numbers.exact(at.latitude()) + ", " + Numbers.exact(at.longitude()));
    }

    private void nearest(String text) {
        int count = text.isEmpty() ? 0 : Typed.whole(text);
        edits.method(old -> old.withNearest(count));
    }

    private void flood(String text) {
        Optional<Site.Ungauged> old = chosenSite();
        edits.site(
                text.isEmpty()
                        ? null
                        : new Site.Ungauged(
                                Typed.number(text),
                                old.map(Site.Ungauged::logVariance).orElse(null),
                                old.map(Site.Ungauged::coordinates).orElse(null)));
    }

    private void error(String text) {
        chosenSite()
                .ifPresent(old ->
                        edits.site(new Site.Ungauged(old.indexFlood(), Typed.optional(text), old.coordinates())));
    }

    private void place(String text) {
        List<String> degrees = Typed.items(text.contains(".") ? text.replace(",", " ") : text);
        if (!degrees.isEmpty() && degrees.size() != 2) {
            throw new Refusal("Give the latitude and the longitude in decimal degrees, such as 45.1, -29.8.");
        }
        Coordinates at =
                degrees.isEmpty() ? null : new Coordinates(Typed.number(degrees.get(0)), Typed.number(degrees.get(1)));
        chosenSite().ifPresent(old -> edits.site(new Site.Ungauged(old.indexFlood(), old.logVariance(), at)));
    }

    private Optional<Site.Ungauged> chosenSite() {
        return Optional.ofNullable(
                edits.workspace().study().settings(RegionChoices.SECTION).ungauged());
    }

    private static VBox field(String caption, Entry entry, Label hint) {
        VBox field = Controls.field(caption, entry);
        field.getChildren().add(hint);
        return field;
    }

    private static VBox section(Node... fields) {
        VBox section = new VBox(fields);
        section.getStyleClass().add("section");
        return section;
    }
}

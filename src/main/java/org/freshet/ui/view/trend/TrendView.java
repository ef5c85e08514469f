package org.freshet.ui.view.trend;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.chart.Figure;
import org.freshet.estimate.Family;
import org.freshet.export.Table;
import org.freshet.message.Named;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.presentation.trend.CovariateText;
import org.freshet.presentation.trend.TrendChoices;
import org.freshet.presentation.trend.TrendPlot;
import org.freshet.presentation.trend.TrendPresentation;
import org.freshet.presentation.trend.TrendTables;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Pills;
import org.freshet.ui.view.controls.RemedyEvent;
import org.freshet.ui.view.controls.ResultDesk;
import org.jspecify.annotations.Nullable;

/** Floods that change. The curve is painted at once, and the verdict and the band follow. */
public final class TrendView extends AnalysisView<TrendView.Shown> {
    private final TrendPanel panel;
    private final ResultDesk desk;
    private final Label verdict = Controls.paragraph("");

    private final Pills<Listing> listings;
    private TrendPlot shownPlot = TrendPlot.TIME;
    private Listing listing = Listing.FLOODS;
    private @Nullable Shown shown;

    private enum Listing {
        FLOODS("Floods"),
        RISKS("Risk in the design life"),
        MODELS("Models");

        private final String title;

        Listing(String title) {
            this.title = title;
        }

        Table of(TrendPresentation trend) {
            return switch (this) {
                case FLOODS -> TrendTables.quantiles(trend);
                case RISKS -> TrendTables.exposure(trend);
                case MODELS -> TrendTables.models(trend);
            };
        }
    }

    record Shown(TrendPresentation trend, Map<TrendPlot, Figure> figures, Map<Listing, Table> tables) {
        static Shown of(TrendPresentation trend) {
            return new Shown(
                    trend,
                    Stream.of(TrendPlot.values()).collect(Collectors.toMap(each -> each, trend::figure)),
                    Stream.of(Listing.values())
                            .collect(Collectors.toMap(each -> each, each -> each.of(trend.briefly()))));
        }

        Table table(Listing listing) {
            return Objects.requireNonNull(tables.get(listing));
        }
    }

    public TrendView(Shell shell) {
        super(shell);
        panel = new TrendPanel(
                shell,
                current()
                        .map(now -> now.map(found -> found.trend().briefly().designLife())
                                .orElse("")));
        plot.setId("trend-plot");
        verdict.setId("trend-verdict");

        Node plots =
                new Pills<>(List.of(TrendPlot.values()), each -> "trend-show-" + each.id(), TrendPlot::title, each -> {
                    shownPlot = each;
                    plot.resetZoom();
                    showChosen(false);
                });
        listings = new Pills<>(
                List.of(Listing.values()),
                each -> "trend-list-" + each.name().toLowerCase(Locale.ROOT),
                each -> each.title,
                each -> {
                    listing = each;
                    showChosen(true);
                });
        VBox words = new VBox(verdict);
        words.setPrefWidth(0);
        words.setPadding(new Insets(0, 8, 0, 0));
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox heading = new HBox(12, plots, words);
        heading.setMinHeight(USE_PREF_SIZE);
        desk = new ResultDesk("trend", heading, plot, listings);
        setCenter(results(desk));
        setRight(panel);
        // Elsewhere a distribution is the frequency curve's.
        addEventHandler(RemedyEvent.CHOSEN, event -> {
            if (event.remedy().setting() == Setting.DISTRIBUTION) {
                event.consume();
                apply(event.remedy());
            }
        });
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.fit(), study.settings(TrendChoices.SECTION));
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        return (progress, interim) -> {
            TrendPresentation curve = TrendPresentation.curve(study);
            interim.accept(Shown.of(curve));
            return Shown.of(curve.withEvidence(progress));
        };
    }

    @Override
    protected void show(Shown next) {
        TrendPresentation trend = next.trend();
        boolean sameRecord = shown != null
                && shown.trend().result().series().equals(trend.result().series());
        shown = next;
        boolean lived = !trend.designLife().isEmpty();
        listings.offer(Listing.RISKS, lived);
        if (!lived && listing == Listing.RISKS) {
            listing = Listing.FLOODS;
            listings.show(listing);
        }
        verdict.setText(
                trend.verdict().isEmpty() ? "Testing whether the change is more than chance…" : trend.verdict());

        showChosen(sameRecord);
    }

    @Override
    protected List<Table> tables(Shown finished) {
        return Stream.concat(Stream.of(listing.of(finished.trend())), finished.trend().tables().stream())
                .distinct()
                .toList();
    }

    @Override
    public void apply(Remedy remedy) {
        String value = remedy.value();
        switch (remedy.setting()) {
            case COVARIATE -> CovariateText.parse(value).ifPresent(panel::setCovariate);
            case HOLD -> panel.edit(draft -> draft.held = true);
            case DISTRIBUTION -> panel.edit(draft -> draft.family = Named.byId(Family.values(), value));
            default -> Controls.focus(shell.stage().getScene(), "trend-at");
        }
    }

    private void showChosen(boolean keepZoom) {
        if (shown != null) {
            plot.show(shown.figures().get(shownPlot), keepZoom);
            desk.show(shown.table(listing));
            desk.show(
                    shown.trend().warnings(),
                    List.of(
                            listing == Listing.RISKS ? shown.table(listing).title() + "." : "",
                            TrendTables.STATIONARY));
        }
    }
}

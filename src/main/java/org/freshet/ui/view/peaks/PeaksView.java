package org.freshet.ui.view.peaks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.export.Table;
import org.freshet.export.TableFiles;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.presentation.peaks.PeakBasis;
import org.freshet.presentation.peaks.PeakChoices;
import org.freshet.presentation.peaks.PeakFigures;
import org.freshet.presentation.peaks.PeakPlot;
import org.freshet.presentation.peaks.PeakTables;
import org.freshet.presentation.peaks.PeaksPresentation;
import org.freshet.presentation.peaks.ThresholdFigure;
import org.freshet.study.Study;
import org.freshet.threshold.Threshold;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Pills;
import org.freshet.ui.view.controls.RemedyEvent;
import org.freshet.ui.view.controls.ResultDesk;
import org.freshet.ui.view.plot.ChartPane;
import org.jspecify.annotations.Nullable;

/** Peaks over a threshold: the hydrograph with a threshold to drag, the curve, and what other thresholds would give. */
public final class PeaksView extends AnalysisView<PeaksView.Shown> {
    private static final Table NO_TABLE = new Table("No floods", List.of(), List.of());

    private final PeaksPanel panel;
    private final ResultDesk desk;
    private final Button export = Controls.button("peaks-export", "Export peaks…", this::exportPeaks);
    private PeakPlot shownPlot = PeakPlot.HYDROGRAPH;
    private Listing listing = Listing.PERIODS;
    private @Nullable Shown shown;

    private enum Listing {
        PERIODS("By return period"),
        INTERVALS("By recurrence interval"),
        PEAKS("Peaks");

        private final String title;

        Listing(String title) {
            this.title = title;
        }

        Table of(PeaksPresentation peaks) {
            return switch (this) {
                case PERIODS -> PeakTables.quantiles(peaks);
                case INTERVALS -> PeakTables.recurrences(peaks);
                case PEAKS -> PeakTables.peaks(peaks);
            };
        }
    }

    /**
     * The curve comes first and the band follows.
     *
     * @param peaks null if nothing can be fitted at this threshold; the one warning then says why
     */
    record Shown(
            PeakBasis basis,
            @Nullable PeaksPresentation peaks,
            Figure figure,
            Map<Listing, Table> tables,
            List<Warning> warnings) {
        static Shown of(PeaksPresentation peaks, Figure figure) {
            return new Shown(
                    peaks.basis(),
                    peaks,
                    figure,
                    Stream.of(Listing.values())
                            .collect(Collectors.toMap(each -> each, each -> each.of(peaks.briefly()))),
                    peaks.warnings());
        }
    }

    public PeaksView(Shell shell) {
        super(shell);
        panel = new PeaksPanel(shell.workspace());
        plot.setId("peaks-plot");
        plot.setOnDrag(this::moveThreshold);
        Node plots =
                new Pills<>(List.of(PeakPlot.values()), each -> "peaks-show-" + each.id(), PeakPlot::title, each -> {
                    shownPlot = each;
                    plot.resetZoom();
                    refresh();
                });
        Node listings = new Pills<>(
                List.of(Listing.values()),
                each -> "peaks-list-" + each.name().toLowerCase(Locale.ROOT),
                each -> each.title,
                each -> {
                    listing = each;
                    showTable();
                });
        desk = new ResultDesk("peaks", new HBox(12, plots, export), plot, listings);
        export.disableProperty().bind(current().map(now -> now.map(Shown::peaks).isEmpty()));
        setCenter(results(desk));
        setRight(panel);
        // Elsewhere an estimator is the frequency curve's.
        addEventHandler(RemedyEvent.CHOSEN, event -> {
            if (event.remedy().setting() == Setting.ESTIMATOR) {
                event.consume();
                apply(event.remedy());
            }
        });
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.fit(), study.settings(PeakChoices.SECTION), shownPlot);
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        PeakBasis kept = shown == null ? null : shown.basis();
        PeakChoices choices = study.settings(PeakChoices.SECTION);
        PeakPlot wanted = shownPlot;
        panel.showDerived(null);
        return (progress, interim) -> {
            PeakBasis basis = kept != null
                            && kept.series().equals(study.series())
                            && kept.fit().equals(study.fit())
                    ? kept
                    : PeakBasis.of(study.series(), study.fit());
            try {
                PeaksPresentation peaks = PeaksPresentation.curve(basis, choices);
                Figure figure = peaks.figure(wanted);
                interim.accept(Shown.of(peaks, figure));
                peaks = peaks.withBand(progress);
                return Shown.of(peaks, wanted == PeakPlot.CURVE ? peaks.figure(wanted) : figure);
            } catch (Refusal refusal) {
                Double threshold = choices.flow();
                if (threshold == null || wanted != PeakPlot.HYDROGRAPH) {
                    throw refusal;
                }
                // The record stays on show, so that the threshold can be dragged back.
                Figure figure = PeakFigures.hydrograph(basis, threshold).withSubtitle("No curve at this threshold");
                return new Shown(basis, null, figure, Map.of(), List.of(Refusal.asWarning(refusal)));
            }
        };
    }

    @Override
    protected void show(Shown next) {
        boolean sameRecord =
                shown != null && shown.basis().series().equals(next.basis().series());
        shown = next;
        plot.show(next.figure(), sameRecord);
        PeaksPresentation peaks = next.peaks();
        panel.showDerived(peaks);
        showTable();
        desk.show(
                next.warnings(),
                peaks == null
                        ? List.of()
                        : List.of(
                                switch (shownPlot) {
                                    case HYDROGRAPH -> "Drag the threshold. " + peaks.independence();
                                    case CURVE -> "";
                                    case DIAGNOSTICS -> ThresholdFigure.READING;
                                },
                                PeakTables.TWO_MEASURES));
    }

    @Override
    protected List<Table> tables(Shown finished) {
        PeaksPresentation peaks = finished.peaks();
        return peaks == null
                ? List.of()
                : Stream.concat(Stream.of(listing.of(peaks)), peaks.tables().stream())
                        .distinct()
                        .toList();
    }

    @Override
    public void apply(Remedy remedy) {
        String value = remedy.value();
        switch (remedy.setting()) {
            case THRESHOLD -> panel.edit(draft -> draft.threshold = new Threshold.AtFlow(Double.parseDouble(value)));
            case PER_YEAR -> panel.edit(draft -> draft.threshold = new Threshold.PerYear(Double.parseDouble(value)));
            case ESTIMATOR -> panel.edit(draft -> draft.estimator = Named.byId(Estimator.values(), value));
            default ->
                Controls.focus(
                        shell.stage().getScene(),
                        "peaks-"
                                + remedy.setting()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '-'));
        }
    }

    private void showTable() {
        desk.show(shown == null ? NO_TABLE : shown.tables().getOrDefault(listing, NO_TABLE));
    }

    private void moveThreshold(ChartPane.Drag drag) {
        if (shown != null) {
            // To a thousandth of the record's range, which is finer than a pixel.
            double range = Math.max(shown.basis().record().flows().range(), Double.MIN_NORMAL);
            double flow = BigDecimal.valueOf(drag.y())
                    .setScale(3 - (int) Math.ceil(Math.log10(range)), RoundingMode.HALF_UP)
                    .doubleValue();
            shell.workspace()
                    .drag(
                            study -> study.with(
                                    PeakChoices.SECTION,
                                    study.settings(PeakChoices.SECTION).withThreshold(new Threshold.AtFlow(flow))),
                            drag.finished());
        }
    }

    private void exportPeaks() {
        List<FilePicker.Kind> kinds =
                List.of(new FilePicker.Kind("CSV", "csv"), new FilePicker.Kind("Excel workbook", "xlsx"));
        current()
                .get()
                .map(Shown::peaks)
                .map(PeakTables::peaks)
                .ifPresent(table -> shell.files()
                        .save("Export peaks", "peaks", kinds)
                        .ifPresent(file -> shell.inBackground(
                                "The peaks were not exported",
                                () -> {
                                    TableFiles.write(table, file);
                                    return file;
                                },
                                written -> shell.workspace().status().set("Exported " + written.getFileName()))));
    }
}

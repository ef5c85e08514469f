package org.freshet.ui.view.trend;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.VBox;
import org.freshet.estimate.Family;
import org.freshet.importer.Source;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.message.Refusal;
import org.freshet.presentation.trend.CovariateText;
import org.freshet.presentation.trend.TrendChoices;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.freshet.study.CovariateColumns;
import org.freshet.study.Study;
import org.freshet.trend.Covariate;
import org.freshet.trend.DesignLife;
import org.freshet.trend.TrendChange;
import org.freshet.trend.TrendSettings;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.ChoicePanel;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** The choices about floods that change. */
final class TrendPanel extends ChoicePanel {
    private static final Named YEAR = new NamedEntry("year", "The year", "");
    private static final Named SHIFT = new NamedEntry("shift", "A shift that the record finds", "");
    private static final Named STEP =
            new NamedEntry("step", "A step in a known year", "Such as a dam's; not chosen by eye.");

    private final Shell shell;
    private final Chooser<Named> covariate =
            new Chooser<>("trend-covariate", "What the floods change with", this::choose);
    private final Entry step = new Entry(
            "trend-step", "First year after the step", "", text -> setCovariate(new Covariate.Step(Typed.whole(text))));
    private final Chooser<TrendChange> change =
            new Chooser<>("trend-change", "What changes", chosen -> edit(draft -> draft.change = chosen));
    private final Chooser<Named> family = new Chooser<>(
            "trend-distribution",
            "Distribution",
            chosen -> edit(draft -> draft.family = Named.byId(Family.values(), chosen.id())));
    private final Entry at = new Entry(
            "trend-at",
            "Year, or value of the covariate, for which floods are stated",
            "the last year's",
            text -> edit(draft -> draft.at = Typed.optional(text)));
    private final Entry life = new Entry(
            "trend-life",
            "First and last year of the design life",
            "first–last",
            text -> edit(draft -> draft.life = text.isEmpty() ? null : DesignLife.parse(text)));
    private final Entry risk = new Entry("trend-risk", "Risk over the design life in percent", "", this::setRisk);
    private final CheckBox hold =
            Controls.tick("trend-hold", "Hold the river as in its last year", held -> edit(draft -> draft.held = held));
    private final VBox stepField = Controls.field("First year after the step", step);
    private final Label atCaption = new Label();

    /** The study keeps the column in use. The others stay on offer here, by name. */
    private final Map<String, Covariate.Measured> columns = new LinkedHashMap<>();

    private String station = "";

    /** {@code level} is the answer for the design life, which stands under its fields. */
    TrendPanel(Shell shell, ObservableValue<String> level) {
        super("trend-panel");
        Label answer = Controls.paragraph("");
        answer.setId("trend-level");
        answer.getStyleClass().add(Styles.TEXT_BOLD);
        answer.textProperty().bind(level);
        this.shell = shell;
        hold.setWrapText(true);
        hold.setMinHeight(USE_PREF_SIZE);
        atCaption.getStyleClass().add("caption");
        add(
                Controls.heading("Change"),
                Controls.field("Floods change with", covariate),
                stepField,
                Controls.field(
                        "Or a column, beside its years",
                        Controls.row(
                                Controls.button("trend-file", "Open…", this::openColumns),
                                Controls.button("trend-paste", "Paste", this::pasteColumns))),
                Controls.field("What changes", change),
                Controls.field("Distribution", family),
                Controls.heading("Design"),
                new VBox(2, atCaption, at),
                Controls.row(Controls.field("Design life", life), Controls.field("Risk %", risk)),
                hold,
                answer);
        shell.workspace().follow(this::show);
    }

    void edit(Consumer<TrendSettings.Draft> edit) {
        change(old -> old.with(edit));
    }

    void setCovariate(Covariate chosen) {
        change(old -> old.withCovariate(chosen));
    }

    private void change(UnaryOperator<TrendChoices> edit) {
        shell.workspace()
                .edit(study -> study.with(TrendChoices.SECTION, edit.apply(study.settings(TrendChoices.SECTION))));
    }

    private void show(Study study) {
        TrendChoices choices = study.settings(TrendChoices.SECTION);
        if (!station.equals(study.series().name())) {
            station = study.series().name();
            columns.clear();
        }
        Named chosen = choices.covariate() instanceof Covariate.Shift ? SHIFT : YEAR;
        if (choices.covariate() instanceof Covariate.Measured measured) {
            columns.put(measured.name(), measured);
            chosen = entry(measured);
        } else if (choices.covariate() instanceof Covariate.Step known) {
            step.show(String.valueOf(known.year()));
            chosen = STEP;
        }
        covariate.show(
                Stream.concat(
                                Stream.of(YEAR, SHIFT, STEP),
                                columns.values().stream().map(TrendPanel::entry))
                        .toList(),
                chosen);
        Controls.showIf(stepField, chosen.equals(STEP));
        change.show(List.of(TrendChange.values()), choices.change());
        family.show(TrendSettings.FAMILIES.stream().map(TrendPanel::entry).toList(), entry(choices.family()));
        atCaption.setText(
                "State floods for the " + (choices.covariate() instanceof Covariate.Measured ? "value" : "year"));
        at.show(choices.at());
        life.show(Optional.ofNullable(choices.life()).map(DesignLife::inWords).orElse(""));
        risk.show(BigDecimal.valueOf(choices.risk()).movePointRight(2).doubleValue());
        hold.setSelected(choices.held());
    }

    /** Without the family's hint, which is about other ways of fitting it. */
    private static Named entry(Family family) {
        return new NamedEntry(family.id(), family.title(), "");
    }

    private static Named entry(Covariate.Measured column) {
        return new NamedEntry(
                "column",
                column.name(),
                "Known for "
                        + SeriesWarnings.years(column.values().stream()
                                .map(Covariate.Value::year)
                                .toList()) + ".");
    }

    private void choose(Named chosen) {
        if (chosen.equals(STEP)) {
            // The middle of the record is a start that the floods themselves have not suggested.
            int[] years = shell.workspace().study().series().systematic().stream()
                    .map(Observation::year)
                    .filter(Objects::nonNull)
                    .mapToInt(year -> year)
                    .sorted()
                    .toArray();
            setCovariate(new Covariate.Step(years.length == 0 ? 0 : years[years.length / 2]));
        } else {
            setCovariate(CovariateText.parse(chosen.id()).orElseGet(() -> columns.get(chosen.title())));
        }
    }

    private void setRisk(String percent) {
        double value = Typed.number(percent.replace("%", ""));
        if (value <= 0 || value >= 100) {
            throw new Refusal("Such as 10.");
        }
        edit(draft -> draft.risk = BigDecimal.valueOf(value).movePointLeft(2).doubleValue());
    }

    private void openColumns() {
        shell.files().open("Open a covariate").map(Source::of).ifPresent(this::readColumns);
    }

    private void pasteColumns() {
        readColumns(Source.text(
                "the clipboard",
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")));
    }

    private void readColumns(Source source) {
        AnnualSeries floods = shell.workspace().study().series();
        shell.inBackground("No covariate was read", () -> CovariateColumns.all(source, floods), found -> {
            found.forEach(column -> columns.put(column.name(), column));
            setCovariate(found.get(0));
            show(shell.workspace().study());
            shell.workspace()
                    .status()
                    .set("Read "
                            + SeriesWarnings.listed(
                                    found.stream().map(Covariate.Measured::name).toList()));
        });
    }
}

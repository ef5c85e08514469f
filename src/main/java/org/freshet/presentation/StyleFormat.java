package org.freshet.presentation;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.chart.AxisRange;
import org.freshet.chart.FigureStyle;
import org.freshet.chart.LegendPlace;
import org.freshet.export.Json;
import org.freshet.series.Unit;
import org.freshet.settings.Form;
import org.freshet.settings.SavedValue;
import org.freshet.settings.Section;
import org.freshet.settings.UnitChange;
import org.jspecify.annotations.Nullable;

/** How the style of a figure is saved, and how it follows a change of unit. */
final class StyleFormat {
    static final Form<FigureStyles.Styled> FORM =
            new Form<>(StyleFormat::json, node -> node.object(StyleFormat::read), StyleFormat::converted);

    private static final String STYLE = "style";
    private static final Form<@Nullable String> WORDS = Form.TEXT.orNull();
    private static final Form<AxisRange> RANGE = Form.of(
            range ->
                    Json.object().put("low", SavedValue.exact(range.low())).put("high", SavedValue.exact(range.high())),
            node -> node.object(ends -> new AxisRange(
                    ends.optional("low").orNull(SavedValue::number),
                    ends.optional("high").orNull(SavedValue::number))));
    private static final Section<FigureStyle> CHOICES = Section.of(STYLE, FigureStyle.class, FigureStyle.USUAL)
            .withOptional("title", WORDS, FigureStyle::title, (old, value) -> old.with(draft -> draft.title = value))
            .withOptional(
                    "subtitle", WORDS, FigureStyle::subtitle, (old, value) -> old.with(draft -> draft.subtitle = value))
            .withOptional(
                    "up_label", WORDS, FigureStyle::upLabel, (old, value) -> old.with(draft -> draft.upLabel = value))
            .withOptional(
                    "across_label",
                    WORDS,
                    FigureStyle::acrossLabel,
                    (old, value) -> old.with(draft -> draft.acrossLabel = value))
            .withOptional(
                    "top_label",
                    WORDS,
                    FigureStyle::topLabel,
                    (old, value) -> old.with(draft -> draft.topLabel = value))
            .withOptional(
                    "up_range", RANGE, FigureStyle::upRange, (old, value) -> old.with(draft -> draft.upRange = value))
            .withOptional(
                    "across_range",
                    RANGE,
                    FigureStyle::acrossRange,
                    (old, value) -> old.with(draft -> draft.acrossRange = value))
            .withOptional(
                    "label_largest",
                    Form.WHOLE,
                    FigureStyle::largest,
                    (old, value) -> old.with(draft -> draft.largest = value))
            .withOptional(
                    "label_years",
                    Form.WHOLE.list(),
                    FigureStyle::years,
                    (old, value) -> old.with(draft -> draft.years = value))
            .withOptional(
                    "codes", Form.SWITCH, FigureStyle::codes, (old, value) -> old.with(draft -> draft.codes = value))
            .withOptional(
                    "legend",
                    Form.named(LegendPlace.values()),
                    FigureStyle::legend,
                    (old, value) -> old.with(draft -> draft.legend = value))
            .withOptional(
                    "greyscale",
                    Form.SWITCH,
                    FigureStyle::greyscale,
                    (old, value) -> old.with(draft -> draft.greyscale = value))
            .withOptional(
                    "hidden",
                    Form.TEXT.list(),
                    FigureStyle::hidden,
                    (old, value) -> old.with(draft -> draft.hidden = value));

    private StyleFormat() {}

    private static Json.Fields json(FigureStyles.Styled figure) {
        return Json.object()
                .put("analysis", figure.analysis())
                .put("up", figure.up())
                .put("across", figure.across())
                .put(STYLE, CHOICES.json(figure.style()));
    }

    private static FigureStyles.Styled read(SavedValue saved) {
        return new FigureStyles.Styled(
                saved.get("analysis").text(),
                saved.get("up").text(),
                saved.get("across").text(),
                CHOICES.in(CHOICES.read(Map.of(), saved)));
    }

    private static FigureStyles.Styled converted(FigureStyles.Styled figure, UnitChange change) {
        return figure.with(figure.style().with(draft -> {
            if (figure.general() || figure.up().equals(FigureStyles.FLOW)) {
                draft.upRange = draft.upRange.times(change.factor());
                draft.upLabel = converted(draft.upLabel, change);
            }
            if (figure.across().equals(FigureStyles.FLOW)) {
                draft.acrossRange = draft.acrossRange.times(change.factor());
                draft.acrossLabel = converted(draft.acrossLabel, change);
            }
        }));
    }

    /** A label must never name the old unit over the new numbers. One that may do so gives way to the usual label. */
    private static @Nullable String converted(@Nullable String label, UnitChange change) {
        if (label == null || change.factor() == 1) {
            return label;
        }
        for (String old : List.of(Unit.display(change.from()), change.from())) {
            Matcher unit = Pattern.compile("(?<=\\(|\\[|, | in )" + Pattern.quote(old) + "(?=[)\\]]|$)")
                    .matcher(label);
            if (unit.find()) {
                return unit.replaceAll(Matcher.quoteReplacement(Unit.display(change.to())));
            }
        }
        boolean mayNameUnit =
                Pattern.compile("[(\\[/,]| (in|per) ").matcher(label).find()
                        || Pattern.compile("\\s+")
                                .splitAsStream(label)
                                .anyMatch(word -> Unit.recognise(word).isPresent());
        return mayNameUnit ? null : label;
    }
}

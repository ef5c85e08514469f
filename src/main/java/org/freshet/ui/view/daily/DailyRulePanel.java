package org.freshet.ui.view.daily;

import java.time.DateTimeException;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.jspecify.annotations.Nullable;

/** How one value a year is taken from a daily record. Every view refits when it changes. */
public final class DailyRulePanel extends ScrollPane {
    private static final Pattern NUMBERS = Pattern.compile("([0-9]{1,2})-([0-9]{1,2})");
    private static final Pattern WORDS = Pattern.compile("([0-9]{0,2}) ?([A-Z]{3,})\\.? ?([0-9]{0,2})");
    private static final String AUTO = "auto";
    private static final Named PEAKS = new NamedEntry("peaks", "The readings (peaks)", "");
    private static final Named MEANS = new NamedEntry("means", "Daily means", "");

    private final Workspace workspace;
    private final Chooser<AnnualRule.Statistic> statistic =
            new Chooser<>("daily-statistic", "What is taken from each year", this::take);
    private final Entry days = new Entry(
            "daily-days", "Days in the moving mean", "", text -> change(rule -> rule.withDays(Typed.whole(text))));
    private final Entry yearStart = new Entry(
            "year-start",
            "First day of the year",
            "1 October",
            text -> change(rule -> rule.withYearStart(day(text, false))));
    private final Entry season = new Entry(
            "season",
            "Season, from one day to another",
            "Whole year",
            text -> change(rule -> rule.withSeason(season(text))));
    private final Entry maxMissing = new Entry(
            "max-missing",
            "Missing days allowed in a year",
            "A number, or auto",
            text -> change(rule -> isAuto(text) ? rule.withAutoMissing() : rule.withMaxMissing(Typed.whole(text))));
    private final CheckBox auto = Controls.tick(
            "auto-missing",
            "Judge each gap (auto)",
            on -> change(rule -> on ? rule.withAutoMissing() : rule.withMaxMissing(0)));
    private final Label gapsHint = Controls.hint("");
    private final Chooser<Named> readings = new Chooser<>(
            "daily-peaks", "Peaks or daily means", chosen -> change(rule -> rule.withPeaks(chosen.equals(PEAKS))));
    private final VBox readingsField = Controls.field("Of readings finer than a day", readings);
    private final VBox daysField = field("Duration in days", days, "The mean of so many days in a row: 7 for 7Q10.");
    private final VBox yearStartField = field("Years start on", yearStart, "Choose a month far from the extremes.");

    DailyRulePanel(Workspace workspace, CheckBox logAxis) {
        this.workspace = workspace;
        VBox content = new VBox(
                Controls.heading("From days to years"),
                Controls.field("Take each year's", statistic),
                readingsField,
                daysField,
                yearStartField,
                field("Season", season, "Such as 1 July to 31 October. It takes the place of the year."),
                new VBox(4, Controls.field("Missing days allowed", maxMissing), auto, gapsHint),
                new Separator(),
                Controls.heading("Plot"),
                logAxis);
        content.getStyleClass().add("side-panel");
        getStyleClass().add("side-scroll");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setPrefWidth(220);
        Controls.keepFocusInView(this);
        workspace.follow(study -> show(study.series()));
    }

    private static VBox field(String caption, Entry entry, String hint) {
        VBox field = Controls.field(caption, entry);
        field.getChildren().add(Controls.hint(hint));
        return field;
    }

    private void show(AnnualSeries series) {
        DailySource daily = series.daily();
        Controls.showIf(this, daily != null);
        if (daily != null) {
            AnnualRule rule = daily.rule();
            statistic.show(List.of(AnnualRule.Statistic.values()), rule.statistic());
            days.show(String.valueOf(rule.days()));
            daysField.setDisable(rule.statistic() == AnnualRule.Statistic.MEAN);
            yearStart.show(AnnualRule.inWords(rule.yearStart()));
            yearStartField.setDisable(rule.season() != null);
            season.show(rule.season() == null ? "" : rule.season().inWords());
            maxMissing.show(rule.autoMissing() ? AUTO : String.valueOf(rule.maxMissing()));
            auto.setSelected(rule.autoMissing());
            gapsHint.setText(
                    rule.autoMissing()
                            ? "A year counts if its gap is unlikely to hide its extreme."
                            : "A year that lacks more is left out.");
            Controls.showIf(
                    readingsField, daily.flows().hasPeaks() && !series.kind().isSummed());
            readings.show(List.of(PEAKS, MEANS), rule.peaks() ? PEAKS : MEANS);
            readingsField.setDisable(!rule.withPeaks(true).peaks());
        }
    }

    private void take(AnnualRule.Statistic chosen) {
        workspace.edit(study -> study.withEach(station -> {
            Extreme extreme = chosen.hazard(station.series().extreme());
            Study turned = station.readAs(ReadOptions.USUAL.with(draft -> draft.extreme = extreme));
            return turned.withSeries(turned.series().withStatistic(chosen));
        }));
    }

    private void change(UnaryOperator<AnnualRule> change) {
        workspace.edit(study -> {
            DailySource daily = study.series().daily();
            return daily == null ? study : study.withSeries(study.series().withRule(change.apply(daily.rule())));
        });
    }

    /** Whether this, typed for the missing days allowed, asks for each gap to be judged. */
    public static boolean isAuto(String text) {
        return text.equalsIgnoreCase(AUTO);
    }

    public static AnnualRule.@Nullable Season season(String text) {
        if (text.isBlank()) {
            return null;
        }
        String[] ends = text.split("(?i) *(?::|–| to | - |(?<=[a-z])-(?=[a-z])) *", -1);
        if (ends.length != 2) {
            throw new Refusal("Give the first and the last day, such as 1 July to 31 October.");
        }
        return new AnnualRule.Season(day(ends[0], false), day(ends[1], true));
    }

    /** 1 October, Oct 1 or 10-01. A month alone stands for its first day, or at the end of a season for its last. */
    public static MonthDay day(String text, boolean ending) {
        Matcher numbers = NUMBERS.matcher(text);
        Matcher words = WORDS.matcher(text.toUpperCase(Locale.ROOT));
        String advice = "'" + text + "' is not a day of the year. Write it like 1 October.";
        try {
            if (numbers.matches()) {
                return MonthDay.of(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
            }
            for (Month month : Month.values()) {
                if (words.matches() && month.name().startsWith(words.group(2))) {
                    String day = words.group(1) + words.group(3);
                    int unstated = ending ? month.maxLength() : 1;
                    return MonthDay.of(month, day.isEmpty() ? unstated : Integer.parseInt(day));
                }
            }
        } catch (DateTimeException e) {
            throw new Refusal(advice, e);
        }
        throw new Refusal(advice);
    }
}

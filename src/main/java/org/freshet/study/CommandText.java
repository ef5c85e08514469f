package org.freshet.study;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedSettings;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.bulletin17c.SkewWeighting;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.graphical.EyeLine;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.curve.FitSection;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.QuantityKind;
import org.jspecify.annotations.Nullable;

/** Command lines written out, so that a reviewer can repeat a result. */
public final class CommandText {
    private final List<String> words = new ArrayList<>();

    private CommandText() {}

    /** A command with these arguments, quoted for any shell where that can be done, and else for this system's. */
    public static String line(List<String> arguments) {
        return line(arguments, System.getProperty("os.name", "").startsWith("Windows"));
    }

    static String line(List<String> arguments, boolean windows) {
        return "freshet "
                + arguments.stream().map(each -> quoted(each, windows)).collect(Collectors.joining(" "));
    }

    /** The command that writes a report of these analyses of a study, from a file and with some options. */
    public static String report(String file, Study study, List<Analysis<?>> analyses, List<String> options) {
        CommandText text = new CommandText();
        text.words.addAll(List.of("report", file, "--out", "report.pdf"));
        text.option("--analyses", analyses.equals(Analyses.reported(study.series())) ? "" : text(analyses));
        text.words.addAll(options);
        return line(text.words);
    }

    /** The options that make this study of a file of its record. Settings that are the usual ones are left out. */
    public static List<String> options(Study study) {
        CommandText text = new CommandText();
        text.reading(study.series());
        text.fit(study.fit(), study.series());
        text.causes(study.mixed());
        return List.copyOf(text.words);
    }

    private void causes(MixedSettings mixed) {
        if (mixed.designCurve()) {
            List<AnnualRule.Season> seasons = mixed.combinesCauses() ? List.of() : mixed.seasons();
            option(
                    "--seasons",
                    text(seasons.stream()
                            .map(each -> day(each.first()) + ":" + day(each.last()))
                            .toList()));
            words.add("--design-curve");
        }
    }

    private void reading(AnnualSeries series) {
        if (series.extreme() == Extreme.LOW_FLOW) {
            words.add("--low");
        }
        DailySource daily = series.daily();
        if (daily != null) {
            AnnualRule rule = daily.rule();
            if (rule.statistic() == AnnualRule.Statistic.MEAN) {
                words.add("--means");
            }
            option("--days", rule.days(), 1);
            option("--year-start", day(rule.yearStart()));
            AnnualRule.Season season = rule.season();
            option("--season", season == null ? "" : day(season.first()) + ":" + day(season.last()));
            option(
                    "--max-missing",
                    rule.autoMissing() ? "auto" : rule.maxMissing() == 0 ? "" : text(rule.maxMissing()));
            words.addAll(rule.peaks() ? List.of("--peaks") : List.of());
        }
        option(
                "--quantity",
                series.kind() == QuantityKind.FLOW ? "" : series.kind().id());
        option(
                "--exclude",
                text(series.observations().stream()
                        .filter(each -> Observation.EXCLUDED_BY_USER.equals(each.exclusion()))
                        .map(Observation::year)
                        .filter(Objects::nonNull)
                        .toList()));
    }

    /** An option takes the name of its setting in a study file. The method and the band are stated even if usual. */
    private void fit(FitSettings settings, AnnualSeries series) {
        Method method = settings.method();
        Map<String, @Nullable Object> usual = FitSection.SECTION
                .json(FitSettings.usual(series.extreme()).withEstimator(method.estimator()))
                .values();
        FitSettings stated = settings.with(draft -> {
            draft.band = settings.bandOrUsual();
            draft.eyeLine = null;
            draft.lowOutliers =
                    method.takes(MethodInput.LOW_OUTLIERS) ? draft.lowOutliers : LowOutlierRule.MULTIPLE_GRUBBS_BECK;
            draft.skewWeighting =
                    method.takes(MethodInput.SKEW_WEIGHTING) ? draft.skewWeighting : SkewWeighting.BULLETIN;
        });
        FitSection.SECTION.json(stated).values().forEach((name, value) -> {
            String option = "--" + name.replace('_', '-');
            if (Boolean.TRUE.equals(value)) {
                words.add(option);
            } else if (!Objects.equals(value, usual.get(name))
                    || name.equals("distribution")
                    || name.equals("estimator")) {
                option(option, text(value));
            }
        });
        for (PerceptionPeriod period :
                method.takes(MethodInput.HISTORY) ? series.periods() : List.<PerceptionPeriod>of()) {
            option("--historical", period.firstYear() + ":" + period.lastYear() + ":" + text(period.threshold()));
        }
        EyeLine line = settings.eyeLine();
        option("--by-eye", line == null ? "" : handle(line.first()) + "," + handle(line.second()));
    }

    private static String text(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(CommandText::text).collect(Collectors.joining(","));
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        return value instanceof Named named ? named.id() : Objects.toString(value, "");
    }

    private void option(String name, String value) {
        if (!value.isEmpty()) {
            words.addAll(List.of(name, value));
        }
    }

    private void option(String name, double value, double usual) {
        option(name, value == usual ? "" : Numbers.exact(value));
    }

    private static String handle(EyeLine.Handle handle) {
        return Numbers.exact(1 / handle.probability()) + ":" + Numbers.exact(handle.flow());
    }

    private static String day(MonthDay day) {
        return day.toString().substring(2);
    }

    /** Every shell reads double quotes alike, unless they hold one of a few characters. */
    private static String quoted(String argument, boolean windows) {
        if (argument.matches("[\\w.,:/=+%-]+")) {
            return argument;
        }
        if (windows || !argument.matches("(?s).*([\"$`!]|\\\\\\\\|\\\\\n|\\\\\\z).*")) {
            return '"' + argument.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"';
        }
        return "'" + argument.replace("'", "'\\''") + "'";
    }
}

package org.freshet.study;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.analysis.FitSettings;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.graphical.EyeLine;
import org.freshet.message.Figures;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;

/** Command lines written out, so that a reviewer can repeat a result. */
public final class CommandText {
    private final List<String> words = new ArrayList<>();

    private CommandText() {}

    /** A command with these arguments, as it would be typed in a POSIX shell. */
    public static String line(List<String> arguments) {
        return "freshet " + arguments.stream().map(CommandText::quoted).collect(Collectors.joining(" "));
    }

    /** The options that make this study of a file of its record. Settings that are the usual ones are left out. */
    public static List<String> options(Study study) {
        CommandText text = new CommandText();
        text.reading(study.series());
        text.method(study.fit(), study.series());
        text.presentation(study.fit(), FitSettings.usual(study.series().extreme()));
        return List.copyOf(text.words);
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
            option("--max-missing", rule.maxMissing(), 0);
        }
        option(
                "--exclude",
                list(series.observations().stream()
                        .filter(each -> Observation.EXCLUDED_BY_USER.equals(each.exclusion()))
                        .map(Observation::year)
                        .filter(Objects::nonNull)
                        .toList()));
    }

    private void method(FitSettings settings, AnnualSeries series) {
        Method method = settings.method();
        option("--distribution", method.family().id());
        option("--estimator", method.estimator().id());
        if (method.skew() instanceof SkewChoice.Fixed fixed) {
            option("--skew", Figures.exact(fixed.skew()));
        } else if (method.skew() instanceof SkewChoice.Weighted weighted) {
            option("--regional-skew", Figures.exact(weighted.regionalSkew()));
            option("--regional-skew-mse", Figures.exact(weighted.meanSquareError()));
        }
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            option("--bound", Figures.exact(fixed.bound()));
        } else if (method.bound() instanceof BoundChoice.Estimated) {
            option("--bound", "fit");
        }
        if (method.estimator() == Estimator.EMA) {
            if (settings.lowOutliers() instanceof LowOutlierRule.Fixed fixed) {
                option("--low-outliers", Figures.exact(fixed.threshold()));
            } else if (settings.lowOutliers() instanceof LowOutlierRule.None) {
                option("--low-outliers", "none");
            }
            option("--skew-weighting", settings.skewWeighting().id());
            for (PerceptionPeriod period : series.periods()) {
                option(
                        "--historical",
                        period.firstYear() + ":" + period.lastYear() + ":" + Figures.exact(period.threshold()));
            }
        }
    }

    private void presentation(FitSettings settings, FitSettings usual) {
        option("--band", settings.bandOrUsual().id());
        option("--confidence", settings.confidence(), usual.confidence());
        option(
                "--return-periods",
                settings.returnPeriods().equals(usual.returnPeriods()) ? "" : list(settings.returnPeriods()));
        option("--flows", list(settings.flows()));
        option(
                "--positions",
                settings.positions() == usual.positions()
                        ? ""
                        : settings.positions().id());
        option("--paper", settings.paper() == null ? "" : settings.paper().id());
        if (settings.expectedProbability()) {
            words.add("--expected-probability");
        }
        option("--design-life", settings.designLife(), usual.designLife());
        option("--durations", list(settings.durations()));
        option("--classes", settings.classes(), 0);
        EyeLine line = settings.eyeLine();
        option("--by-eye", line == null ? "" : handle(line.first()) + "," + handle(line.second()));
        option("--title", settings.title());
        option("--seed", settings.seed() == usual.seed() ? "" : String.valueOf(settings.seed()));
    }

    private void option(String name, String value) {
        if (!value.isEmpty()) {
            words.addAll(List.of(name, value));
        }
    }

    private void option(String name, double value, double usual) {
        option(name, value == usual ? "" : Figures.exact(value));
    }

    private static String handle(EyeLine.Handle handle) {
        return Figures.exact(1 / handle.probability()) + ":" + Figures.exact(handle.flow());
    }

    private static String list(List<? extends Number> numbers) {
        return numbers.stream()
                .map(number -> Figures.exact(number.doubleValue()))
                .collect(Collectors.joining(","));
    }

    private static String day(MonthDay day) {
        return day.toString().substring(2);
    }

    private static String quoted(String argument) {
        return argument.matches("[\\w.,:/=+@%-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}

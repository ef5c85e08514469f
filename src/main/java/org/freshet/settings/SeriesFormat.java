package org.freshet.settings;

import static org.freshet.settings.SavedValue.exact;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.freshet.export.Json;
import org.freshet.export.Json.Fields;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Season;
import org.freshet.series.AnnualRule.Statistic;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.DailySource;
import org.freshet.series.DaySpan;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PeakCoverage;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.Provenance;
import org.freshet.series.QuantityKind;
import org.jspecify.annotations.Nullable;

/** The record in a study file. The writing of each part is followed by its reading. */
public final class SeriesFormat {
    private SeriesFormat() {}

    public static Fields json(AnnualSeries series) {
        DailySource daily = series.daily();
        Fields json = Json.object()
                .put("name", series.name())
                .put("quantity", series.quantity())
                .put("kind", series.kind())
                .put("unit", series.unit())
                .put("extreme", series.extreme())
                .put("provenance", json(series.provenance()))
                .put("observations", series.observations(), SeriesFormat::json)
                .put("gaps", series.gaps(), SeriesFormat::json)
                .put("periods", series.periods(), SeriesFormat::json)
                .put("daily", daily == null ? null : json(daily.flows()).put("rule", json(daily.rule())));
        putIf(json, "coverage", !series.coverage().equals(PeakCoverage.UNSTATED), json(series.coverage()));
        return json;
    }

    public static AnnualSeries series(SavedValue node) {
        return new AnnualSeries(
                node.get("name").text(),
                node.get("quantity").text(),
                node.get("unit").text(),
                node.get("extreme").named(Extreme.values()),
                node.get("observations").objects(SeriesFormat::finiteObservation),
                node.get("gaps").objects(SeriesFormat::gap),
                node.get("periods").objects(SeriesFormat::period),
                node.get("daily")
                        .objectOrNull(daily ->
                                new DailySource(flows(daily), daily.get("rule").object(SeriesFormat::rule))),
                node.get("provenance").object(SeriesFormat::provenance),
                node.optional("kind").or(QuantityKind.FLOW, kind -> kind.named(QuantityKind.values())),
                node.optional("coverage").or(PeakCoverage.UNSTATED, stated -> stated.object(SeriesFormat::coverage)));
    }

    private static Fields json(PeakCoverage coverage) {
        DaySpan period = coverage.period();
        return Json.object()
                .put("period", period == null ? null : json(period))
                .put("gaps", coverage.gaps(), SeriesFormat::json)
                .put("complete_above", exact(coverage.completeAbove()));
    }

    private static PeakCoverage coverage(SavedValue node) {
        return new PeakCoverage(
                node.get("period").objectOrNull(SeriesFormat::span),
                node.get("gaps").objects(SeriesFormat::span),
                node.get("complete_above").orNull(SavedValue::number));
    }

    private static Fields json(DaySpan span) {
        return Json.object()
                .put("first_day", span.first().toString())
                .put("last_day", span.last().toString());
    }

    private static DaySpan span(SavedValue node) {
        return new DaySpan(node.get("first_day").date(), node.get("last_day").date());
    }

    /** Only what is there is written, so that an ordinary year is a short line. */
    public static Fields json(Observation year) {
        Fields json = Json.object().put("year", year.year()).put("value", exact(year.value()));
        putIf(json, "date", year.date() != null, String.valueOf(year.date()));
        putIf(json, "flags", !year.flags().isEmpty(), year.flags());
        putIf(json, "label", !year.label().isEmpty(), year.label());
        putIf(json, "interval", year.interval() != null, json(year.interval()));
        putIf(json, "perception", year.perception() != null, json(year.perception()));
        putIf(json, "historic", year.historic(), true);
        putIf(json, "exclusion", year.exclusion() != null, year.exclusion());
        return json;
    }

    private static void putIf(Fields json, String name, boolean present, @Nullable Object value) {
        if (present) {
            json.put(name, value);
        }
    }

    public static Observation observation(SavedValue node) {
        return new Observation(
                node.get("year").orNull(SavedValue::whole),
                node.get("value").number(),
                node.optional("date").orNull(SavedValue::date),
                node.optional("flags").or(List.of(), flags -> flags.list(SavedValue::text)),
                node.optional("label").or("", SavedValue::text),
                node.optional("interval").objectOrNull(SeriesFormat::range),
                node.optional("perception").objectOrNull(SeriesFormat::range),
                node.optional("historic").or(false, SavedValue::truth),
                node.optional("exclusion").orNull(SavedValue::text));
    }

    private static Observation finiteObservation(SavedValue node) {
        if (!Double.isFinite(node.get("value").number())) {
            throw node.get("value").wrong("should be a finite number");
        }
        return observation(node);
    }

    private static @Nullable Fields json(@Nullable FlowRange range) {
        return range == null
                ? null
                : Json.object().put("low", exact(range.low())).put("high", exact(range.high()));
    }

    private static FlowRange range(SavedValue node) {
        return new FlowRange(node.get("low").number(), node.get("high").number());
    }

    private static Fields json(Gap gap) {
        return Json.object().put("year", gap.year()).put("reason", gap.reason());
    }

    private static Gap gap(SavedValue node) {
        return new Gap(
                node.get("year").orNull(SavedValue::whole), node.get("reason").text());
    }

    private static Fields json(PerceptionPeriod period) {
        return Json.object()
                .put("first_year", period.firstYear())
                .put("last_year", period.lastYear())
                .put("threshold", exact(period.threshold()));
    }

    private static PerceptionPeriod period(SavedValue node) {
        return new PerceptionPeriod(
                node.get("first_year").whole(),
                node.get("last_year").whole(),
                node.get("threshold").number());
    }

    private static Fields json(Provenance provenance) {
        return Json.object()
                .put("format", provenance.format())
                .put("assumptions", provenance.assumptions())
                .put("warnings", provenance.warnings(), SeriesFormat::json);
    }

    private static Provenance provenance(SavedValue node) {
        return new Provenance(
                node.get("format").text(),
                node.get("assumptions").list(SavedValue::text),
                node.get("warnings").objects(SeriesFormat::warning));
    }

    private static Fields json(Warning warning) {
        Fields json = Json.object()
                .put("code", warning.code())
                .put("message", warning.message())
                .put("prominent", warning.prominent());
        return warning.remedies().isEmpty() ? json : json.put("remedies", warning.remedies(), SeriesFormat::json);
    }

    private static Warning warning(SavedValue node) {
        return new Warning(
                node.get("code").text(),
                node.get("message").text(),
                node.get("prominent").truth(),
                node.optional("remedies").or(List.of(), all -> all.objects(SeriesFormat::remedy)));
    }

    private static Fields json(Remedy remedy) {
        return Json.object()
                .put("label", remedy.label())
                .put("setting", text(remedy.setting()))
                .put("value", remedy.value());
    }

    private static Remedy remedy(SavedValue node) {
        SavedValue name = node.get("setting");
        Setting setting = Arrays.stream(Setting.values())
                .filter(each -> text(each).equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.wrong("should name a setting"));
        return new Remedy(node.get("label").text(), setting, node.get("value").text());
    }

    private static String text(Setting setting) {
        return setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Fields json(DailyFlows daily) {
        Fields json = Json.object()
                .put("first_day", daily.firstDay().toString())
                .put("flows", json(daily.length(), daily::flow));
        if (daily.hasPeaks()) {
            json.put("highest", json(daily.length(), daily::highest))
                    .put("lowest", json(daily.length(), daily::lowest));
        }
        return json.put("flags", flagRuns(daily.flags()));
    }

    private static List<@Nullable Object> json(int days, IntToDoubleFunction value) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            values.add(Double.isNaN(value.applyAsDouble(day)) ? null : exact(value.applyAsDouble(day)));
        }
        return values;
    }

    private static double[] days(SavedValue node) {
        return node.list(value -> value.or(Double.NaN, SavedValue::number)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Agencies flag whole years at a time, so days in a row with the same codes share an entry. */
    private static List<Fields> flagRuns(Map<LocalDate, String> flags) {
        List<Fields> runs = new ArrayList<>();
        new TreeMap<>(flags).forEach((day, codes) -> {
            if (!codes.equals(flags.get(day.minusDays(1)))) {
                runs.add(Json.object().put("codes", codes).put("first_day", day.toString()));
            }
            runs.get(runs.size() - 1).put("last_day", day.toString());
        });
        return runs;
    }

    private static DailyFlows flows(SavedValue node) {
        double[] flows = days(node.get("flows"));
        Map<LocalDate, String> flags = new HashMap<>();
        for (Map<LocalDate, String> run : node.get("flags").objects(run -> flaggedDays(run, flows.length))) {
            flags.putAll(run);
        }
        DailyFlows daily = new DailyFlows(node.get("first_day").date(), flows, flags);
        return node.optional("highest").or(daily, highest -> daily.withPeaks(days(highest), days(node.get("lowest"))));
    }

    private static Map<LocalDate, String> flaggedDays(SavedValue run, int recordLength) {
        LocalDate first = run.get("first_day").date();
        long days = run.get("last_day").date().toEpochDay() - first.toEpochDay() + 1;
        if (days < 1 || days > recordLength) {
            throw run.wrong("should lie within the daily record");
        }
        String codes = run.get("codes").text();
        return first.datesUntil(first.plusDays(days)).collect(Collectors.toMap(day -> day, day -> codes));
    }

    private static Fields json(AnnualRule rule) {
        Season season = rule.season();
        return Json.object()
                .put("statistic", rule.statistic())
                .put("days", rule.days())
                .put("year_start", text(rule.yearStart()))
                .put("season", season == null ? null : json(season))
                .put("max_missing", rule.maxMissing())
                .put("named_for_start", rule.namedForStart())
                .put("auto_missing", rule.autoMissing())
                .put("peaks", rule.peaks());
    }

    private static AnnualRule rule(SavedValue node) {
        return new AnnualRule(
                node.get("statistic").named(Statistic.values()),
                atLeast(1, node.get("days")),
                node.get("year_start").day(),
                node.get("season").objectOrNull(SeriesFormat::season),
                atLeast(0, node.get("max_missing")),
                node.get("named_for_start").truth(),
                node.optional("auto_missing").or(false, SavedValue::truth),
                node.optional("peaks").or(false, SavedValue::truth));
    }

    private static Fields json(Season season) {
        return Json.object().put("first", text(season.first())).put("last", text(season.last()));
    }

    private static Season season(SavedValue node) {
        return new Season(node.get("first").day(), node.get("last").day());
    }

    private static String text(MonthDay day) {
        return day.toString().substring("--".length());
    }

    public static int atLeast(int least, SavedValue node) {
        if (node.whole() < least) {
            throw node.wrong("should be " + least + " or more");
        }
        return node.whole();
    }
}

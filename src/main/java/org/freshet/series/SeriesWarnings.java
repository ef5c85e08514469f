package org.freshet.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;

/** Every warning on a record: those of its reading, and those that follow from its values. */
public final class SeriesWarnings {
    private static final int MOST_NAMED = 8;
    private static final double SUSPECT_FACTOR = 100;
    private static final int NEIGHBOURS = 3;
    private static final Set<Double> NINES =
            Set.of(999.99, 9999.0, 9999.9, 9999.99, 99999.0, 99999.9, 999999.0, 9999999.0);
    /** The share of a year, at each end, that counts as its edge: two weeks. */
    private static final double EDGE = 14.0 / 365;

    private static final double MANY_AT_EDGE = 0.2;

    private final AnnualSeries series;
    private final List<Observation> used;
    private final List<Warning> warnings;

    private SeriesWarnings(AnnualSeries series) {
        this.series = series;
        this.used = series.systematic();
        this.warnings = new ArrayList<>(series.provenance().warnings());
    }

    public static List<Warning> of(AnnualSeries series) {
        SeriesWarnings all = new SeriesWarnings(series);
        all.wrongExtreme();
        all.negativeFlows();
        all.repeatedYears();
        all.yearlessValues();
        all.hundredfoldValues();
        all.rowsOfNines();
        all.yearsLeftOut();
        all.dailyNotPeak();
        all.modelledDays();
        if (series.daily() != null) {
            all.negativeDays(series.daily().flows());
            all.extremesAtEdge(series.daily().rule());
        }
        return List.copyOf(all.warnings);
    }

    /**
     * What explains a record with too few years to fit, for the refusal to add: a seasonal gauge, or years left out.
     */
    public static Optional<Warning> whyFewYears(AnnualSeries series) {
        List<Warning> all = of(series);
        return Stream.of("seasonal-gauge", "severe-year-left-out", "years-left-out")
                .flatMap(code -> all.stream().filter(warning -> warning.code().equals(code)))
                .findFirst();
    }

    /** The first few, and how many more there are. */
    public static String listed(Collection<?> items) {
        String named = items.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > MOST_NAMED ? named + " and " + (items.size() - MOST_NAMED) + " more" : named;
    }

    /** Years in order, with runs joined: 1904, 1906–1917. */
    public static String years(Collection<Integer> years) {
        List<Integer> sorted = List.copyOf(new TreeSet<>(years));
        List<String> runs = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < sorted.size(); i++) {
            if (i + 1 == sorted.size() || sorted.get(i + 1) != sorted.get(i) + 1) {
                runs.add(from == i ? "" + sorted.get(i) : sorted.get(from) + "–" + sorted.get(i));
                from = i + 1;
            }
        }
        return listed(runs);
    }

    private void wrongExtreme() {
        if (series.extreme() == Extreme.FLOOD && series.looksLikeLowFlows()) {
            String heading = series.withName("").looksLikeLowFlows() ? series.quantity() : series.name();
            String message = "The record is headed '" + heading
                    + "' but is being read as floods. If these are minima, choose low flows.";
            warnings.add(new Warning("looks-like-low-flows", message, true)
                    .mendedBy(new Remedy("Read as low flows", Setting.LOW)));
        } else if (series.extreme() == Extreme.LOW_FLOW && series.looksLikeFloods() && !series.looksLikeLowFlows()) {
            String message = "The values are headed '" + series.quantity() + "' but are being read as low flows.";
            warnings.add(new Warning("looks-like-floods", message, true));
        }
    }

    private void negativeFlows() {
        List<String> negative = used.stream()
                .filter(each -> each.value() < 0 && !series.kind().mayBeNegative())
                .map(this::named)
                .toList();
        warn(
                "negative-flow",
                "Negative " + series.kind().noun() + ": ",
                negative,
                ". If that stands for a missing value, leave it out.");
    }

    private void yearlessValues() {
        if (used.stream().anyMatch(each -> each.year() != null)) {
            warn(
                    "yearless-value",
                    "In use without a year, among values that have one: ",
                    used.stream()
                            .filter(each -> each.year() == null)
                            .map(each -> Numbers.exact(each.value()))
                            .toList(),
                    ". Check that each is a value, and not a year in the wrong column.");
        }
    }

    private void repeatedYears() {
        Set<Integer> seen = new HashSet<>();
        Set<Integer> repeated = new TreeSet<>();
        for (Observation observation : used) {
            if (observation.year() != null && !seen.add(observation.year())) {
                repeated.add(observation.year());
            }
        }
        boolean labelled = used.stream().anyMatch(each -> !each.label().isEmpty());
        if (repeated.size() > 2 && 2 * repeated.size() > seen.size() && !labelled) {
            warnings.add(new Warning(
                            "repeated-year",
                            "More than one value for " + years(repeated)
                                    + ". All are used as one record, but these may be"
                                    + " several stations: if so, say which columns name the station.",
                            true)
                    .mendedBy(new Remedy("Choose the station's columns", Setting.STATION_COLUMN)));
            return;
        }
        warn(
                "repeated-year",
                "More than one value for ",
                repeated,
                ". All are used, but an annual series has one value a year: check them, and the year start.");
    }

    private void hundredfoldValues() {
        List<String> suspect = new ArrayList<>();
        // On a river that dries up, an ordinary year may stand among years of almost nothing.
        double[] sorted = used.stream().mapToDouble(Observation::value).sorted().toArray();
        double outstanding = sorted.length == 0 ? 0 : 10 * sorted[2 * (sorted.length - 1) / 3];
        for (int i = 0; i < used.size(); i++) {
            double around = typicalNeighbour(i);
            // Near its datum a level may be any multiple of its neighbours.
            if (around > (series.kind().mayBeNegative() ? 1 : 0)
                    && used.get(i).value() >= Math.max(outstanding, SUSPECT_FACTOR / 2 * around)) {
                suspect.add(named(used.get(i)));
            }
        }
        warn(
                "suspect-value",
                "Of the order of a hundred times the neighbouring values: ",
                suspect,
                ". It stays in the record; check its decimal mark and unit.");
    }

    /**
     * The second largest neighbour, so that one slip does not hide another. A slip of two decimal places in a dry
     * year is less than a hundred times its neighbours, which is why half of that is enough for a warning.
     */
    private double typicalNeighbour(int at) {
        double largest = 0;
        double second = 0;
        int from = Math.max(0, Math.min(at - NEIGHBOURS, used.size() - 1 - 2 * NEIGHBOURS));
        for (int i = from; i <= Math.min(from + 2 * NEIGHBOURS, used.size() - 1); i++) {
            double value = i == at ? 0 : used.get(i).value();
            second = Math.max(second, Math.min(largest, value));
            largest = Math.max(largest, value);
        }
        return second;
    }

    /** Some archives mark a missing value with the largest number that fits the field. */
    private void rowsOfNines() {
        double largest = used.stream().mapToDouble(Observation::value).max().orElse(0);
        if (NINES.contains(largest)) {
            warn(
                    "missing-code",
                    "The largest value looks like a code for a missing one: ",
                    used.stream()
                            .filter(each -> each.value() == largest)
                            .map(each -> Numbers.exact(largest) + (each.year() == null ? "" : " in " + each.year()))
                            .toList(),
                    ". It stays in the record; blank it if it was not measured.");
        }
    }

    private void yearsLeftOut() {
        Map<String, List<Integer>> byReason = new LinkedHashMap<>();
        List<String> years = new ArrayList<>();
        for (Gap gap : series.gaps()) {
            if (gap.year() == null) {
                years.add("one value (" + gap.reason() + ")");
            } else {
                byReason.computeIfAbsent(gap.reason(), reason -> new ArrayList<>())
                        .add(gap.year());
            }
        }
        byReason.forEach((reason, alike) -> years.add(years(alike) + " (" + reason + ")"));
        if (series.daily() == null) {
            warn("years-left-out", "Left out: ", years, ".");
            return;
        }
        GapWarnings gaps = new GapWarnings(series, series.daily());
        if (!years.isEmpty()) {
            warnings.add(gaps.leftOut("Left out: " + listed(years) + "."));
        }
        gaps.others().forEach(warnings::add);
    }

    private void dailyNotPeak() {
        DailySource daily = series.daily();
        if (series.kind().isSummed() || (daily != null && daily.rule().peaks())) {
            return;
        }
        if (daily != null && daily.flows().hasPeaks()) {
            Warning averaged = new Warning(
                    "sub-daily", "Readings finer than a day are averaged by day, which flattens the peaks.");
            boolean couldPeak = daily.rule().withPeaks(true).peaks();
            warnings.add(
                    couldPeak ? averaged.mendedBy(new Remedy("Use the readings themselves", Setting.PEAKS)) : averaged);
        }
        String quantity = series.quantity().toLowerCase(Locale.ROOT);
        boolean dailyMaxima = daily != null
                ? daily.rule().statistic() == AnnualRule.Statistic.MAXIMUM
                : series.extreme() == Extreme.FLOOD && quantity.contains("max") && quantity.contains("daily");
        if (dailyMaxima) {
            String where = series.kind() == QuantityKind.FLOW ? ", most of all on small rivers." : ".";
            warnings.add(new Warning(
                    "daily-not-peak", "These are maxima of daily means, which understate instantaneous peaks" + where));
        }
    }

    /** The Australian reference stations have no gaps, since a model fills them; such a day has the code G. */
    private void modelledDays() {
        if (series.provenance().format().equals("bom-hrs")) {
            warn(
                    "gap-filled",
                    "From a rainfall-runoff model and not from the gauge (code G): ",
                    used.stream()
                            .filter(each -> each.flags().contains("G"))
                            .map(this::named)
                            .toList(),
                    ". They stay in the fit; consider leaving those years out.");
        }
    }

    private void negativeDays(DailyFlows flows) {
        List<LocalDate> days = new ArrayList<>();
        for (int day = 0; day < flows.length(); day++) {
            if (flows.lowest(day) < 0 && !series.kind().mayBeNegative()) {
                days.add(flows.firstDay().plusDays(day));
            }
        }
        warn(
                "negative-flow",
                "Negative daily " + series.kind().noun() + " on ",
                days,
                ". If that stands for a missing value, name it as a missing code.",
                new Remedy("Name the missing codes", Setting.MISSING));
    }

    private void extremesAtEdge(AnnualRule rule) {
        List<Integer> years = new ArrayList<>();
        for (Observation pick : used) {
            if (pick.year() != null && pick.date() != null) {
                long first = rule.firstDayOf(pick.year()).toEpochDay();
                long last = rule.lastDayOf(pick.year()).toEpochDay();
                long day = pick.date().toEpochDay();
                if (Math.min(day - first, last - (day + rule.days() - 1)) < EDGE * (last - first - rule.days())) {
                    years.add(pick.year());
                }
            }
        }
        if (years.size() >= Math.max(2, MANY_AT_EDGE * used.size())) {
            warn(
                    "year-edge",
                    years.size() + " of " + used.size() + " extremes fall at the edge of their ",
                    List.of((rule.season() == null ? "year" : "season") + " (" + listed(years) + ")"),
                    rule.season() == null
                            ? ", so one event may count twice or be cut short. Start the year in a quieter month."
                            : ", so worse " + series.kind().noun()
                                    + "s may lie just outside it. Consider a longer season.",
                    rule.season() == null
                            ? new Remedy("Move the year start", Setting.YEAR_START)
                            : new Remedy("Change the season", Setting.SEASON));
        }
    }

    private void warn(String code, String before, Collection<?> items, String after, Remedy... remedies) {
        if (!items.isEmpty()) {
            warnings.add(new Warning(code, before + listed(items) + after).mendedBy(remedies));
        }
    }

    /** Levels differ only in their last digits. */
    static String figure(double value, QuantityKind kind) {
        return kind == QuantityKind.LEVEL ? Numbers.significant(value, 7) : Numbers.flow(value);
    }

    private String named(Observation observation) {
        return figure(observation.value(), series.kind())
                + (observation.year() == null ? "" : " in " + observation.year());
    }
}

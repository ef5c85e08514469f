package org.freshet.series;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A gauge record of one value a year, with all that is known about it.
 *
 * @param quantity what the values are, as on the flow axis, such as "Annual minimum 7-day flow"; may be empty
 * @param unit such as cfs or m3/s; empty if unknown
 * @param observations in the order entered, including those that a fit leaves out
 * @param periods when large floods would have been noticed without a gauge
 * @param daily null unless the values were taken from daily flows
 * @param kind whether the values are flows, levels, depths or something else
 * @param coverage what is stated of the gauge, if the observations are a list of peaks
 */
public record AnnualSeries(
        String name,
        String quantity,
        String unit,
        Extreme extreme,
        List<Observation> observations,
        List<Gap> gaps,
        List<PerceptionPeriod> periods,
        @Nullable DailySource daily,
        Provenance provenance,
        QuantityKind kind,
        PeakCoverage coverage) {
    private static final Pattern LOW_WORDS = Pattern.compile(
            "(?iu)minim|mínim|(?<![a-z])(q?min|lowest|low[ _-]?flows?|[0-9]+q[0-9]*|nm?[0-9]*q|vcn[0-9]*|qmna)(?![a-z])"
                    + "|[eé]tiage|estiaje|estiagem|niedrigwasser");
    private static final Pattern LOW_TITLE = Pattern.compile("(?iu)m[ií]nim[aou]|(?<![a-z])low[ _-]?flow|[eé]tiage");
    private static final Pattern FLOOD_WORDS = Pattern.compile("(?iu)m[aá]xim|peak|flood|(?<![a-z])[aq]?max(?![a-z])");

    public AnnualSeries {
        observations = List.copyOf(observations);
        gaps = List.copyOf(gaps);
        periods = List.copyOf(periods);
    }

    /** A record of flows. */
    public AnnualSeries(
            String name,
            String quantity,
            String unit,
            Extreme extreme,
            List<Observation> observations,
            List<Gap> gaps,
            List<PerceptionPeriod> periods,
            @Nullable DailySource daily,
            Provenance provenance) {
        this(
                name,
                quantity,
                unit,
                extreme,
                observations,
                gaps,
                periods,
                daily,
                provenance,
                QuantityKind.FLOW,
                PeakCoverage.UNSTATED);
    }

    /** A record with no name and no unit. */
    public static AnnualSeries of(Extreme extreme, List<Observation> observations) {
        return new AnnualSeries("", "", "", extreme, observations, List.of(), List.of(), null, Provenance.TYPED);
    }

    /** A record of values alone. */
    public static AnnualSeries of(Extreme extreme, double... values) {
        return of(
                extreme,
                Arrays.stream(values)
                        .mapToObj(value -> Observation.of(null, value))
                        .toList());
    }

    /** The observations that an ordinary fit uses. */
    public List<Observation> systematic() {
        return observations.stream().filter(Observation::systematic).toList();
    }

    /** The flows of {@link #systematic()}. */
    public double[] values() {
        return observations.stream()
                .filter(Observation::systematic)
                .mapToDouble(Observation::value)
                .toArray();
    }

    public AnnualSeries withName(String name) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    /** Names the unit; no value changes. */
    public AnnualSeries withUnit(String unit) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    public AnnualSeries withObservations(List<Observation> observations) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    public AnnualSeries withPeriods(List<PerceptionPeriod> periods) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    public AnnualSeries withQuantity(String quantity) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    public AnnualSeries withGaps(List<Gap> gaps) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    public AnnualSeries withProvenance(Provenance provenance) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    public AnnualSeries withCoverage(PeakCoverage coverage) {
        return new AnnualSeries(
                name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage);
    }

    /** Says what the values measure. A daily record is taken again, since depths are summed and the rest averaged. */
    public AnnualSeries withKind(QuantityKind other) {
        if (other == kind) {
            return this;
        }
        if (daily != null && daily.flows().hasPeaks() && other.isSummed() != kind.isSummed()) {
            throw new Refusal("The readings of each day have been " + (kind.isSummed() ? "summed" : "averaged")
                    + " already. Read the source again, with the quantity stated.");
        }
        // The total of daily rates in mm/day is in mm.
        String measure = other.isSummed() && daily != null ? unit.replaceFirst("(?i) ?/ ?d(ay)?$", "") : unit;
        AnnualSeries changed = new AnnualSeries(
                name, quantity, measure, extreme, observations, gaps, periods, daily, provenance, other, coverage);
        return daily == null ? changed : changed.withDaily(daily);
    }

    /** The title of the flow axis: "Annual peak flow (m³/s)". */
    public String axisLabel() {

        return (quantity.isBlank() ? kind.heading() : quantity)
                + (unit.isBlank() ? "" : " (" + Unit.display(unit) + ")");
    }

    /** Whether the heading calls the values minima or low flows. */
    public boolean looksLikeLowFlows() {
        return LOW_WORDS.matcher(quantity).find()
                || (daily == null
                        && !looksLikeFloods()
                        && LOW_TITLE.matcher(name).find());
    }

    /** Whether the heading calls the values maxima or peaks. */
    public boolean looksLikeFloods() {
        return FLOOD_WORDS.matcher(quantity).find();
    }

    /** Takes the values from these daily flows. Years that the user excluded stay excluded. */
    public AnnualSeries withDaily(DailySource source) {
        AnnualRule rule = source.rule();
        AnnualPicks picks = AnnualPicks.of(source, kind);
        Set<Integer> unticked = new HashSet<>();
        observations.stream()
                .filter(old -> old.year() != null && Observation.EXCLUDED_BY_USER.equals(old.exclusion()))
                .forEach(old -> unticked.add(old.year()));
        List<String> assumptions = new ArrayList<>(provenance.assumptions());
        if (daily != null) {
            assumptions.remove(daily.rule().yearsInWords());
        }
        assumptions.add(rule.yearsInWords());
        return new AnnualSeries(
                name,
                rule.quantity(kind),
                unit,
                rule.statistic().hazard(extreme),
                excluded(picks.observations(), unticked),
                picks.gaps(),
                periods,
                source,
                new Provenance(provenance.format(), assumptions, provenance.warnings()),
                kind,
                coverage);
    }

    /** Takes the values from the daily record again, by this rule. */
    public AnnualSeries withRule(AnnualRule rule) {
        if (daily == null) {
            throw new Refusal("This record holds one value a year. Open a daily record to choose how years are taken.");
        }
        return rule.equals(daily.rule()) ? this : withDaily(new DailySource(daily.flows(), rule));
    }

    /** As floods or as low flows. A daily record gives its maxima or its minima accordingly. */
    public AnnualSeries withExtreme(Extreme extreme) {
        if (extreme == this.extreme) {
            return this;
        }
        return new AnnualSeries(
                        name, quantity, unit, extreme, observations, gaps, periods, daily, provenance, kind, coverage)
                .withStatistic(AnnualRule.Statistic.of(extreme));
    }

    /** Each year's mean, if the record is daily; otherwise the record as it is. */
    public AnnualSeries annualMeans() {
        return withStatistic(AnnualRule.Statistic.MEAN);
    }

    /** Takes this from each year of a daily record. The agency's usual year start follows, unless it was changed. */
    public AnnualSeries withStatistic(AnnualRule.Statistic statistic) {
        if (daily == null) {
            return this;
        }
        AnnualRule old = daily.rule();
        MonthDay start = old.yearStart();
        if (start.equals(AnnualRule.usual(provenance.format(), old.statistic()).yearStart())) {
            start = AnnualRule.usual(provenance.format(), statistic).yearStart();
        }
        return withRule(old.withStatistic(statistic).withYearStart(start));
    }

    /** Every flow of the record, daily flows and thresholds too, in another unit. */
    public AnnualSeries convertedTo(String target) {
        Unit to = Unit.recognise(target)
                .orElseThrow(() -> new Refusal("Cannot convert to '" + target + "'. Use cfs, m3/s, l/s or ML/day."));
        Unit from = Unit.recognise(unit)
                .orElseThrow(() -> new Refusal(
                        (unit.isBlank()
                                        ? "The record does not say its unit"
                                        : "The record's unit, " + unit + ", is not a known unit of flow")
                                + ", so it cannot be converted. Name it first: cfs, m3/s, l/s or ML/day.",
                        new Remedy("Name the unit", Setting.UNIT)));
        double factor = from.factorTo(to);
        return new AnnualSeries(
                name,
                quantity,
                to.id(),
                extreme,
                observations.stream().map(each -> each.times(factor)).toList(),
                gaps,
                periods.stream()
                        .map(each -> new PerceptionPeriod(each.firstYear(), each.lastYear(), each.threshold() * factor))
                        .toList(),
                daily == null ? null : new DailySource(daily.flows().times(factor), daily.rule()),
                from == to
                        ? provenance
                        : provenance.assuming("Converted from " + from.title() + " to " + to.title() + "."),
                kind,
                coverage.times(factor));
    }

    /** Leaves these years out. One that the record does not mention is refused, since it is likely a slip. */
    public AnnualSeries excluding(Collection<Integer> years) {
        for (int year : years) {
            if (!mentions(year)) {
                throw new Refusal("The record has no year " + year + " to exclude. Check the years to leave out.");
            }
        }
        // A year with no annual value may still have days, or floodless time, that peaks over a threshold would count.
        List<Gap> marked = gaps.stream()
                .map(gap -> gap.year() != null && years.contains(gap.year())
                        ? new Gap(gap.year(), Observation.EXCLUDED_BY_USER)
                        : gap)
                .toList();
        return years.isEmpty()
                ? this
                : withObservations(excluded(observations, new HashSet<>(years))).withGaps(marked);
    }

    /** Whether the record has a value or a gap for this year. */
    public boolean mentions(int year) {
        return observations.stream().anyMatch(each -> Objects.equals(each.year(), year))
                || gaps.stream().anyMatch(gap -> Objects.equals(gap.year(), year));
    }

    private static List<Observation> excluded(List<Observation> observations, Set<Integer> years) {
        return observations.stream()
                .map(each -> each.exclusion() == null && years.contains(each.year())
                        ? each.withExclusion(Observation.EXCLUDED_BY_USER)
                        : each)
                .toList();
    }
}

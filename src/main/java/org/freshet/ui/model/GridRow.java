package org.freshet.ui.model;

import java.time.LocalDate;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.study.UnfinishedRow;
import org.jspecify.annotations.Nullable;

/**
 * A row of the grid: an observation, or text that is not one yet.
 *
 * @param year as shown for editing, like {@code flow}
 * @param observation if the row is not {@code finished}, only its flags, ticks and label mean anything
 * @param problem why the row cannot be read; empty if it can, or if it merely has no flow
 */
public record GridRow(String year, String flow, Observation observation, boolean finished, String problem) {
    static final GridRow BLANK = new GridRow("", "", Observation.of(null, 0), false, "");

    static final Pattern DAYS_MISSING = Pattern.compile("\\d+ days? missing");

    private static final Pattern RANGE = Pattern.compile("(.*[\\d.])\\s*(?:-|–|to)\\s*([\\d.].*)");
    private static final Pattern YEAR = Pattern.compile("-?\\d{1,4}");

    static GridRow of(Observation observation) {
        Integer year = observation.year();
        return new GridRow(
                year == null ? "" : year.toString(), flowText(observation, Numbers::exact), observation, true, "");
    }

    static GridRow of(UnfinishedRow row) {
        return new GridRow(row.year(), row.flow(), row.rest(), false, row.problem());
    }

    /** The flow rounded for reading. */
    public String shownFlow() {
        return finished ? flowText(observation, value -> Numbers.significant(value, 6)) : flow;
    }

    /** Whether the problem, if there is one, is in the year. */
    public boolean badYear() {
        return !year.isEmpty() && !YEAR.matcher(year).matches();
    }

    boolean blank() {
        return equals(BLANK);
    }

    GridRow with(UnaryOperator<Observation> change) {
        return new GridRow(year, flow, change.apply(observation), finished, problem);
    }

    GridRow dated(@Nullable LocalDate date) {
        if (!suits(date, year)) {
            throw new Refusal("The date " + date + " is not in the year " + year + " or next to it.");
        }
        return with(each -> each.withDate(date));
    }

    /** A water year holds days of the calendar year before or after the one that it is named for. */
    private static boolean suits(@Nullable LocalDate date, String year) {
        return date == null || !YEAR.matcher(year).matches() || Math.abs(date.getYear() - Integer.parseInt(year)) <= 1;
    }

    /** The row with this text in its two cells. {@code typical} settles what a comma in the flow means. */
    GridRow typed(String yearText, String flowText, double typical) {
        Observation rest =
                yearText.equals(year) || suits(observation.date(), yearText) ? observation : observation.withDate(null);
        GridRow typed = new GridRow(yearText, flowText, rest, false, "");
        try {
            if (typed.badYear()) {
                throw new Refusal("'" + yearText + "' is not a year. Type it like 1990.");
            }
            return flowText.isEmpty() ? typed : of(typed.read(finished && flowText.equals(flow), typical));
        } catch (Refusal refusal) {
            return new GridRow(yearText, flowText, rest, false, Refusal.explain(refusal));
        }
    }

    private Observation read(boolean sameFlow, double typical) {
        FlowRange interval = sameFlow ? observation.interval() : interval(flow, typical);
        double value = observation.value();
        if (!sameFlow) {
            value = interval == null ? Typed.number(flow, typical) : interval.representative();
        }
        return new Observation(
                year.isEmpty() ? null : Integer.valueOf(year),
                value,
                observation.date(),
                observation.flags(),
                observation.label(),
                interval,
                observation.perception(),
                observation.historic(),
                observation.exclusion());
    }

    private static @Nullable FlowRange interval(String text, double typical) {
        if (text.startsWith("<") || text.startsWith(">")) {
            double end = Typed.number(text.substring(1), typical);
            return text.startsWith("<") ? FlowRange.below(end) : FlowRange.above(end);
        }
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return null;
        }
        FlowRange ends = new FlowRange(Typed.number(range.group(1), typical), Typed.number(range.group(2), typical));
        if (ends.low() >= ends.high()) {
            throw new Refusal("The interval '" + text + "' is upside down. Put the smaller flow first.");
        }
        return ends;
    }

    private static String flowText(Observation observation, DoubleFunction<String> number) {
        FlowRange interval = observation.interval();
        if (interval == null) {
            return number.apply(observation.value());
        }
        if (Double.isInfinite(interval.high())) {
            return ">" + number.apply(interval.low());
        }
        return (interval.low() == 0 ? "<" : number.apply(interval.low()) + "–") + number.apply(interval.high());
    }
}

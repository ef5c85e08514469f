package org.freshet.importer.agency;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Reading;
import org.freshet.importer.column.DecimalVote;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.FoundRecord;
import org.freshet.importer.column.RecordFormat;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.HeadingRow;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** Bulletin 17C's table: for each year, what is known of its peak and what could have been noticed. */
public final class IntervalTable implements RecordFormat {
    private static final List<String> BOUNDS = List.of("low", "high", "threshold_low", "threshold_high");
    private static final FlowRange ANY_FLOW = FlowRange.above(0);
    /** PeakFQ writes infinity as 1E+20. */
    private static final double AS_GOOD_AS_INFINITE = 1e20;

    @Override
    public List<SourceStation> stations(SourcePage page, ReadOptions options) {
        return page.header("threshold_low", "threshold_high", "year", "low", "high")
                .map(header -> List.of(SourceStation.of("", "", "low", () -> new Rows(page, header))))
                .orElse(List.of());
    }

    private static final class Rows implements FoundRecord {
        private final HeadingRow header;
        private final int[] rows;
        private final List<String> comments;
        private final List<Observation> observations = new ArrayList<>();
        private final List<Gap> gaps = new ArrayList<>();
        /** The threshold of each ungauged year in which a flood above it would have been noticed. */
        private final TreeMap<Integer, Double> thresholds = new TreeMap<>();

        private final Set<Integer> years = new HashSet<>();

        Rows(SourcePage page, HeadingRow header) {
            this.header = header;
            this.rows = header.rowsWithDigits(header.index("year"), header.index("low"));
            this.comments = page.comments(header.row());
            Limits.checkAnnualValues(rows.length);
        }

        @Override
        public List<String> preview() {
            return header.column(rows, "low").preview();
        }

        @Override
        public Reading read(ReadOptions options) {
            ReadingNotes notes = new ReadingNotes();
            Column bounds = Column.stacked(BOUNDS, name -> header.column(rows, name));
            DecimalMark mark = DecimalVote.of(bounds, Hint.COMMA_SEPARATED, options, notes);
            for (int i = 0; i < rows.length; i++) {
                add(i, year(i), range(bounds, i, mark), range(bounds, 2 * rows.length + i, mark));
            }
            List<Integer> inexact = observations.stream()
                    .filter(each -> each.systematic() && each.interval() != null)
                    .map(Observation::year)
                    .filter(Objects::nonNull)
                    .toList();
            if (!inexact.isEmpty()) {
                notes.warn(
                        "inexact-flow",
                        "The peak is known only as a range in " + SeriesWarnings.years(inexact)
                                + ". An ordinary fit takes its"
                                + " limit or its middle as exact; Bulletin 17C takes the range.");
            }
            if (!thresholds.isEmpty() || observations.stream().anyMatch(Observation::historic)) {
                notes.assume("Years that were not gauged stay out of an ordinary fit; Bulletin 17C uses them.");
            }
            AnnualSeries series = new AnnualSeries(
                    comments.isEmpty() ? "" : comments.get(0),
                    "Annual peak flow",
                    Unit.mentionedIn(String.join(" ", comments)).map(Unit::id).orElse(""),
                    Extreme.FLOOD,
                    observations,
                    gaps,
                    periods(),
                    null,
                    notes.provenance("interval-table"));
            return new Reading(series, List.of());
        }

        private void add(int i, int year, FlowRange flow, FlowRange perception) {
            String where = ReadingNotes.capitalised(header.grid().place(rows[i], 0)) + ", year " + year + ": ";
            if (!years.add(year)) {
                throw new Refusal(where + "the year has a row already. Keep one of them.");
            }
            if (flow.low() > flow.high() || perception.low() > perception.high()) {
                throw new Refusal(where + "the " + (flow.low() > flow.high() ? "flow interval" : "perception range")
                        + " is upside down. Put the smaller flow first.");
            }
            if (flow.low() < 0 || perception.low() < 0 || Double.isInfinite(flow.low())) {
                throw new Refusal(where + "a flow must be finite and not negative. Correct it.");
            }
            if (flow.equals(ANY_FLOW)) {
                gaps.add(new Gap(year, "no information"));
                return;
            }
            boolean unnoticed = flow.low() == 0 && flow.high() > 0 && perception.equals(FlowRange.above(flow.high()));
            boolean gauged = isGauged(i, perception);
            boolean inPeriod = !gauged
                    && perception.low() > 0
                    && Double.isFinite(perception.low())
                    && Double.isInfinite(perception.high());
            if (inPeriod) {
                thresholds.put(year, perception.low());
            }
            if (gauged || !unnoticed) {
                boolean exact = flow.low() == flow.high();
                observations.add(Observation.of(year, exact ? flow.low() : flow.representative())
                        .withInterval(exact ? null : flow)
                        .withPerception(inPeriod || (gauged && perception.equals(ANY_FLOW)) ? null : perception)
                        .withHistoric(!gauged));
            }
        }

        private List<PerceptionPeriod> periods() {
            List<PerceptionPeriod> periods = new ArrayList<>();
            thresholds.forEach((year, threshold) -> {
                int first = year;
                PerceptionPeriod last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
                if (last != null && last.lastYear() == year - 1 && last.threshold() == threshold) {
                    first = periods.remove(periods.size() - 1).firstYear();
                }
                periods.add(new PerceptionPeriod(first, year, threshold));
            });
            return periods;
        }

        private int year(int i) {
            Column column = header.column(rows, "year");
            if (!column.text(i).matches("-?[0-9]{1,6}([.,]0+)?")) {
                throw new Refusal(column.fault(i, "is not a year. Correct it, or remove the row."));
            }
            return Integer.parseInt(column.text(i).replaceFirst("[.,].*", ""));
        }

        /** With no such column, a year counts as gauged if any flow could have been measured. */
        private boolean isGauged(int i, FlowRange perception) {
            Column column = header.column(rows, "gauged", "gaged");
            String answer = column.text(i).toLowerCase(Locale.ROOT);
            if (header.index("gauged", "gaged") < 0) {
                return perception.low() == 0;
            }
            if (!answer.matches("y|yes|true|1|n|no|false|0")) {
                throw new Refusal(column.fault(i, "does not say whether the year was gauged. Write yes or no."));
            }
            return answer.matches("y|yes|true|1");
        }

        private FlowRange range(Column bounds, int low, DecimalMark mark) {
            return new FlowRange(bound(bounds, low, mark), bound(bounds, low + rows.length, mark));
        }

        private static double bound(Column bounds, int i, DecimalMark mark) {
            NumberCell cell = NumberCell.parse(bounds.text(i));
            if (cell != null && !Double.isNaN(cell.value(mark))) {
                return cell.value(mark) >= AS_GOOD_AS_INFINITE ? Double.POSITIVE_INFINITY : cell.value(mark);
            }
            if (!bounds.text(i).matches("(?i)\\+?(inf|infinity|∞)")) {
                throw new Refusal(bounds.fault(i, "is not a flow. Write a number, or inf for no upper limit."));
            }
            return Double.POSITIVE_INFINITY;
        }
    }
}

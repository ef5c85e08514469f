package org.freshet.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.freshet.analysis.CompareSettings;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedSettings;
import org.freshet.analysis.RunSettings;
import org.freshet.estimate.Method;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Reading;
import org.freshet.message.Refusal;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.compare.ComparePresentation;
import org.freshet.presentation.curve.FitSection;
import org.freshet.presentation.mixed.MixedPresentation;
import org.freshet.presentation.record.StationDetails;
import org.freshet.presentation.runs.RunPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.Unit;
import org.freshet.settings.Section;
import org.freshet.settings.UnitChange;

/**
 * A station's record and everything chosen about it, with any other stations of the study behind it. The same
 * study gives the same numbers anywhere.
 *
 * @param chosen each analysis's settings, as its {@link Section} keeps them
 * @param others the other stations, each alone
 * @param place where this station stands among them all, from 0
 */
public record Study(
        AnnualSeries series, List<UnfinishedRow> unfinished, Map<String, Object> chosen, List<Study> others, int place)
        implements Inputs {
    public Study {
        unfinished = List.copyOf(unfinished);
        chosen = Map.copyOf(chosen);
        others = List.copyOf(others);
        if (place < 0 || place > others.size()) {
            throw new Refusal("There is no station " + (place + 1) + " among " + (others.size() + 1) + ".");
        }
    }

    Study(AnnualSeries series, List<UnfinishedRow> unfinished, Map<String, Object> chosen) {
        this(series, unfinished, chosen, List.of(), 0);
    }

    public Study(
            AnnualSeries series,
            List<UnfinishedRow> unfinished,
            FitSettings fit,
            MixedSettings mixed,
            CompareSettings compare,
            RunSettings runs) {
        this(
                series,
                unfinished,
                new Study(series, unfinished, Map.of())
                        .withFit(fit)
                        .withMixed(mixed)
                        .withCompare(compare)
                        .withRuns(runs)
                        .chosen);
    }

    /** A new study of a record, with the usual settings. */
    public static Study of(AnnualSeries series) {
        return new Study(series, List.of(), Map.of()).withFit(FitSettings.usual(series.extreme()));
    }

    /** A new study of what was read. Unreadable rows stay as typed, and a record headed as minima is of low flows. */
    public static Study of(Reading reading) {
        AnnualSeries series = reading.series();
        List<UnfinishedRow> unread = reading.unread().stream()
                .map(row -> new UnfinishedRow(
                        row.position(), row.year(), row.flow(), Observation.of(null, 0), row.reason()))
                .toList();
        return of(series.looksLikeLowFlows() ? series.withExtreme(Extreme.LOW_FLOW) : series)
                .withUnfinished(unread);
    }

    /** A study of these stations, with one of them in front. */
    public static Study of(List<Study> stations, int place) {
        List<Study> others = new ArrayList<>(stations);
        others.replaceAll(Study::alone);
        Study front = others.remove(place);
        return new Study(front.series, front.unfinished, front.chosen, others, place);
    }

    /** Every station, each alone. */
    public List<Study> stations() {
        List<Study> all = new ArrayList<>(others);
        all.add(place, alone());
        return List.copyOf(all);
    }

    @Override
    public List<Study> checkedStations() {
        return stations().stream().map(Study::checkedAmongOthers).toList();
    }

    private Study checkedAmongOthers() {
        try {
            return checked();
        } catch (Refusal refusal) {
            throw new Refusal(StationDetails.idOf(this) + ": " + Refusal.explain(refusal), refusal);
        }
    }

    /** With the station at this place in front. */
    public Study withFront(int other) {
        return other == place ? this : of(stations(), other);
    }

    /** With one change made to every station. */
    public Study withEach(UnaryOperator<Study> change) {
        return of(stations().stream().map(change).toList(), place);
    }

    /** Whether the two differ at most in which station is in front. */
    public boolean sameWorkAs(Study other) {
        return stations().equals(other.stations());
    }

    /** The station in front, without the others. */
    public Study alone() {
        return others.isEmpty() ? this : new Study(series, unfinished, chosen);
    }

    /** Whether nothing has been entered. */
    public boolean blank() {
        return series.observations().isEmpty() && series.gaps().isEmpty() && unfinished.isEmpty();
    }

    /**
     * The study ready for analysis, in which a row without a flow is a gap.
     *
     * @throws Refusal if a row in use cannot be read
     */
    public Study checked() {
        List<Gap> gaps = new ArrayList<>(series.gaps());
        for (UnfinishedRow row : unfinished) {
            if (!row.problem().isEmpty() && row.rest().exclusion() == null) {
                throw new Refusal("Row " + (row.position() + 1) + " of the record cannot be read. " + row.problem());
            }
            if (!row.year().isEmpty() || !row.flow().isEmpty()) {
                Integer year = row.year().matches("-?\\d{1,4}") ? Integer.valueOf(row.year()) : null;
                gaps.add(new Gap(year, Objects.requireNonNullElse(row.rest().exclusion(), "no flow entered")));
            }
        }
        return withSeries(series.withGaps(gaps));
    }

    /**
     * With these options applied to the record. The settings follow: flows among them are converted with it, and a
     * change between floods and low flows brings the usual method. What all stations have in common, which is that
     * choice, the quantity and the unit, changes in the others too.
     */
    public Study readAs(ReadOptions options) {
        ReadOptions common = ReadOptions.USUAL.with(draft -> {
            draft.extreme = options.extreme();
            draft.quantity = options.quantity();
            draft.unit = options.unit();
            draft.toUnit = options.toUnit();
        });
        Study front = frontReadAs(options);
        List<Study> behind = common.equals(ReadOptions.USUAL)
                ? others
                : others.stream().map(other -> other.readAs(common)).toList();
        return new Study(front.series, unfinished, front.chosen, behind, place);
    }

    private Study frontReadAs(ReadOptions options) {
        AnnualSeries changed = options.applyTo(series);
        Study study = this;
        if (options.toUnit() != null) {
            Unit from = Unit.recognise(Objects.requireNonNullElse(options.unit(), series.unit()))
                    .orElseThrow();
            double factor = from.factorTo(Unit.recognise(changed.unit()).orElseThrow());
            Map<String, Object> converted = chosen;
            for (Section<?> section : Analyses.sections()) {
                converted = section.converted(converted, new UnitChange(series.unit(), changed.unit(), factor));
            }
            study = new Study(series, unfinished, converted, others, place);
        }
        if (changed.extreme() != series.extreme()) {
            Method usual = FitSettings.usual(changed.extreme()).method();
            study = study.withCompare(CompareSettings.USUAL)
                    .withFit(study.fit().withFamily(usual.family()).with(draft -> {
                        draft.method = usual;
                        draft.eyeLine = null;
                    }));
        }
        return study.withSeries(changed);
    }

    public Study withSeries(AnnualSeries series) {
        return new Study(series, unfinished, chosen, others, place);
    }

    public Study withUnfinished(List<UnfinishedRow> unfinished) {
        return new Study(series, unfinished, chosen, others, place);
    }

    @Override
    public <T> T settings(Section<T> section) {
        return section.in(chosen);
    }

    public <T> Study with(Section<T> section, T settings) {
        return new Study(series, unfinished, section.put(chosen, settings), others, place);
    }

    @Override
    public FitSettings fit() {
        return settings(FitSection.SECTION);
    }

    public Study withFit(FitSettings fit) {
        return with(FitSection.SECTION, fit);
    }

    public MixedSettings mixed() {
        return settings(MixedPresentation.SECTION);
    }

    public Study withMixed(MixedSettings mixed) {
        return with(MixedPresentation.SECTION, mixed);
    }

    public CompareSettings compare() {
        return settings(ComparePresentation.SECTION);
    }

    public Study withCompare(CompareSettings compare) {
        return with(ComparePresentation.SECTION, compare);
    }

    public RunSettings runs() {
        return settings(RunPresentation.SECTION);
    }

    public Study withRuns(RunSettings runs) {
        return with(RunPresentation.SECTION, runs);
    }
}

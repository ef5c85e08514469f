package org.freshet.presentation.runs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.analysis.RunAnalysis;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunResult;
import org.freshet.analysis.RunSettings;
import org.freshet.chart.Figure;
import org.freshet.drought.Measure;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Progress;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.record.RecordTables;
import org.freshet.settings.Form;
import org.freshet.settings.Section;

/** The rarity of multi-year droughts. */
public record RunPresentation(RunResult result) implements Presentation {
    public static final Section<RunSettings> SECTION = Section.of("runs", RunSettings.class, RunSettings.USUAL)
            .with("q", Form.NUMBER, RunSettings::q, RunSettings::withQ)
            .with("threshold", Form.FLOW.orNull(), RunSettings::threshold, RunSettings::withThreshold)
            .with("rho", Form.NUMBER.orNull(), RunSettings::rho, RunSettings::withRho)
            .with("skew", Form.NUMBER.orNull(), RunSettings::skew, RunSettings::withSkew)
            .with("samples", Form.WHOLE, RunSettings::samples, RunSettings::withSamples);

    public static final Analysis<RunPresentation> ANALYSIS =
            Analysis.of("runs", "Drought runs", RunPresentation::of, periods -> columns(), SECTION);

    public static RunPresentation of(Inputs inputs) {
        RunSettings settings = inputs.settings(SECTION);
        RunRecord record = RunAnalysis.droughts(inputs.series(), settings);
        return new RunPresentation(
                RunAnalysis.of(record, settings.samples(), inputs.fit().seed(), Progress.UNHEARD));
    }

    private static List<String> columns() {
        return Arrays.stream(Measure.values())
                .flatMap(measure ->
                        Stream.of("", "_exceedance", "_recurrence_years").map(end -> measure.id() + end))
                .toList();
    }

    public Figure figure(RunPlot plot) {
        return RunFigures.of(result, plot);
    }

    /** The answers and the droughts, without the distributions. */
    public Findings answers() {
        RunRecord record = result.record();
        Findings answers = new Findings();
        if (record != null) {
            answers.say(RunWords.about(record)).say(record.series().provenance().assumptions());
        }
        answers.say(result.modelInWords());
        for (Measure measure : Measure.values()) {
            answers.say(RunWords.answer(result, measure)).show(RunTables.summary(result, measure));
        }
        return record == null ? answers : answers.show(RunTables.droughts(record));
    }

    @Override
    public Json.Fields json() {
        return RunJson.of(result);
    }

    @Override
    public List<Warning> warnings() {
        return result.warnings();
    }

    @Override
    public Figure figure() {
        return figure(RunPlot.DROUGHTS);
    }

    @Override
    public List<Table> tables() {
        return RunTables.all(result);
    }

    @Override
    public Findings findings() {
        return answers().show(RunTables.details(result));
    }

    @Override
    public Findings report() {
        return new Findings()
                .heading("Drought runs")
                .plot("The droughts of the record", figure(), 260)
                .add(answers().parts())
                .plot("The worst droughts of the simulated records", figure(RunPlot.DISTRIBUTIONS), 260);
    }

    @Override
    public Findings data() {
        RunRecord record = result.record();
        return new Findings().show(record == null ? List.of() : RecordTables.all(record.series()));
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        return Arrays.stream(Measure.values())
                .map(result::rarity)
                .flatMap(rarity -> Stream.of(
                        rarity.observed(),
                        rarity.estimate().exceedance(),
                        rarity.estimate().waiting().recurrenceYears()))
                .map(Cell::unrounded)
                .toList();
    }
}

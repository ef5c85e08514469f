package org.freshet.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.freshet.message.Refusal;
import org.freshet.message.Version;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Part;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.AnnualSeries;
import org.freshet.study.CommandText;
import org.freshet.study.Study;

/** Puts the sections of a report together. */
final class ReportText {
    private final Study study;
    private final List<Analysis<?>> analyses;
    private final Findings text = new Findings();
    private final Set<String> said = new HashSet<>();

    ReportText(Study study, List<Analysis<?>> analyses) {
        this.study = study;
        this.analyses = analyses;
    }

    void results(Presentation first, List<Warning> warnings) {
        section(
                analyses.get(0),
                first,
                warnings,
                warnings.isEmpty() ? "Neither the analysis nor the checks gave a warning." : "");
        for (Analysis<?> analysis : analyses.subList(1, analyses.size())) {
            try {
                Presentation shown = analysis.present(study);
                section(analysis, shown, shown.warnings(), "");
            } catch (Refusal refusal) {
                text.heading(analysis.title()).say("This could not be done. " + Refusal.explain(refusal));
            }
        }
    }

    void data(Presentation first) {
        AnnualSeries series = study.series();
        text.heading("Data")
                .say(series.axisLabel() + ": " + RecordTables.extent(series) + ". "
                        + String.join(" ", series.provenance().assumptions()));
        List<Part> own = first.data().styled(study, analyses.get(0).id());
        text.add(own).show(own.isEmpty() ? RecordTables.all(series) : List.of());
    }

    void repeating(List<String> arguments) {
        text.heading("Repeating this analysis")
                .say("Freshet " + Version.number() + " made this report, with the seed "
                        + study.fit().seed()
                        + " for its simulations. The record and every setting are attached to it as " + Report.STUDY
                        + ". Save that file, and open it in Freshet or run:");
        command(Report.STUDY, List.of());
        if (arguments.isEmpty()) {
            text.say("To apply the settings of the record and the curve to the original file, without any changes made"
                    + " to its values in the window:");
            command("FILE", CommandText.options(study));
        } else {
            text.say("The command that made this report was:")
                    .add(List.of(new Part.Command(CommandText.line(arguments))));
        }
    }

    List<Part> numbered() {
        List<Part> parts = new ArrayList<>(text.parts());
        int sections = 0;
        int figures = 0;
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at) instanceof Part.Heading heading) {
                parts.set(at, new Part.Heading(++sections + ". " + heading.text()));
            } else if (parts.get(at) instanceof Part.Plot plot) {
                String caption = "Figure " + ++figures + ". " + plot.figure().title();
                parts.set(at, new Part.Plot(plot.figure().withTitle(caption), plot.height()));
            }
        }
        return List.copyOf(parts);
    }

    /** Warnings stand under the first heading, and each is given once in the whole report. */
    private void section(Analysis<?> analysis, Presentation shown, List<Warning> warnings, String remark) {
        List<Part> parts = shown.report().styled(study, analysis.id());
        text.add(parts.subList(0, 1))
                .add(warnings.stream()
                        .filter(each -> said.add(each.message()))
                        .map(each -> new Part.Notice("Warning: " + each.message(), each.prominent()))
                        .toList())
                .say(remark)
                .add(parts.subList(1, parts.size()));
    }

    private void command(String file, List<String> options) {
        text.add(List.of(new Part.Command(CommandText.report(file, study, analyses, options))));
    }
}

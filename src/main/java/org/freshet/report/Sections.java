package org.freshet.report;

import org.freshet.paper.CheckFigure;
import org.freshet.paper.MixedFigure;
import org.freshet.series.AnnualSeries;
import java.util.ArrayList;
import org.freshet.export.CheckOutput;
import org.freshet.analysis.CheckResult;
import org.freshet.study.CommandText;
import org.freshet.export.Deviations;
import org.freshet.series.Extreme;
import org.freshet.analysis.FitResult;
import org.freshet.export.FitTables;
import org.freshet.paper.FrequencyFigure;
import java.util.List;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.MixedCauses;
import org.freshet.export.MixedOutput;
import org.freshet.analysis.MixedResult;
import org.freshet.export.RecordTables;
import org.freshet.study.StudyFile;
import org.freshet.export.Table;
import org.freshet.message.Version;
import org.freshet.message.Warning;
import org.freshet.report.Document.Attachment;
import org.freshet.report.Document.Command;
import org.freshet.report.Document.Heading;
import org.freshet.report.Document.Notice;
import org.freshet.report.Document.Paragraph;
import org.freshet.report.Document.Part;
import org.freshet.report.Document.Plot;
import org.freshet.report.Document.Tabular;

/** Writes the findings up: the result first, then what a reviewer needs in order to check it. */
final class Sections {
    private static final String STUDY = "study." + StudyFile.EXTENSION;

    private final Findings findings;
    private final FitResult fit;
    private final AnnualSeries series;
    private final List<String> arguments;
    private final List<Part> parts = new ArrayList<>();
    private int sections;

    Sections(Findings findings, List<String> arguments) {
        this.findings = findings;
        this.fit = findings.fit();
        this.series = fit.series();
        this.arguments = arguments;
    }

    Document document() {
        result();
        method();
        checks();
        mixed();
        data();
        repeating();
        String kind = series.extreme() == Extreme.FLOOD ? "Flood frequency analysis" : "Low-flow frequency analysis";
        return new Document(
                FrequencyFigure.title(series, fit.settings().title()),
                kind + " · " + FrequencyFigure.name(fit.fit().method()) + " · Freshet " + Version.number(),
                parts,
                new Attachment(STUDY, StudyFile.text(findings.study())));
    }

    private void result() {
        heading("Result");
        findings.warnings().forEach(each -> parts.add(new Notice("Warning: " + each.message(), each.prominent())));
        if (findings.warnings().isEmpty()) {
            say("Neither the fit nor the checks gave a warning.");
        }
        parts.add(new Plot(FrequencyFigure.of(fit), 350));
        show(FitTables.quantiles(fit));
        show(FitTables.flows(fit));
        MixedBounds.of(fit).ifPresent(bounds -> show(MixedOutput.bounds(bounds, series)));
    }

    private void method() {
        heading("Method");
        MethodText.of(fit).forEach(this::say);
        show(FitTables.parameters(fit));
        fit.remarks().forEach(this::say);
        show(FitTables.statistics(fit));
        show(Deviations.table(fit.deviations()));
        show(FitTables.classes(fit));
    }

    private void checks() {
        heading("Checks of the record");
        CheckResult checks = findings.checks().result();
        if (checks == null) {
            say("The checks could not be made. " + findings.checks().failure());
            return;
        }
        say("A frequency curve assumes that the years are independent and come from one unchanging distribution."
                + " These checks look for signs that they do not.");
        show(CheckOutput.table(checks));
        CheckOutput.sentences(checks).forEach(this::say);
        notices(checks.warnings());
        parts.add(new Plot(CheckFigure.of(checks, fit.settings().title()), 250));
    }

    private void mixed() {
        Findings.Attempt<MixedResult> attempt = findings.mixed();
        if (attempt == null) {
            return;
        }
        heading("Mixed populations");
        MixedResult mixed = attempt.result();
        if (mixed == null) {
            say("The record could not be tested. " + attempt.failure());
            return;
        }
        say(mixed.evidence().explanation() + " " + mixed.evidence().nextStep());
        notices(mixed.warnings());
        MixedOutput.tables(mixed).forEach(this::show);
        parts.add(new Plot(MixedFigure.of(mixed, fit.settings().title()), 290));
        MixedCauses causes = mixed.causes();
        if (causes != null) {
            
            parts.add(new Plot(MixedFigure.of(mixed, causes, fit.settings().title()), 330));
        }
    }

    private void data() {
        heading("Data");
        say(RecordTables.summary(series) + ". " + series.axisLabel() + ".");
        say(String.join(" ", series.provenance().assumptions()));
        Table leftOut = DataTables.leftOut(fit);
        say(leftOut.rows().isEmpty() ? "No year was left out." : "");
        show(leftOut);
        show(DataTables.periods(fit));
        show(DataTables.used(fit));
    }

    private void repeating() {
        heading("Repeating this analysis");
        say("Freshet " + Version.number() + " made this report, with the seed " + fit.settings().seed()
                + " for its simulations. The record and every setting are attached to it as " + STUDY
                + ". Save that file, and open it in Freshet or run:");
        parts.add(new Command(CommandText.line(List.of("report", STUDY, "--out", "report.pdf"))));
        if (arguments.isEmpty()) {
            say("To apply the same settings to the original file, without any changes made to its values in the window:");
            List<String> words = new ArrayList<>(List.of("report", "FILE", "--out", "report.pdf"));
            words.addAll(CommandText.options(findings.study()));
            parts.add(new Command(CommandText.line(words)));
        } else {
            say("The command that made this report was:");
            parts.add(new Command(CommandText.line(arguments)));
        }
    }

    /** Those that the first section has not already given. */
    private void notices(List<Warning> warnings) {
        warnings.stream()
                .filter(each -> !findings.warnings().contains(each))
                .forEach(each -> parts.add(new Notice(each.message(), each.prominent())));
    }

    private void heading(String text) {
        sections++;
        parts.add(new Heading(sections + ". " + text));
    }

    private void say(String text) {
        if (!text.isEmpty()) {
            parts.add(new Paragraph(text));
        }
    }

    private void show(Table table) {
        if (!table.rows().isEmpty()) {
            parts.add(new Tabular(table));
        }
    }
}

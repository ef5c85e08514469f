package org.freshet.report;

import java.util.ArrayList;
import java.util.List;
import org.freshet.analysis.CheckResult;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedResult;
import org.freshet.estimate.Estimator;
import org.freshet.export.CheckOutput;
import org.freshet.export.Deviations;
import org.freshet.export.FitTables;
import org.freshet.export.MixedOutput;
import org.freshet.export.RecordTables;
import org.freshet.export.Table;
import org.freshet.message.Version;
import org.freshet.message.Warning;
import org.freshet.paper.CheckFigure;
import org.freshet.paper.Figure;
import org.freshet.paper.FrequencyFigure;
import org.freshet.paper.HistoryFigure;
import org.freshet.paper.MixedFigure;
import org.freshet.report.Document.Attachment;
import org.freshet.report.Document.Command;
import org.freshet.report.Document.Heading;
import org.freshet.report.Document.Notice;
import org.freshet.report.Document.Paragraph;
import org.freshet.report.Document.Part;
import org.freshet.report.Document.Plot;
import org.freshet.report.Document.Tabular;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.CommandText;
import org.freshet.study.StudyFile;

/** Writes the findings up: the result first, then what a reviewer needs in order to check it. */
final class Sections {
    private static final String STUDY = "study." + StudyFile.EXTENSION;

    private final Findings findings;
    private final FitResult fit;
    private final AnnualSeries series;
    private final List<String> arguments;
    private final List<Part> parts = new ArrayList<>();
    private int sections;
    private int figures;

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
        plot("The frequency curve", FrequencyFigure.of(fit), 345);
        show(FitTables.quantiles(fit));
        show(FitTables.flows(fit));
        MixedBounds.of(fit).ifPresent(bounds -> show(MixedOutput.bounds(bounds, series)));
    }

    private void method() {
        heading("Method");
        parts.addAll(MethodText.of(fit));
        show(FitTables.parameters(fit));
        say(String.join(" ", fit.remarks()));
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
        show(CheckOutput.explained(checks));
        if (fit.settings().method().estimator() == Estimator.EMA) {
            say("The outlier checks above are the single Grubbs-Beck test, and do not affect the fit. The low outliers"
                    + " that Bulletin 17C allows for are given under Method.");
        }
        notices(checks.warnings());
        plot("The record as it was checked", CheckFigure.of(checks, ""), 230);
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
        plot("The record on the three extreme-value papers", MixedFigure.of(mixed, ""), 270);
        MixedOutput.tables(mixed).forEach(this::show);
        MixedCauses causes = mixed.causes();
        if (causes != null) {

            plot("Floods by cause", MixedFigure.of(mixed, causes, ""), 330);
        }
    }

    private void data() {
        heading("Data");
        say(series.axisLabel() + ": " + RecordTables.extent(series) + ". "
                + String.join(" ", series.provenance().assumptions()));
        Table leftOut = DataTables.leftOut(fit);
        say(leftOut.rows().isEmpty() ? "No year was left out." : "");
        show(leftOut);
        Table periods = DataTables.periods(fit);
        show(periods);
        if (!periods.rows().isEmpty()) {
            plot("The record and its history", HistoryFigure.of(series, List.of()), 240);
        }
        show(DataTables.used(fit));
        show(DataTables.noted(fit));
    }

    private void repeating() {
        heading("Repeating this analysis");
        say("Freshet " + Version.number() + " made this report, with the seed "
                + fit.settings().seed()
                + " for its simulations. The record and every setting are attached to it as " + STUDY
                + ". Save that file, and open it in Freshet or run:");
        parts.add(new Command(CommandText.line(List.of("report", STUDY, "--out", "report.pdf"))));
        if (arguments.isEmpty()) {
            say("To apply the same settings to the original file, without any changes made to"
                    + " its values in the window:");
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

    /** Without its warnings, which stand in the text just above it. */
    private void plot(String caption, Figure figure, int height) {
        figures++;
        Figure bare = Figure.grid("Figure " + figures + ". " + caption, figure.columns(), figure.charts());
        parts.add(new Plot(bare.withSubtitle(figure.subtitle()), height));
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

package org.freshet.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.AnnualSeries;

/** Gathers sentences, tables and figures in reading order. What is empty is left out. */
public final class Findings {
    private final List<Part> parts = new ArrayList<>();

    /** Opens with the record's name and extent, any further lines, and what was assumed in reading it. */
    public static Findings about(AnnualSeries series, String... lines) {
        return new Findings()
                .say(Stream.concat(Stream.of(RecordTables.summary(series)), Stream.of(lines))
                        .toList())
                .say(series.provenance().assumptions());
    }

    public List<Part> parts() {
        return List.copyOf(parts);
    }

    /** Its parts, with each figure in the style that a study has for it as one of this analysis's. */
    public List<Part> styled(Inputs study, String analysis) {
        return parts.stream()
                .map(part -> part instanceof Part.Plot plot
                        ? new Part.Plot(FigureStyles.styled(study, analysis, plot.figure()), plot.height())
                        : part)
                .toList();
    }

    public Findings add(List<? extends Part> more) {
        parts.addAll(more);
        return this;
    }

    public Findings heading(String text) {
        return add(List.of(new Part.Heading(text)));
    }

    public Findings say(String paragraph) {
        return paragraph.isEmpty() ? this : add(List.of(new Part.Paragraph(paragraph)));
    }

    /** Says the lines as one paragraph. */
    public Findings say(List<String> lines) {
        return say(String.join("\n", lines));
    }

    public Findings show(Table table) {
        return table.rows().isEmpty() ? this : add(List.of(new Part.Tabular(table)));
    }

    public Findings show(List<Table> tables) {
        tables.forEach(this::show);
        return this;
    }

    /** Without the figure's warnings, which a report gives in its text. */
    public Findings plot(String caption, Figure figure, int height) {
        Figure bare = Figure.grid(caption, figure.columns(), figure.charts()).withSubtitle(figure.subtitle());
        return add(List.of(new Part.Plot(bare, height)));
    }
}

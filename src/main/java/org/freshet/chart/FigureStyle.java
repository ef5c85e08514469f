package org.freshet.chart;

import java.util.List;
import java.util.function.Consumer;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for a figure. Words that are null are the figure's own; empty ones are left out.
 *
 * @param acrossRange on probability paper, in years of return period
 * @param largest how many of the most severe events are labelled with their years
 * @param years further events to label
 * @param codes whether the source's flags are written beside the points
 * @param hidden those of the figure's {@link Figure#layers} that are off
 */
public record FigureStyle(
        @Nullable String title,
        @Nullable String subtitle,
        @Nullable String upLabel,
        @Nullable String acrossLabel,
        @Nullable String topLabel,
        AxisRange upRange,
        AxisRange acrossRange,
        int largest,
        List<Integer> years,
        boolean codes,
        LegendPlace legend,
        boolean greyscale,
        List<String> hidden) {
    public static final FigureStyle USUAL = new FigureStyle(
            null,
            null,
            null,
            null,
            null,
            AxisRange.AUTOMATIC,
            AxisRange.AUTOMATIC,
            0,
            List.of(),
            false,
            LegendPlace.AUTO,
            false,
            List.of());

    public FigureStyle {
        if (largest < 0 || largest > Dots.MOST_TAGS) {
            throw new Refusal("From 0 to " + Dots.MOST_TAGS + " years can be labelled, not " + largest + ".");
        }
        years = List.copyOf(years);
        hidden = List.copyOf(hidden);
    }

    public FigureStyle with(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new FigureStyle(
                draft.title,
                draft.subtitle,
                draft.upLabel,
                draft.acrossLabel,
                draft.topLabel,
                draft.upRange,
                draft.acrossRange,
                draft.largest,
                draft.years,
                draft.codes,
                draft.legend,
                draft.greyscale,
                draft.hidden);
    }

    /** The figure of this record in this style. What cannot be done is left undone, and the figure says so. */
    public Figure applyTo(Figure figure, AnnualSeries series) {
        return equals(USUAL) ? figure : new Restyling(this, figure, series).figure();
    }

    /** What the user should know about the figure in this style, such as that a range hides observations. */
    public List<Warning> warnings(Figure figure, AnnualSeries series) {
        return new Restyling(this, figure, series).warnings();
    }

    /** Refuses a range that none of the figure's charts can take. */
    public void check(Figure figure) {
        Restyling.check(this, figure);
    }

    /** A style being changed. */
    public static final class Draft {
        public @Nullable String title;
        public @Nullable String subtitle;
        public @Nullable String upLabel;
        public @Nullable String acrossLabel;
        public @Nullable String topLabel;
        public AxisRange upRange = AxisRange.AUTOMATIC;
        public AxisRange acrossRange = AxisRange.AUTOMATIC;
        public int largest;
        public List<Integer> years = List.of();
        public boolean codes;
        public LegendPlace legend = LegendPlace.AUTO;
        public boolean greyscale;
        public List<String> hidden = List.of();

        private Draft(FigureStyle style) {
            take(style);
        }

        /** Takes every choice from a style. */
        public void take(FigureStyle style) {
            title = style.title;
            subtitle = style.subtitle;
            upLabel = style.upLabel;
            acrossLabel = style.acrossLabel;
            topLabel = style.topLabel;
            upRange = style.upRange;
            acrossRange = style.acrossRange;
            largest = style.largest;
            years = style.years;
            codes = style.codes;
            legend = style.legend;
            greyscale = style.greyscale;
            hidden = style.hidden;
        }
    }
}

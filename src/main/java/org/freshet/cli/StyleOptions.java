package org.freshet.cli;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Supplier;
import org.freshet.chart.AxisRange;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.chart.LegendPlace;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that style a figure, apart from its title. */
final class StyleOptions {
    @Option(names = "--subtitle", paramLabel = "TEXT", description = "The line under the title; '' for none.")
    private @Nullable String subtitle;

    @Option(names = "--flow-label", paramLabel = "TEXT", description = "The words along the flow axis.")
    private @Nullable String flowLabel;

    @Option(
            names = "--flow-range",
            paramLabel = "LOW:HIGH",
            converter = Ends.class,
            description = "The ends of the flow axis, in the converted unit. Either may be left out.")
    private @Nullable AxisRange flows;

    @Option(
            names = "--period-range",
            paramLabel = "LOW:HIGH",
            converter = Ends.class,
            description = "The return periods at the ends of the paper, such as 1.01:1000.")
    private @Nullable AxisRange periods;

    @Option(
            names = "--label-years",
            paramLabel = "N",
            converter = Count.class,
            description = "Write the year beside the N largest floods, or lowest flows.")
    private @Nullable Integer largest;

    @Option(
            names = "--legend",
            paramLabel = "CORNER|below|none",
            converter = Place.class,
            description = "top-left, top-right, bottom-left, bottom-right, below, none or auto (default).")
    private @Nullable LegendPlace legend;

    @Option(names = "--greyscale", description = "Draw in greys, telling lines and marks apart by their shapes.")
    private boolean greyscale;

    /** Makes the choices that were given, and leaves the others. */
    void change(FigureStyle.Draft draft) {
        draft.subtitle = subtitle == null ? draft.subtitle : subtitle;
        draft.upLabel = flowLabel == null ? draft.upLabel : flowLabel;
        draft.upRange = Objects.requireNonNullElse(flows, draft.upRange);
        draft.acrossRange = Objects.requireNonNullElse(periods, draft.acrossRange);
        draft.largest = Objects.requireNonNullElse(largest, draft.largest);
        draft.legend = Objects.requireNonNullElse(legend, draft.legend);
        draft.greyscale |= greyscale;
    }

    FigureStyle given() {
        return FigureStyle.USUAL.with(this::change);
    }

    /** Refuses an option for an axis that the figure lacks, or a range that it cannot take. */
    void check(Figure figure, FigureStyle used) {
        if (periods != null && figure.axes().top() == null) {
            throw new WrongUsage("--period-range needs a plot on probability paper, and this one is not.");
        }
        if (!used.with(this::change).equals(used)) {
            throw new WrongUsage(
                    "--flow-range and --flow-label need a plot with an axis of flows, and this one has none.");
        }
        WrongUsage.ifRefused(() -> {
            given().check(figure);
            return figure;
        });
    }

    private static <T> T converted(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw new TypeConversionException(Refusal.explain(refusal));
        } catch (NumberFormatException e) {
            throw new TypeConversionException("it takes plain numbers, with no separators or units.");
        }
    }

    /** These are here rather than among the common converters, so that other commands load nothing for them. */
    static final class Ends implements ITypeConverter<AxisRange> {
        @Override
        public AxisRange convert(String text) {
            return converted(() -> AxisRange.parse(text, end -> new BigDecimal(end).doubleValue()));
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return converted(() -> FigureStyle.USUAL
                    .with(draft -> draft.largest = Integer.parseInt(text))
                    .largest());
        }
    }

    static final class Place implements ITypeConverter<LegendPlace> {
        @Override
        public LegendPlace convert(String id) {
            return Converters.named(LegendPlace.values(), id);
        }
    }
}

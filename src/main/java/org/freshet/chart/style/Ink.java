package org.freshet.chart.style;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The colours that a figure is drawn in. In greyscale, lines, marks and shades that differed only in colour are given
 * different dashes, shapes and depths. It travels with the graphics, so that a legend's samples always match.
 */
public final class Ink {
    public static final Ink COLOUR = new Ink();

    private static final RenderingHints.Key HINT = new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Ink;
        }
    };
    private static final List<Mark.Symbol> SHAPES =
            List.of(Mark.Symbol.SQUARE, Mark.Symbol.DIAMOND, Mark.Symbol.TRIANGLE, Mark.Symbol.CIRCLE);
    /** For when the dashes or the shapes run out. */
    private static final int[] TONES = {0x1e1e1e, 0x8c8c8c, 0x555555, 0xb4b4b4};
    /** The opacity of each further shade, against its own. */
    private static final double[] DEPTHS = {0.9, 2.1, 0.4, 3.2, 1.45};

    private final Map<Pen, Pen> pens = new HashMap<>();
    private final Map<Mark, Mark> marks = new HashMap<>();
    private final Map<Integer, Double> depths = new HashMap<>();

    private Ink() {}

    /** Greys for a figure with these lines, marks and shades, of which the earlier keep their look. */
    public static Ink grey(List<Pen> lines, List<Mark> points, List<Pen> shades) {
        Ink ink = new Ink();
        tellApart(
                lines.stream().map(Ink::kind).toList(),
                (pen, tone) -> Stream.concat(Stream.of(pen.dash()), Arrays.stream(Pen.Dash.values()))
                        .map(dash -> new Pen(tone, dash, 1)),
                ink.pens);
        tellApart(
                points.stream().map(Ink::kind).toList(),
                (mark, tone) -> Stream.concat(Stream.of(mark.symbol()), SHAPES.stream())
                        .map(shape -> new Mark(shape, tone, mark.filled(), 1)),
                ink.marks);
        shades.forEach(shade -> ink.depths.putIfAbsent(shade.rgb(), DEPTHS[ink.depths.size() % DEPTHS.length]));
        return ink;
    }

    /** Each takes its own look if that is free, and the rest then take the first of their other looks that is. */
    private static <T> void tellApart(List<T> kinds, BiFunction<T, Integer, Stream<T>> looks, Map<T, T> given) {
        for (long choices : new long[] {1, Long.MAX_VALUE}) {
            for (T kind : kinds) {
                Arrays.stream(TONES)
                        .boxed()
                        .flatMap(tone -> looks.apply(kind, tone))
                        .limit(choices)
                        .filter(look -> !given.containsValue(look))
                        .findFirst()
                        .ifPresent(look -> given.putIfAbsent(kind, look));
            }
        }
    }

    /** All that is drawn with these graphics from now on takes this ink. */
    public void load(Graphics2D g) {
        g.setRenderingHint(HINT, this);
    }

    public static Ink of(Graphics2D g) {
        return g.getRenderingHint(HINT) instanceof Ink ink ? ink : COLOUR;
    }

    public Color colour(int rgb) {
        if (equals(COLOUR)) {
            return new Color(rgb);
        }
        Color own = new Color(rgb);
        int grey = (299 * own.getRed() + 587 * own.getGreen() + 114 * own.getBlue() + 500) / 1000;
        return new Color(grey, grey, grey);
    }

    /** The colour of an area that is shaded with this pen. */
    public Color shade(Pen pen, double opacity) {
        return equals(COLOUR)
                ? pen.tint(opacity)
                : Pen.solid(0x383838, 1).tint(Math.min(1, opacity * depths.getOrDefault(pen.rgb(), DEPTHS[0])));
    }

    public Pen pen(Pen pen) {
        Pen look = pens.isEmpty() ? null : pens.get(kind(pen));
        return look == null ? pen : new Pen(look.rgb(), look.dash(), pen.width());
    }

    public Mark mark(Mark mark) {
        Mark look = marks.isEmpty() ? null : marks.get(kind(mark));
        return look == null ? mark : look.scaled(mark.radius());
    }

    private static Pen kind(Pen pen) {
        return new Pen(pen.rgb(), pen.dash(), 1);
    }

    private static Mark kind(Mark mark) {
        return new Mark(mark.symbol(), mark.rgb(), mark.filled(), 1);
    }
}

package org.freshet.chart.style;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

/** The colour and style of a line, or the colour of a shaded area. */
public record Pen(int rgb, Dash dash, double width) {
    // From Okabe and Ito's palette for colour-blind readers, without its yellow, which is lost on white.
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x222222, 0xe69f00, 0x56b4e9};

    public static final Pen BLUE = new Pen(COLOURS[0], Dash.SOLID, 1.5);
    public static final Pen RED = new Pen(COLOURS[1], Dash.SOLID, 1.5);
    public static final Pen GREEN = new Pen(COLOURS[2], Dash.SOLID, 1.5);
    public static final Pen BLACK = new Pen(COLOURS[4], Dash.SOLID, 1.5);
    public static final Pen AMBER = new Pen(COLOURS[5], Dash.SOLID, 1.5);
    public static final Pen GREY = new Pen(0x6b7680, Dash.SOLID, 1.5);

    /** Patterns that tell lines apart without colour. */
    public enum Dash {
        SOLID,
        LONG,
        DASH_DOT,
        DOTTED,
        DASH_DOT_DOT,
        SHORT
    }

    /** The pen for one of several curves, counted from 0. The first 42 all differ. */
    public static Pen series(int number) {
        Dash[] dashes = Dash.values();
        return new Pen(COLOURS[number % COLOURS.length], dashes[number % dashes.length], 1.5);
    }

    public Pen with(Dash dash) {
        return new Pen(rgb, dash, width);
    }

    public Pen dashed() {
        return with(Dash.SHORT);
    }

    public Pen thin() {
        return new Pen(rgb, dash, 0.75);
    }

    public static Pen solid(int rgb, double width) {
        return new Pen(rgb, Dash.SOLID, width);
    }

    public Color tint(double opacity) {
        return new Color(((int) Math.round(255 * opacity) << 24) | rgb, true);
    }

    /** Draws a line of the data, whose dashes may change in greyscale. */
    public void trace(Graphics2D g, Shape shape) {
        Ink.of(g).pen(this).draw(g, shape);
    }

    public void shade(Graphics2D g, Shape shape, double opacity) {
        g.setColor(Ink.of(g).shade(this, opacity));
        g.fill(shape);
    }

    public void draw(Graphics2D g, Shape shape) {
        g.setColor(Ink.of(g).colour(rgb));
        g.setStroke(stroke());
        g.draw(shape);
    }

    public BasicStroke stroke() {
        float[] pattern = switch (dash) {
            case SOLID -> null;
            case LONG -> new float[] {8, 3};
            case DASH_DOT -> new float[] {6.5f, 2, 1.5f, 2};
            case DOTTED -> new float[] {1.4f, 1.9f};
            case DASH_DOT_DOT -> new float[] {6, 1.8f, 1.4f, 1.8f, 1.4f, 1.8f};
            case SHORT -> new float[] {4, 2.5f};
        };
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }
}

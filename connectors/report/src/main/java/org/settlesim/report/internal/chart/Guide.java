package org.settlesim.report.internal.chart;

/** Something that a chart shows beside its line, with its name in the legend. A coordinate that it lacks is NaN. */
public final class Guide {
    enum Shape {
        UPRIGHT,
        LEVEL,
        BAND,
        /** A dot whose bar, from low to high, lies along the x axis. */
        ACROSS,
        /** A dot whose bar lies along the y axis. */
        UP
    }

    final Shape shape;
    final Ink ink;
    final String name;
    final double x;
    final double y;
    final double low;
    final double high;

    private Guide(Shape shape, Ink ink, String name, double x, double y, double low, double high) {
        this.shape = shape;
        this.ink = ink;
        this.name = name;
        this.x = x;
        this.y = y;
        this.low = low;
        this.high = high;
    }

    public static Guide upright(Ink ink, String name, double x) {
        return new Guide(Shape.UPRIGHT, ink, name, x, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Like a band, it runs from this x on, or right across if that is NaN. */
    public static Guide level(Ink ink, String name, double y, double from) {
        return new Guide(Shape.LEVEL, ink, name, from, y, Double.NaN, Double.NaN);
    }

    public static Guide band(String name, double low, double high, double from) {
        return new Guide(Shape.BAND, Ink.BAND, name, from, Double.NaN, low, high);
    }

    public static Guide dot(Ink ink, String name, double x, double y) {
        return new Guide(Shape.ACROSS, ink, name, x, y, Double.NaN, Double.NaN);
    }

    public Guide withBar(boolean upright, double from, double to) {
        return new Guide(upright ? Shape.UP : Shape.ACROSS, ink, name, x, y, from, to);
    }

    boolean isDot() {
        return shape == Shape.ACROSS || shape == Shape.UP;
    }
}

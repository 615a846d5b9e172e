package org.settlesim.report.internal.chart;

/** The shapes that a picture format has to draw. Lengths are in pixels from the top left. */
public interface Canvas {
    /** Joins points, given as x and y in turn. */
    void line(Ink ink, double... points);

    void box(Ink ink, double left, double top, double right, double bottom);

    /** Draws a dot, with a tip for whoever points at it, which may be empty. */
    void dot(Ink ink, double x, double y, String tip);

    /** Draws an estimate: a dot on a line between the ends of its interval. */
    void bar(Ink ink, double x, double y, double... ends);

    /** Writes one line on this baseline. An alignment of -1 starts it at x, 0 centres it and 1 ends it there. */
    void text(Ink ink, double x, double y, int alignment, String text);
}

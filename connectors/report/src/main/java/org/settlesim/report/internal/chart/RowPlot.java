package org.settlesim.report.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Named rows of dots, with or without bars, on one axis. A forest plot is one. */
public final class RowPlot extends Plot {
    private static final int LONGEST_LABEL = 27;

    /** About how many characters fit along the axis in a table at its narrowest. */
    private static final int STRIP_CHARACTERS = 32;

    private final String xLabel;
    private final List<String> labels = new ArrayList<>();
    private final List<List<Guide>> rows = new ArrayList<>();
    private @Nullable Axis axis;
    private boolean signed = true;

    /** The axis is one of differences, which holds 0 and every bar, unless it is {@link #fixAxis fixed}. */
    public RowPlot(String title, String xLabel) {
        super("", title, "", false);
        this.xLabel = xLabel;
    }

    /** A dot beyond this range sits at its end. Dots then have their names as tips, rather than in the legend. */
    public void fixAxis(double low, double high, boolean log) {
        axis = new Axis(DoubleStream.of(low, high), log, 1e-9);
        signed = false;
    }

    public void addRow(String label, List<Guide> dots) {
        labels.add(label);
        rows.add(dots);
    }

    private Axis axis() {
        if (axis == null) {
            DoubleStream ends =
                    rows.stream().flatMap(List::stream).flatMapToDouble(dot -> DoubleStream.of(0, dot.low, dot.high));
            axis = new Axis(ends, false, 0.08);
        }
        return axis;
    }

    @Override
    Stream<Guide> legend() {
        return Stream.concat(
                guides.stream(), rows.stream().flatMap(List::stream).filter(dot -> signed));
    }

    @Override
    double drawBody(Canvas canvas, double top) {
        int longest = labels.stream().mapToInt(String::length).max().orElse(0);
        double left = 3 * MARGIN + LETTER * Math.min(longest, LONGEST_LABEL);
        double right = width - 3 * MARGIN;
        double y = top + LINE;
        drawTicks(canvas, left, right, y - 6, (right - left) / LETTER);
        for (int i = 0; i < rows.size(); i++) {
            List<String> lines = wrapped(labels.get(i), LONGEST_LABEL);
            for (int line = 0; line < lines.size(); line++) {
                canvas.text(Ink.TEXT, left - MARGIN, y + LINE * (line + 1), 1, lines.get(line));
            }
            double bottom = y + MARGIN + LINE * Math.max(1, lines.size());
            canvas.line(Ink.GRID, left, (y + bottom) / 2, right, (y + bottom) / 2);
            drawRow(canvas, i, left, y, right, bottom);
            y = bottom;
        }
        drawTicks(canvas, left, right, y + LINE, (right - left) / LETTER);
        canvas.text(Ink.QUIET, (left + right) / 2, y + 2 * LINE, 0, xLabel);
        return y + 2 * LINE;
    }

    /** Draws on a canvas of 100 by 100. */
    void drawStrip(Canvas canvas, int row) {
        if (row < 0) {
            drawTicks(canvas, 0, 100, 70, STRIP_CHARACTERS);
        } else {
            drawRow(canvas, row, 0, 0, 100, 100);
        }
    }

    private void drawTicks(Canvas canvas, double left, double right, double y, double characters) {
        for (BigDecimal tick : axis().labelled(characters)) {
            String label = (signed && tick.signum() > 0 ? "+" : "") + Axis.label(tick);
            canvas.text(Ink.QUIET, axis().place(tick.doubleValue(), left, right), y, 0, label);
        }
    }

    private void drawRow(Canvas canvas, int row, double left, double top, double right, double bottom) {
        for (BigDecimal tick : axis().ticks) {
            double x = axis().place(tick.doubleValue(), left, right);
            canvas.line(signed && tick.signum() == 0 ? Ink.TEXT : Ink.GRID, x, top, x, bottom);
        }
        for (Guide limit : guides) {
            double x = axis().place(limit.x, left, right);
            canvas.line(limit.ink, x, top, x, bottom);
        }
        double y = (top + bottom) / 2;
        for (Guide dot : rows.get(row)) {
            double x = axis().place(dot.x, left, right);
            if (!Double.isNaN(dot.low)) {
                canvas.bar(
                        dot.ink, x, y, axis().place(dot.low, left, right), y, axis().place(dot.high, left, right), y);
            } else if (!Double.isNaN(dot.x)) {
                canvas.dot(dot.ink, x, y, signed ? "" : dot.name);
            }
        }
    }
}

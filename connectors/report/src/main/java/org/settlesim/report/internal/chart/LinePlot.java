package org.settlesim.report.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.settlesim.core.Chart;

/** One line, or labelled dots, over an x that never falls. {@link ChartJson} hands the same data to charts.js. */
public final class LinePlot extends Plot {
    private static final int HEIGHT = 200;

    final String id;
    String xLabel = "";
    String yLabel = "";
    String missing = "";
    Guide key = Guide.level(Ink.LINE, "", Double.NaN, Double.NaN);
    double[] x = {};
    double[] y = {};
    List<String> dotLabels = List.of();
    boolean log;

    public LinePlot(String id, String subject, String title, String help, boolean wide) {
        super(subject, title, help, wide);
        this.id = id;
    }

    /** Without a label of its own, the y axis of a picture takes the name of the line. */
    public void setAxes(String across, String up, boolean logarithmic) {
        xLabel = across;
        yLabel = up;
        log = logarithmic;
    }

    /** Takes at most this many points of the chart's first line, and returns whether that took thinning. */
    public boolean setLine(String name, Chart chart, int mostPoints) {
        double[] values = chart.line(chart.lineNames().get(0));
        int[] kept = Thinning.indices(values, mostPoints);
        key = Guide.level(Ink.LINE, name, Double.NaN, Double.NaN);
        x = LineData.across(chart.x(), kept);
        y = LineData.up(values, kept);
        return kept.length < values.length;
    }

    /** Sets a line through the means of at most this many stretches. */
    public void setMeans(Ink ink, String name, double[] xs, double[] ys, int mostPoints) {
        key = Guide.level(ink, name, Double.NaN, Double.NaN);
        x = LineData.means(xs, Math.min(mostPoints, xs.length));
        y = LineData.means(ys, x.length);
    }

    public void setDots(String name, double[] xs, double[] ys, List<String> labels) {
        key = Guide.dot(Ink.LINE, name, Double.NaN, Double.NaN);
        x = xs;
        y = ys;
        dotLabels = labels;
    }

    /** Shows why there is nothing to draw, in place of the plot. */
    public LinePlot missing(String reason) {
        missing = reason;
        return this;
    }

    @Override
    Stream<Guide> legend() {
        return x.length == 0 ? Stream.empty() : Stream.concat(Stream.of(key), guides.stream());
    }

    private Axis xAxis() {
        DoubleStream marked = guides.stream()
                .flatMapToDouble(guide -> guide.shape == Guide.Shape.ACROSS
                        ? DoubleStream.of(guide.x, guide.low, guide.high)
                        : DoubleStream.of(guide.x, guide.ink == Ink.CUT && x[0] < x[x.length - 1] / 4 ? 0 : guide.x));
        return new Axis(
                DoubleStream.concat(Arrays.stream(x), marked), false, legend().anyMatch(Guide::isDot) ? 0.06 : 0);
    }

    private Axis yAxis() {
        DoubleStream marked = guides.stream()
                .filter(guide -> !guide.isDot())
                .flatMapToDouble(guide -> DoubleStream.of(guide.y, guide.low, guide.high));
        return new Axis(
                DoubleStream.concat(Arrays.stream(y), marked),
                log && Arrays.stream(y).allMatch(one -> one > 0),
                0.06);
    }

    @Override
    double drawBody(Canvas canvas, double start) {
        if (x.length == 0) {
            return write(canvas, Ink.TEXT, "Not drawn. " + missing, start);
        }
        Axis across = xAxis();
        Axis up = yAxis();
        double left = 2 * MARGIN + (LETTER + 0.6) * up.longestLabel();
        double right = width - 3 * MARGIN;
        double top = write(canvas, Ink.QUIET, yLabel.isEmpty() ? key.name : yLabel, start - MARGIN / 2.0) + MARGIN;
        double bottom = top + HEIGHT;
        for (BigDecimal tick : up.ticks) {
            double at = up.place(tick.doubleValue(), bottom, top);
            canvas.line(Ink.GRID, left, at, right, at);
            canvas.text(Ink.QUIET, left - MARGIN, at + 4, 1, Axis.label(tick));
        }
        for (BigDecimal tick : across.labelled((right - left) / (LETTER + 1))) {
            double at = across.place(tick.doubleValue(), left, right);
            canvas.line(Ink.GRID, at, top, at, bottom);
            canvas.text(Ink.QUIET, at, bottom + LINE, 0, Axis.label(tick));
        }
        canvas.text(Ink.QUIET, (left + right) / 2, bottom + 2 * LINE, 0, xLabel);
        drawLine(canvas, left, top, right, bottom);
        return bottom + 2 * LINE;
    }

    /** Draws the line and its guides in this box, with no axes. */
    void drawLine(Canvas canvas, double left, double top, double right, double bottom) {
        if (x.length == 0) {
            return;
        }
        Axis across = xAxis();
        Axis up = yAxis();
        DoubleUnaryOperator atX = value -> Double.isNaN(value) ? left : across.place(value, left, right);
        DoubleUnaryOperator atY = value -> up.place(value, bottom, top);
        guides.stream()
                .filter(guide -> guide.ink == Ink.CUT || guide.ink == Ink.LEFT_OUT)
                .forEach(cut -> canvas.box(Ink.LEFT_OUT, left, top, atX.applyAsDouble(cut.x), bottom));
        double[] xs = Arrays.stream(x).map(atX).toArray();
        double[] ys = Arrays.stream(y).map(atY).toArray();
        if (!key.isDot()) {
            canvas.line(key.ink, LineData.byColumn(xs, ys));
        }
        // The axis may reach on to a warm-up beyond the run, of which the data say nothing.
        double end = key.isDot() ? right : xs[xs.length - 1];
        // A crowd of marks at full height would hide the line.
        boolean crowded = guides.stream().filter(guide -> guide.ink == Ink.MARK).count() > 1;
        for (Guide guide : guides) {
            double gx = atX.applyAsDouble(guide.x);
            double gy = atY.applyAsDouble(guide.y);
            if (guide.isDot()) {
                canvas.line(Ink.THRESHOLD, left, gy, gx, gy, gx, bottom);
                if (guide.shape == Guide.Shape.UP) {
                    canvas.bar(guide.ink, gx, gy, gx, atY.applyAsDouble(guide.low), gx, atY.applyAsDouble(guide.high));
                } else if (!Double.isNaN(guide.low)) {
                    canvas.bar(guide.ink, gx, gy, atX.applyAsDouble(guide.low), gy, atX.applyAsDouble(guide.high), gy);
                } else {
                    canvas.dot(guide.ink, gx, gy, "");
                }
            } else if (guide.shape == Guide.Shape.UPRIGHT) {
                canvas.line(guide.ink, gx, top, gx, crowded && guide.ink == Ink.MARK ? top + 33 : bottom);
            } else if (guide.shape == Guide.Shape.LEVEL) {
                canvas.line(guide.ink, Math.min(end, gx), gy, end, gy);
            } else {
                canvas.box(
                        guide.ink, Math.min(end, gx), atY.applyAsDouble(guide.high), end, atY.applyAsDouble(guide.low));
            }
        }
        drawDots(canvas, xs, ys, right);
    }

    /** Names the dots that have room. The rest have their names as tips. */
    private void drawDots(Canvas canvas, double[] xs, double[] ys, double right) {
        List<double[]> taken = new ArrayList<>();
        IntStream.range(0, dotLabels.size()).forEach(i -> taken.add(new double[] {xs[i] - 4, xs[i] + 4, ys[i] + 4}));
        for (int i = 0; i < dotLabels.size(); i++) {
            canvas.dot(key.ink, xs[i], ys[i], dotLabels.get(i));
            double length = LETTER * dotLabels.get(i).length();
            double start = Math.min(xs[i] + 6, right - length);
            double baseline = ys[i] - 9;
            if (taken.stream()
                    .allMatch(box -> box[1] < start || box[0] > start + length || Math.abs(box[2] - baseline) > 12)) {
                taken.add(new double[] {start, start + length, baseline});
                canvas.text(Ink.TEXT, start, baseline, -1, dotLabels.get(i));
            }
        }
    }
}

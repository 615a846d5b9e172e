package org.settlesim.anylogic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Chart;
import org.settlesim.core.Series;
import org.settlesim.report.internal.chart.Thinning;

/**
 * The points of a method's chart, over model time, for plotting inside the model. Immutable.
 *
 * <pre>{@code
 * WarmupChart spc = warmup.result("wait").chart("spc");
 * spc.drawLine(means::add, means.getCapacity());
 * spc.drawLimit("+3 sigma", upper::add);
 * }</pre>
 *
 * <p>A chart is empty, and draws nothing, while there are too few values or if the method has no chart.
 */
public final class WarmupChart implements Serializable {
    private static final long serialVersionUID = 1;

    /** Where points go, such as {@code dataSet::add}. */
    @FunctionalInterface
    public interface Points {
        /** Takes the next point, whose x is the model time. */
        void add(double x, double y);
    }

    private final @Nullable Series series;
    private final Analyzer analyzer;

    /** Made on first use. Threads that race make equal ones. */
    private transient volatile @Nullable Chart made;

    WarmupChart(@Nullable Series series, Analyzer analyzer) {
        this.series = series;
        this.analyzer = analyzer;
    }

    private Optional<Chart> chart() {
        if (made == null && series != null) {
            made = analyzer.chart(series).filter(chart -> chart.x().length > 0).orElse(null);
        }
        return Optional.ofNullable(made);
    }

    /** Returns whether there is nothing to draw. */
    public boolean isEmpty() {
        return chart().isEmpty();
    }

    /** Returns the names of the lines, the main one first. */
    public List<String> lines() {
        return chart().map(Chart::lineNames).orElse(List.of());
    }

    /** Returns the names of the horizontal lines, such as SPC's {@code centre} and {@code -3 sigma}. */
    public List<String> limits() {
        return chart().map(chart -> List.copyOf(chart.levels().keySet())).orElse(List.of());
    }

    /**
     * Draws the main line. A longer one is thinned over its whole length, keeping its ends, peaks and troughs.
     *
     * @param mostPoints 2 or more; pass the DataSet's capacity, since a full one drops its oldest points
     */
    public void drawLine(Points to, int mostPoints) {
        Objects.requireNonNull(to, "to");
        drawLine(isEmpty() ? "" : lines().get(0), to, mostPoints);
    }

    /** Draws one of {@link #lines()}, as {@link #drawLine(Points, int)} draws the first. */
    public void drawLine(String name, Points to, int mostPoints) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(to, "to");
        if (mostPoints < 2) {
            throw new IllegalArgumentException("A line needs room for 2 points or more, but has " + mostPoints
                    + ". Let the DataSet keep more samples.");
        }
        chart().ifPresent(chart -> thin(chart.x(), chart.line(name), to, mostPoints));
    }

    /** Draws one of {@link #limits()} as two points, at the left and right ends of the chart. */
    public void drawLimit(String name, Points to) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(to, "to");
        chart().ifPresent(chart -> {
            Double y = chart.levels().get(name);
            if (y == null) {
                throw new IllegalArgumentException("There is no limit \"" + name + "\"; there are " + limits() + ".");
            }
            double[] x = chart.x();
            to.add(x[0], y);
            to.add(x[x.length - 1], y);
        });
    }

    /** Draws the method's cut as two points, one above the other; nothing if the method stands by no cut. */
    public void drawCut(Points to) {
        Objects.requireNonNull(to, "to");
        Chart chart = chart().orElse(null);
        if (chart == null || series == null) {
            return;
        }
        WarmupResult own = new WarmupResult(series.name(), series, analyzer, List.of());
        if (own.analysis().codedRefusal().isEmpty()) {
            DoubleSummaryStatistics range =
                    Arrays.stream(chart.line(lines().get(0))).summaryStatistics();
            to.add(own.cutTime(), range.getMin());
            to.add(own.cutTime(), range.getMax());
        }
    }

    private static void thin(double[] x, double[] y, Points to, int mostPoints) {
        int inner = x.length - 2;
        int stretches = x.length <= mostPoints ? inner : (mostPoints - 2) / 2;
        to.add(x[0], y[0]);
        for (long stretch = 0; stretch < stretches; stretch++) {
            int from = (int) (1 + stretch * inner / stretches);
            int end = (int) (1 + (stretch + 1) * inner / stretches);
            Thinning.extremes(y, from, end, i -> to.add(x[i], y[i]));
        }
        if (x.length > 1) {
            to.add(x[x.length - 1], y[x.length - 1]);
        }
    }
}

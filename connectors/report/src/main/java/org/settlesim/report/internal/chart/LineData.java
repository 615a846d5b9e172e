package org.settlesim.report.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.settlesim.core.internal.math.Lists;

/** Makes a line light enough for a page, without the digits and the points that no zoom could show. */
final class LineData {
    private static final double STEPS_IN_SPREAD = 1e3;
    private static final double STEPS_IN_GAP = 10;

    /** Powers of ten up to this are exact doubles. */
    private static final int MOST_DECIMALS = 22;

    private static final double GREATEST_EXACT_WHOLE = 1e15;

    private LineData() {}

    static double[] across(double[] x, int[] kept) {
        return rounded(x, kept, (x[x.length - 1] - x[0]) / x.length / STEPS_IN_GAP);
    }

    /** Goes by the lesser range of the two halves, so that a wild start or end does not flatten the rest. */
    static double[] up(double[] y, int[] kept) {
        return rounded(
                y, kept, Math.min(range(y, 0, y.length / 2), range(y, y.length / 2, y.length)) / STEPS_IN_SPREAD);
    }

    private static double range(double[] y, int from, int to) {
        DoubleSummaryStatistics part = Arrays.stream(y, from, to).summaryStatistics();
        return part.getMax() - part.getMin();
    }

    private static double[] rounded(double[] values, int[] kept, double resolution) {
        // A digit more than the resolution asks, since the readout shows single values.
        double decimals = Math.max(0, 1 + Math.ceil(-Math.log10(resolution)));
        double scale = decimals <= MOST_DECIMALS ? Math.pow(10, decimals) : Double.NaN;
        double[] rounded = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            double scaled = values[kept[i]] * scale;
            // Small values keep their digits: they matter on a logarithmic axis.
            boolean rounds = Math.abs(scaled) < GREATEST_EXACT_WHOLE && Math.abs(scaled) >= STEPS_IN_GAP;
            rounded[i] = rounds ? Math.rint(scaled) / scale : values[kept[i]];
        }
        return rounded;
    }

    static double[] means(double[] values, int points) {
        long count = values.length;
        return Lists.tabulate(
                points,
                i -> Arrays.stream(values, (int) (i * count / points), (int) ((i + 1) * count / points))
                        .average()
                        .orElseThrow());
    }

    /** Returns x and y in turn of the highest and the lowest point in each column of pixels. */
    static double[] byColumn(double[] x, double[] y) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int from = 0, next = 1; next <= x.length; next++) {
            if (next == x.length || (int) x[next] != (int) x[from]) {
                Thinning.extremes(y, from, next, i -> points.add(x[i]).add(y[i]));
                from = next;
            }
        }
        return points.build().toArray();
    }
}

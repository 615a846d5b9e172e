package org.settlesim.core.methods;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;

/** Many values' standard scores, counted in narrow cells, so that normality can be tested without sorting them. */
final class NormalScores {
    private static final int CELLS = 1 << 15;
    private static final double REACH = 8;
    private static final double CELLS_PER_UNIT = CELLS / (2 * REACH);

    /** The normal distribution function at each edge, from -REACH to REACH. */
    private static final double[] EDGES = edges();

    private final double[] values;
    private final double mean;
    private final double deviation;

    /** Element c counts the scores below edge c; the last counts them all. */
    private final int[] below = new int[CELLS + 2];

    NormalScores(double[] values) {
        this.values = values;
        this.mean = Moments.mean(values);
        this.deviation = Moments.deviation(values);
        for (double value : values) {
            below[edgeAbove(value)]++;
        }
        for (int edge = 1; edge < below.length; edge++) {
            below[edge] += below[edge - 1];
        }
    }

    private static double[] edges() {
        double[] edges = new double[CELLS + 1];
        for (int edge = 0; edge <= CELLS / 2; edge++) {
            edges[edge] = TailProbabilities.normal(REACH - edge / CELLS_PER_UNIT);
            edges[CELLS - edge] = 1 - edges[edge];
        }
        return edges;
    }

    private int edgeAbove(double value) {
        return Math.max(0, Math.min(CELLS + 1, (int) (((value - mean) / deviation + REACH) * CELLS_PER_UNIT + 1)));
    }

    /** Returns whether some score lies beyond the cells, where {@link #andersonDarling} misses its weight. */
    boolean hasOutliers() {
        return below[0] > 0 || below[CELLS] < values.length;
    }

    /** Returns m times the integral of (Fn - F)^2 / (F (1 - F)) dF, by the midpoint rule about each edge. */
    double andersonDarling() {
        double m = values.length;
        double sum = 0;
        for (int edge = 1; edge < CELLS; edge++) {
            // The lower tail keeps its precision, and the weight is symmetric.
            int low = Math.min(edge, CELLS - edge);
            double gap = (edge == low ? below[edge] : m - below[edge]) / m - EDGES[low];
            sum += gap * gap / (EDGES[low] * (1 - EDGES[low])) * (EDGES[low + 1] - EDGES[low - 1]) / 2;
        }
        return m * sum;
    }

    /** Returns whether Fn is anywhere further than this from F. Only cells that could hold such a place are sorted. */
    boolean straysBeyond(double distance) {
        double m = values.length;
        boolean[] doubtful = new boolean[below.length];
        for (int edge = 0; edge < below.length; edge++) {
            double high = edge > CELLS ? 1 : EDGES[edge];
            if (Math.abs(below[edge] / m - high) > distance) {
                return true;
            }
            doubtful[edge] = edge == 0
                    || edge > CELLS
                    || Math.max(below[edge] / m - EDGES[edge - 1], high - below[edge - 1] / m) > distance;
        }
        DoubleStream.Builder inDoubt = DoubleStream.builder();
        for (double value : values) {
            if (doubtful[edgeAbove(value)]) {
                inDoubt.add(value);
            }
        }
        int[] seen = Arrays.copyOf(below, below.length);
        double[] sorted = inDoubt.build().sorted().toArray();
        for (int i = sorted.length - 1; i >= 0; i--) {
            int rank = seen[edgeAbove(sorted[i])]--;
            double expected = TailProbabilities.normal((mean - sorted[i]) / deviation);
            if (Math.max(rank / m - expected, expected - (rank - 1) / m) > distance) {
                return true;
            }
        }
        return false;
    }
}

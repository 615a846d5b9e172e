package org.settlesim.core.internal.math;

/**
 * The correlation r of neighbouring batch means, pooled over rows about their common mean. For independent batches r
 * sqrt(pairs) is nearly standard normal.
 */
public final class LagOneCorrelation {
    private final double correlation;
    private final int pairs;

    /** Takes these places of each row, of which there are at least two. */
    public LagOneCorrelation(double[][] rows, int from, int to) {
        double mean = 0;
        for (double[] row : rows) {
            mean += Moments.mean(row, from, to) / rows.length;
        }
        double products = 0;
        double squares = 0;
        for (double[] row : rows) {
            for (int i = from; i < to; i++) {
                squares += (row[i] - mean) * (row[i] - mean);
                products += i > from ? (row[i] - mean) * (row[i - 1] - mean) : 0;
            }
        }
        int count = rows.length * (to - from);
        this.pairs = count - rows.length;
        // Equal values differ from their mean by rounding. Estimating the mean biases r by -1 / count.
        boolean varies = squares > 1e-24 * mean * mean * count && Double.isFinite(squares);
        this.correlation = varies ? products / squares * count / pairs + 1.0 / count : 0;
    }

    public double score() {
        return correlation * Math.sqrt(pairs);
    }

    /**
     * Returns the relaxation time, in batches, that would give this correlation: 2 r / (1 + 2 r). That is the mean lag
     * of the autocovariance, exactly so for batches much longer than it, and too low for shorter ones.
     */
    public double relaxationTime() {
        return correlation > 0 ? 2 * correlation / (1 + 2 * correlation) : 0;
    }
}

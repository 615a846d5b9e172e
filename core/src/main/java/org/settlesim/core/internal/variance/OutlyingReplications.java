package org.settlesim.core.internal.variance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.StretchMeans;

/**
 * Finds replications that settle at another level than the rest, by a Hampel rule on their means: the distance from the
 * median over 1.48 median absolute deviations. A long excursion also moves a mean, so the distance has to be large
 * against the batch-means standard errors too, the replication's own and the usual one.
 */
public final class OutlyingReplications {
    private static final double FAR = 8;
    private static final double NORMAL_DEVIATIONS = 1.48;
    private static final int BATCHES = 10;
    private static final int FEWEST_REPLICATIONS = 3;

    private OutlyingReplications() {}

    /** Returns the places of the rows whose means over these steps lie far from the rest. */
    public static int[] among(double[][] rows, int from, int to) {
        int size = (to - from) / BATCHES;
        if (rows.length < FEWEST_REPLICATIONS || size == 0) {
            return new int[0];
        }
        double[] means = new double[rows.length];
        double[] errors = new double[rows.length];
        for (int r = 0; r < rows.length; r++) {
            double[] batches = new StretchMeans(rows[r]).batchMeans(to - BATCHES * size, size, BATCHES);
            means[r] = Moments.mean(batches);
            errors[r] = Math.sqrt(Moments.variance(batches) / BATCHES);
        }
        double centre = Moments.median(means);
        double[] distances =
                Arrays.stream(means).map(mean -> Math.abs(mean - centre)).toArray();
        double rounding = 1e-9 * Math.abs(centre);
        double usual = Math.max(NORMAL_DEVIATIONS * Moments.median(distances), Moments.median(errors)) + rounding;
        return IntStream.range(0, rows.length)
                .filter(r -> distances[r] > FAR * Math.max(usual, errors[r]))
                .toArray();
    }
}

package org.settlesim.lab.study;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.settlesim.core.internal.math.Lists;

/** One run's replications as running sums about the true mean, so that any cut is scored without another pass. */
final class CumulativeErrors {
    private static final int BATCHES = 20;

    private final double[][] sums;
    private final double[][] squares;
    private final int length;
    private final double quantile;

    CumulativeErrors(double[][] rows, double truth, double confidence) {
        length = rows[0].length;
        sums = new double[rows.length][length + 1];
        squares = new double[rows.length][length + 1];
        for (int r = 0; r < rows.length; r++) {
            for (int i = 0; i < length; i++) {
                double error = rows[r][i] - truth;
                sums[r][i + 1] = sums[r][i] + error;
                squares[r][i + 1] = squares[r][i] + error * error;
            }
        }
        int groups = rows.length > 1 ? rows.length : BATCHES;
        quantile = new TDistribution(null, groups - 1).inverseCumulativeProbability((1 + confidence) / 2);
    }

    /** Returns the same cut for every replication. */
    int[] everywhere(int cut) {
        int[] cuts = new int[sums.length];
        Arrays.fill(cuts, cut);
        return cuts;
    }

    /** Returns the mean of the replications' means after their cuts, less the true mean. */
    double error(int[] cuts) {
        return Statistic.mean(errors(cuts)).value();
    }

    /**
     * Returns half the width of the interval that textbooks give: Student's t across replications, or across 20 batch
     * means of a single one. It is NaN if fewer than 20 values are left.
     */
    double textbookHalfWidth(int[] cuts) {
        if (sums.length > 1) {
            return quantile * Statistic.mean(errors(cuts)).error();
        }
        int size = (length - cuts[0]) / BATCHES;
        double[] means = Lists.tabulate(BATCHES, back -> error(0, length - (back + 1) * size, length - back * size));
        return quantile * Statistic.mean(means).error();
    }

    boolean textbookCovers(int[] cuts) {
        return Math.abs(error(cuts)) <= textbookHalfWidth(cuts);
    }

    /** Mahajan (2004), section 3.1: squared errors over the square of their number, averaged over replications. */
    double mahajanVariance(int[] cuts) {
        double total = 0;
        for (int r = 0; r < cuts.length; r++) {
            double kept = length - cuts[r];
            total += (squares[r][length] - squares[r][cuts[r]]) / (kept * kept);
        }
        return total / cuts.length;
    }

    /** Mahajan's variance plus the average of each replication's own squared error. */
    double mahajanMse(int[] cuts) {
        return mahajanVariance(cuts)
                + Arrays.stream(errors(cuts)).map(error -> error * error).sum() / cuts.length;
    }

    private double[] errors(int[] cuts) {
        return Lists.tabulate(cuts.length, r -> error(r, cuts[r], length));
    }

    private double error(int replication, int from, int to) {
        return (sums[replication][to] - sums[replication][from]) / (to - from);
    }
}

package org.settlesim.core.internal.math;

import java.util.Arrays;

/** Means and spreads of arrays. */
public final class Moments {
    private Moments() {}

    /** Centred on the first value, so that equal values give exactly that value. */
    public static double weightedMean(double[] values, double[] weights) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * (values[i] - values[0]);
            total += weights[i];
        }
        return values[0] + sum / total;
    }

    public static double mean(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / (to - from);
    }

    /** Returns sums such that element i is the sum of the first i values. */
    public static double[] runningSums(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        return sums;
    }

    /** Returns the average of the rows over the length that they share; the row itself if there is only one. */
    public static double[] average(double[][] rows) {
        if (rows.length == 1) {
            return rows[0];
        }
        double[] average =
                new double[Arrays.stream(rows).mapToInt(row -> row.length).min().orElseThrow()];
        for (double[] row : rows) {
            for (int i = 0; i < average.length; i++) {
                average[i] += row[i];
            }
        }
        for (int i = 0; i < average.length; i++) {
            average[i] /= rows.length;
        }
        return average;
    }

    /** Returns log weights as probabilities that add up to 1. */
    public static double[] probabilities(double[] logWeights) {
        double most = Double.NEGATIVE_INFINITY;
        for (double logWeight : logWeights) {
            most = Math.max(most, logWeight);
        }
        double[] weights = new double[logWeights.length];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.exp(logWeights[i] - most);
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return weights;
    }

    /** Centred on the last value, so that a large offset costs no precision. */
    public static double mean(double[] values) {
        double origin = values[values.length - 1];
        double sum = 0;
        for (double value : values) {
            sum += value - origin;
        }
        return origin + sum / values.length;
    }

    /** Returns the sum of squared deviations from the mean. */
    public static double squares(double[] values) {
        return laggedProducts(values, mean(values), 0);
    }

    /** Returns the sum of the products of deviations that lie so many places apart. */
    public static double laggedProducts(double[] values, double mean, int lag) {
        double sum = 0;
        for (int i = lag; i < values.length; i++) {
            sum += (values[i] - mean) * (values[i - lag] - mean);
        }
        return sum;
    }

    /** Returns the unbiased variance, or 0 for a single value. */
    public static double variance(double[] values) {
        return squares(values) / Math.max(1, values.length - 1);
    }

    public static double deviation(double[] values) {
        return Math.sqrt(variance(values));
    }

    public static boolean isConstant(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return true;
    }

    /** Returns one less the other, place by place. */
    public static double[] differences(double[] one, double[] other) {
        return Lists.tabulate(one.length, i -> one[i] - other[i]);
    }

    /** Returns the sum of the squared changes that lead to each of these places. */
    public static double squaredJumps(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
        }
        return sum;
    }

    /** Returns the correlation of neighbours, or 0 for constant values. */
    public static double lagOneCorrelation(double[] values) {
        double products = laggedProducts(values, mean(values), 1);
        return products == 0 ? 0 : products / squares(values);
    }

    public static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Returns the third central moment over the cube of the deviation, or 0 for constant values. */
    public static double skewness(double[] values) {
        double mean = mean(values);
        double deviation = Math.sqrt(squares(values) / values.length);
        return deviation == 0
                ? 0
                : Arrays.stream(values)
                                .map(value -> Math.pow((value - mean) / deviation, 3))
                                .sum()
                        / values.length;
    }

    /** Returns Pearson's correlation, or 0 where either has constant values. */
    public static double correlation(double[] one, double[] other) {
        if (one.length < 2) {
            return 0;
        }
        double oneMean = mean(one);
        double otherMean = mean(other);
        double products = 0;
        for (int i = 0; i < one.length; i++) {
            products += (one[i] - oneMean) * (other[i] - otherMean);
        }
        return products == 0 ? 0 : products / Math.sqrt(squares(one)) / Math.sqrt(squares(other));
    }
}

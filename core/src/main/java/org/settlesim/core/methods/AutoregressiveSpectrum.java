package org.settlesim.core.methods;

import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;

/** The spectrum at zero of a Yule-Walker autoregression, of the order up to 10 log10(n) that has the least AIC. */
final class AutoregressiveSpectrum {
    private AutoregressiveSpectrum() {}

    /** Returns n times the variance of a mean of n values. It needs at least 20 values. */
    static double atZero(double[] values) {
        int n = values.length;
        double mean = Moments.mean(values);
        int lags = (int) (10 * Math.log10(n));
        double[] covariances = Lists.tabulate(lags + 1, lag -> Moments.laggedProducts(values, mean, lag) / n);
        double[] weights = new double[covariances.length];
        double innovation = covariances[0];
        double leastCriterion = Double.POSITIVE_INFINITY;
        double spectrum = 0;
        for (int order = 0; order < covariances.length && innovation > 0; order++) {
            if (order > 0) {
                innovation = extend(weights, order, covariances, innovation);
            }
            double criterion = n * Math.log(innovation) + 2 * order;
            if (criterion < leastCriterion) {
                leastCriterion = criterion;
                double gap = 1;
                for (double weight : weights) {
                    gap -= weight;
                }
                spectrum = innovation * n / (n - order - 1) / (gap * gap);
            }
        }
        return spectrum;
    }

    /** One step of Durbin and Levinson's recursion. Returns the innovation variance at this order. */
    private static double extend(double[] weights, int order, double[] covariances, double innovation) {
        double[] before = weights.clone();
        double unexplained = covariances[order];
        for (int lag = 1; lag < order; lag++) {
            unexplained -= before[lag] * covariances[order - lag];
        }
        double partial = unexplained / innovation;
        for (int lag = 1; lag < order; lag++) {
            weights[lag] -= partial * before[order - lag];
        }
        weights[order] = partial;
        return innovation * (1 - partial * partial);
    }
}

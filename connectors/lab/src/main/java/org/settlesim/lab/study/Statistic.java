package org.settlesim.lab.study;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.internal.math.Lists;

/** A figure with its standard error. Either is NaN where the runs cannot give it, and is then shown as a gap. */
record Statistic(double value, double error) {
    static final Statistic NONE = new Statistic(Double.NaN, Double.NaN);

    boolean exists() {
        return !Double.isNaN(value);
    }

    Statistic times(double factor) {
        return new Statistic(value * factor, error * factor);
    }

    Statistic plus(double shift) {
        return new Statistic(value + shift, error);
    }

    Statistic root() {
        double root = Math.sqrt(value);
        return new Statistic(root, root == 0 ? 0 : error / (2 * root));
    }

    static Statistic mean(double[] values) {
        return new Statistic(StatUtils.mean(values), Math.sqrt(variance(values) / values.length));
    }

    /** Takes ones and zeros, and gives per cent. */
    static Statistic share(double[] hits) {
        return share(100 * StatUtils.sum(hits) / hits.length, hits.length);
    }

    /** The error counts two more hits and two more misses (Agresti and Coull), so that it is never 0. */
    static Statistic share(double percent, int sample) {
        double adjusted = (percent / 100 * sample + 2) / (sample + 4);
        return new Statistic(percent, 100 * Math.sqrt(adjusted * (1 - adjusted) / (sample + 4)));
    }

    /** The error is a quarter of the distance between the order statistics that make a 95% interval. */
    static Statistic median(double[] values) {
        int count = values.length;
        if (count < 2) {
            return mean(values);
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int low = (int) Math.max(0, Math.round((count - 1) / 2.0 - Math.sqrt(count)));
        return new Statistic(
                (sorted[(count - 1) / 2] + sorted[count / 2]) / 2, (sorted[count - 1 - low] - sorted[low]) / 4);
    }

    /** The ratio of two means over the same runs, with the delta method's error, in which shared luck cancels. */
    static Statistic ratio(double[] above, double[] below) {
        double divisor = StatUtils.mean(below);
        if (!(divisor > 0)) {
            return NONE;
        }
        double ratio = StatUtils.mean(above) / divisor;
        double[] residuals = Lists.tabulate(above.length, i -> above[i] - ratio * below[i]);
        return new Statistic(ratio, mean(residuals).error() / divisor);
    }

    /** The average of those independent estimates that exist. */
    static Statistic average(List<Statistic> parts) {
        List<Statistic> known = parts.stream().filter(Statistic::exists).toList();
        double total = Lists.sum(known, Statistic::value);
        double squares = Lists.sum(known, one -> one.error * one.error);
        return new Statistic(total / known.size(), Math.sqrt(squares) / known.size());
    }

    static Statistic geometricAverage(List<Statistic> parts) {
        Statistic logarithm =
                average(Lists.map(parts, one -> new Statistic(StrictMath.log(one.value), one.error / one.value)));
        return new Statistic(1, logarithm.error).times(StrictMath.exp(logarithm.value));
    }

    private static double variance(double[] values) {
        return values.length < 2 ? Double.NaN : StatUtils.variance(values);
    }
}

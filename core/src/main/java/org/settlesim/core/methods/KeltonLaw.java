package org.settlesim.core.methods;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;

/** Kelton and Law's (1983) regression: a window over half the batch means moves back until its line has a slope. */
final class KeltonLaw implements Rule {
    private static final int FITS = 11;
    private static final double MOST_DELETED = 0.5;
    private static final double LEAST_DELETED = 0.1;
    static final Parameter BATCHES = Batches.COUNT.byDefault(100);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data).rescaled(), settings.whole(BATCHES));
        double[] means = batches.means;
        int window = means.length - means.length / 2;
        Finding flat = Refusals.atHalf(data.length(), Notes.of("line-still-slopes"));
        for (int fit = 0; fit < FITS; fit++) {
            double share = MOST_DELETED - fit * (MOST_DELETED - LEAST_DELETED) / (FITS - 1);
            int from = Math.min(means.length / 2, (int) Math.round(share * means.length));
            double p = slopePValue(Arrays.copyOfRange(means, from, from + window));
            if (p <= settings.number(BiasTest.ALPHA)) {
                return fit == 0 ? flat.withPValue(p) : flat;
            }
            flat = Finding.cutAt(from * batches.size).withPValue(p);
        }
        return flat;
    }

    /**
     * Tests for zero slope by generalised least squares, with first-order autoregressive errors fitted to the
     * residuals.
     */
    static double slopePValue(double[] values) {
        int n = values.length;
        double mean = Moments.mean(values);
        double[] y = Arrays.stream(values).map(value -> value - mean).toArray();
        double[] time = Lists.tabulate(n, i -> i - (n - 1) / 2.0);
        double[] ones = Lists.tabulate(n, i -> 1);
        double correlation = Moments.lagOneCorrelation(residuals(y, time));
        double[] level = whitened(ones, correlation);
        double[] x = residuals(whitened(time, correlation), level);
        double[] response = residuals(whitened(y, correlation), level);
        double[] errors = residuals(response, x);
        return TailProbabilities.student(
                dot(response, x) / dot(x, x), dot(errors, errors) / (n - 2) / dot(x, x), n - 2);
    }

    private static double[] whitened(double[] values, double correlation) {
        return Lists.tabulate(
                values.length,
                i -> i == 0
                        ? Math.sqrt(1 - correlation * correlation) * values[0]
                        : values[i] - correlation * values[i - 1]);
    }

    private static double[] residuals(double[] y, double[] x) {
        double slope = dot(y, x) / dot(x, x);
        return Lists.tabulate(y.length, i -> y[i] - slope * x[i]);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}

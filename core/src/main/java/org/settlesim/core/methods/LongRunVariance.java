package org.settlesim.core.methods;

import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;

/** An estimate, from the late part of a series, of n times the variance of a mean of n values. */
final class LongRunVariance {
    static final int FEWEST_FOR_BATCHES = 20;
    static final int FEWEST_FOR_SPECTRUM = 100;

    private static final int BATCHES = 10;
    private static final int FREQUENCY_PAIRS = 25;

    /** The log of a mean of two periodogram values is too low by this much on average. */
    private static final double LOG_BIAS = 0.270;

    /** Heidelberger and Welch's unbiasing factor and degrees of freedom for a quadratic through 25 points. */
    private static final double SPECTRAL_FACTOR = 0.882;

    private static final int SPECTRAL_FREEDOM = 7;

    final double value;
    final int freedom;

    private LongRunVariance(double value, int freedom) {
        this.value = value;
        this.freedom = freedom;
    }

    /** Estimates from ten batch means of the second half. */
    static LongRunVariance byBatches(Steps values) {
        int size = values.length() / (2 * BATCHES);
        double[] means = new Batcher(values.from(values.length() - BATCHES * size)).means(size);
        return new LongRunVariance(size * Moments.variance(means), BATCHES - 1);
    }

    /** Estimates the spectrum at zero from the second half, or the last 100 values (Heidelberger and Welch 1981). */
    static LongRunVariance bySpectrum(Steps values) {
        int late = Math.max(FEWEST_FOR_SPECTRUM, values.length() / 2);
        int size = late / FEWEST_FOR_SPECTRUM;
        int count = late / size;
        double[] means = new Batcher(values.from(values.length() - count * size)).means(size);
        double variance = Moments.variance(means);
        if (!(variance > 0)) {
            return new LongRunVariance(0, SPECTRAL_FREEDOM);
        }
        double[] power = periodogram(means);
        double[] logs = new double[FREQUENCY_PAIRS];
        double[][] powersOfFrequency = new double[FREQUENCY_PAIRS][];
        for (int j = 0; j < FREQUENCY_PAIRS; j++) {
            double frequency = (4 * j + 3) / (2.0 * count);
            powersOfFrequency[j] = new double[] {frequency, frequency * frequency};
            // A strictly periodic series has no power at most frequencies.
            logs[j] = Math.log(Math.max(1e-12, (power[2 * j] + power[2 * j + 1]) / 2 / variance)) + LOG_BIAS;
        }
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.newSampleData(logs, powersOfFrequency);
        return new LongRunVariance(
                size * variance * SPECTRAL_FACTOR * Math.exp(fit.estimateRegressionParameters()[0]), SPECTRAL_FREEDOM);
    }

    private static double[] periodogram(double[] values) {
        int n = values.length;
        double[] cosines = Lists.tabulate(n, i -> Math.cos(2 * Math.PI * i / n));
        double[] sines = Lists.tabulate(n, i -> Math.sin(2 * Math.PI * i / n));
        double mean = Moments.mean(values);
        double[] power = new double[2 * FREQUENCY_PAIRS];
        for (int k = 1; k <= power.length; k++) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < n; i++) {
                real += (values[i] - mean) * cosines[i * k % n];
                imaginary += (values[i] - mean) * sines[i * k % n];
            }
            power[k - 1] = (real * real + imaginary * imaginary) / n;
        }
        return power;
    }
}

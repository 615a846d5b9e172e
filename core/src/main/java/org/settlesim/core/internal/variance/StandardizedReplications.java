package org.settlesim.core.internal.variance;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.settlesim.core.internal.cycle.HarmonicRegression;
import org.settlesim.core.internal.math.Moments;

/**
 * Replications of equal length as robust scores: (x - median) / mean absolute deviation, both taken from their second
 * halves, so that offsets and units cannot matter.
 */
public final class StandardizedReplications {
    /** Enough values for a centre; sorting more would only cost time. */
    private static final int MEDIAN_SAMPLE = 255;

    /** Values within this many of the usual distances are hardly damped. */
    private static final double ORDINARY = 2;

    /** Cycles are fitted to about this share. Fixed noise of that size keeps the misfit from passing for a pattern. */
    private static final double DITHER = 0.05;

    /** Callers must not change the arrays. */
    public final double[][] rows;

    public final double[] average;

    /** What 1 here is in the output's own units. */
    public final double unit;

    private StandardizedReplications(double[][] rows, double unit) {
        this.rows = rows;
        this.average = Moments.average(rows);
        this.unit = unit;
    }

    /** Returns these steps of every replication, which are left as they are. */
    public static StandardizedReplications of(double[][] replications, int from, int to) {
        double[][] rows = new double[replications.length][];
        Arrays.setAll(rows, r -> Arrays.copyOfRange(replications[r], from, to));
        return new StandardizedReplications(rows, standardise(rows));
    }

    /** Subtracts each second half's common median and divides by the mean distance from it, which it returns. */
    private static double standardise(double[][] rows) {
        int length = rows[0].length;
        int tail = length - length / 2;
        double[] sample = new double[Math.min(MEDIAN_SAMPLE, tail * rows.length)];
        for (int i = 0; i < sample.length; i++) {
            long place = (long) i * tail * rows.length / sample.length;
            sample[i] = rows[(int) (place / tail)][length / 2 + (int) (place % tail)];
        }
        Arrays.sort(sample);
        double centre = sample[sample.length / 2];
        double distance = meanDistance(rows, centre, length / 2);
        double unit = distance > 0 ? distance : Math.max(Double.MIN_NORMAL, meanDistance(rows, centre, 0));
        for (double[] row : rows) {
            for (int i = 0; i < length; i++) {
                row[i] = Math.max(-1e50, Math.min(1e50, (row[i] - centre) / unit));
            }
        }
        return unit;
    }

    private static double meanDistance(double[][] rows, double centre, int from) {
        double sum = 0;
        for (double[] row : rows) {
            for (int i = from; i < row.length; i++) {
                sum += Math.abs(row[i] - centre);
            }
        }
        return sum / rows.length / (rows[0].length - from);
    }

    public int length() {
        return average.length;
    }

    /** Returns the variance of all the values about their common mean. */
    double variance() {
        double mean = Moments.mean(average, 0, length());
        double squares = 0;
        for (double[] row : rows) {
            for (double value : row) {
                squares += (value - mean) * (value - mean);
            }
        }
        return squares / rows.length / length();
    }

    /** Returns the average of the replications as if it were one run. */
    public StandardizedReplications averaged() {
        double[][] single = {average.clone()};
        return new StandardizedReplications(single, unit * standardise(single));
    }

    /** Returns each replication less its own mean. */
    StandardizedReplications eachCentred() {
        double[][] centred = new double[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            double mean = Moments.mean(rows[r]);
            centred[r] = Arrays.stream(rows[r]).map(value -> value - mean).toArray();
        }
        return new StandardizedReplications(centred, unit);
    }

    /** Returns whether most values are one and the same, as in a count of rare events. */
    public boolean mostlyRests() {
        long resting = 0;
        for (double[] row : rows) {
            for (double value : row) {
                resting += value == 0 ? 1 : 0;
            }
        }
        return resting > (long) rows.length * length() / 2;
    }

    public StandardizedReplications minus(HarmonicRegression cycles) {
        if (cycles.isEmpty()) {
            return this;
        }
        SplittableRandom dither = new SplittableRandom(0);
        double[][] left = new double[rows.length][length()];
        for (int r = 0; r < rows.length; r++) {
            for (int i = 0; i < length(); i++) {
                left[r][i] = rows[r][i] - cycles.at(i) + DITHER * dither.nextDouble(-1, 1);
            }
        }
        return new StandardizedReplications(left, unit * standardise(left));
    }

    /** Returns the inverse hyperbolic sine of every value: ordinary ones stay, and spikes shrink to their logarithm. */
    public StandardizedReplications damped() {
        double[][] damped = new double[rows.length][length()];
        for (int r = 0; r < rows.length; r++) {
            for (int i = 0; i < length(); i++) {
                double value = rows[r][i] / ORDINARY;
                damped[r][i] = Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
            }
        }
        return new StandardizedReplications(damped, unit);
    }
}

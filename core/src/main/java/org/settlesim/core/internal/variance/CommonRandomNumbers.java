package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.cycle.HarmonicRegression;
import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.math.Moments;

/**
 * Tests whether the matched replications of two scenarios share their random numbers: whether their noise is correlated.
 * A few replication means say little, so the changes from batch to batch within them are used too.
 */
public final class CommonRandomNumbers {
    private static final int BATCHES = 48;

    /** Changes of white noise are MA(1), which adds half to the variance of their correlation. */
    private static final double INFLATION = 1.5;

    private static final double CLEAR = 3.5;
    private static final double MEANS_LEVEL = 0.998;

    private CommonRandomNumbers() {}

    /** Row r of one goes with row r of the other, and all rows are equally long. */
    public static boolean showInRows(double[][] one, double[][] other) {
        double[] changes = changes(one);
        int independent = changes.length / one.length * Math.max(1, one.length - 1);
        return Moments.correlation(changes, changes(other)) * Math.sqrt(independent / INFLATION) > CLEAR;
    }

    /** Takes the replications' means, by Student's t on their correlation. */
    public static boolean showInMeans(double[] one, double[] other) {
        double r = Moments.correlation(one, other);
        int freedom = one.length - 2;
        return freedom > 0
                && r * Math.sqrt(freedom)
                        > CriticalValues.student(MEANS_LEVEL, freedom) * Math.sqrt(Math.max(0, 1 - r * r));
    }

    /** What every replication does, such as a cycle, is taken out first: it is the model's, and not the random numbers'. */
    private static double[] changes(double[][] rows) {
        StandardizedReplications data = StandardizedReplications.of(rows, 0, rows[0].length);
        double[][] noise = rows.length == 1
                ? data.minus(HarmonicRegression.find(data.average, 0)).damped().rows
                : data.damped().rows;
        double[] shared = rows.length == 1 ? new double[data.length()] : Moments.average(noise);
        int size = Math.max(1, data.length() / (rows.length == 1 ? 4 * BATCHES : BATCHES));
        int steps = data.length() / size - 1;
        double[] changes = new double[steps * rows.length];
        for (int i = 0; i < changes.length; i++) {
            double[] row = noise[i / steps];
            int from = i % steps * size;
            for (int j = from; j < from + size; j++) {
                changes[i] += row[j + size] - shared[j + size] - (row[j] - shared[j]);
            }
        }
        return changes;
    }
}

package org.settlesim.core.methods;

import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;

/** Ockerman and Goldsman's (1999) t-test of the two halves' means, alone and compounded with the batch-means test. */
enum OckermanGoldsman implements BiasTest {
    ALONE,
    BOTH,
    EITHER;

    private static final int BATCHES_IN_HALF = 8;

    @Override
    public int fewestToTest(MethodSettings settings) {
        return 4 * BATCHES_IN_HALF;
    }

    @Override
    public double pValue(Steps values, MethodSettings settings) {
        int size = values.length() / (2 * BATCHES_IN_HALF);
        int half = BATCHES_IN_HALF * size;
        Batcher sums = new Batcher(values);
        double rise = sums.mean(half, 2 * half) - sums.mean(0, half);
        if (this == ALONE) {
            double variance = size * Moments.variance(sums.means(half, size, BATCHES_IN_HALF));
            return TailProbabilities.student(rise, 2 * variance / half, BATCHES_IN_HALF - 1);
        }
        // Areas are independent of batch means, so the two tests of a compound are independent too.
        double variance = 0;
        for (int from = half; from < 2 * half; from += size) {
            variance += new StandardizedTimeSeries(values.part(from, size)).areaChiSquare() / BATCHES_IN_HALF;
        }
        double means = TailProbabilities.student(rise, 2 * variance / half, BATCHES_IN_HALF);
        double spreads = VarianceRatio.pValueOfMeans(sums.means(0, size, 2 * BATCHES_IN_HALF));
        double decisive = this == BOTH ? Math.max(means, spreads) : Math.min(means, spreads);
        return this == BOTH ? decisive * decisive : decisive * (2 - decisive);
    }
}

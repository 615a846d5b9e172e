package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * The tests of Goldsman, Schruben and Swain (1994). Each estimates the variance from the first half of the batches and
 * from the rest; bias inflates the first, and their ratio is F.
 */
enum VarianceRatio implements BiasTest {
    BATCH_MEANS(1, 16),
    AREA(2, 16),
    MAXIMUM(4, 8);

    /** The degrees of freedom of a batch in all: its mean, and what its area or maximum adds to their spread. */
    private final int freedomPerBatch;

    private final int usualBatches;

    VarianceRatio(int freedomPerBatch, int usualBatches) {
        this.freedomPerBatch = freedomPerBatch;
        this.usualBatches = usualBatches;
    }

    Parameter batches() {
        return Parameter.whole("batches", "the number of batches", 4, 1000).byDefault(usualBatches);
    }

    @Override
    public int fewestToTest(MethodSettings settings) {
        return Math.max(2, freedomPerBatch) * settings.whole(batches());
    }

    @Override
    public double pValue(Steps values, MethodSettings settings) {
        int count = settings.whole(batches());
        int size = values.length() / count;
        double[] means = new Batcher(values).means(0, size, count);
        if (this == BATCH_MEANS) {
            return pValueOfMeans(means);
        }
        // What each batch adds for a low start, and for a high one. Only the maximum tells them apart.
        double[] low = new double[count];
        double[] high = new double[count];
        for (int batch = 0; batch < count; batch++) {
            StandardizedTimeSeries bridge = new StandardizedTimeSeries(values.part(batch * size, size));
            low[batch] = (this == AREA ? bridge.areaChiSquare() : bridge.anyPeakChiSquare(1)) / size;
            high[batch] = this == AREA ? low[batch] : bridge.anyPeakChiSquare(-1) / size;
        }
        double p = pValueOfRatio(means, low);
        return this == AREA ? p : TailProbabilities.eitherSide(p, pValueOfRatio(means, high));
    }

    /** Returns the p-value of the batch-means test. */
    static double pValueOfMeans(double[] means) {
        return BATCH_MEANS.pValueOfRatio(means, new double[means.length]);
    }

    private double pValueOfRatio(double[] means, double[] added) {
        int early = means.length / 2;
        int earlyFreedom = freedomPerBatch * early - 1;
        int lateFreedom = freedomPerBatch * (means.length - early) - 1;
        return TailProbabilities.fisher(
                squares(means, added, 0, early) / earlyFreedom,
                squares(means, added, early, means.length) / lateFreedom,
                earlyFreedom,
                lateFreedom);
    }

    private static double squares(double[] means, double[] added, int from, int to) {
        return Moments.squares(Arrays.copyOfRange(means, from, to))
                + Arrays.stream(added, from, to).sum();
    }
}

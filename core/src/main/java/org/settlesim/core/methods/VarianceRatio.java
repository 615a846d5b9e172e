package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.StretchMeans;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * The tests of Goldsman, Schruben and Swain (1994). Each estimates the variance from the first half of the batches and
 * from the rest; bias inflates the first, and their ratio is F.
 */
final class VarianceRatio extends BiasTest {
    /** What each batch adds to the spread of the batch means, with the degrees of freedom of a batch in all. */
    enum Estimator {
        BATCH_MEANS(1),
        AREA(2),
        MAXIMUM(4);

        private final int freedomPerBatch;

        Estimator(int freedomPerBatch) {
            this.freedomPerBatch = freedomPerBatch;
        }
    }

    private final Estimator estimator;
    private final Parameter batches;

    private VarianceRatio(MethodEntry entry, Estimator estimator, Parameter batches) {
        super(entry.taking(ALPHA, batches));
        this.estimator = estimator;
        this.batches = batches;
    }

    static VarianceRatio batchMeans() {
        return of("batch-means", "Compares the spread of early and late batch means.", 25, Estimator.BATCH_MEANS, 16);
    }

    static VarianceRatio area() {
        return of(
                "batch-area", "The same, adding the area under each batch's cumulative sums.", 26, Estimator.AREA, 16);
    }

    static VarianceRatio maximum() {
        return of(
                "batch-maximum",
                "The same, adding the peak of each batch's cumulative sums.",
                24,
                Estimator.MAXIMUM,
                8);
    }

    private static VarianceRatio of(String name, String description, int surveyId, Estimator estimator, int batches) {
        return new VarianceRatio(
                MethodEntry.of(name, Family.BIAS_TEST, description, surveyId),
                estimator,
                Parameter.whole("batches", "the number of batches", 4, 1000).byDefault(batches));
    }

    @Override
    int fewestToTest(MethodSettings settings) {
        return Math.max(2, estimator.freedomPerBatch) * settings.whole(batches);
    }

    @Override
    double pValue(double[] values, MethodSettings settings) {
        double low = pValue(values, settings.whole(batches), estimator, 1);
        return estimator == Estimator.MAXIMUM
                ? TailProbabilities.eitherSide(low, pValue(values, settings.whole(batches), estimator, -1))
                : low;
    }

    /** The side, 1 for a low start and -1 for a high one, matters only to the maximum. */
    static double pValue(double[] values, int batches, Estimator estimator, int side) {
        int size = values.length / batches;
        int early = batches / 2;
        int earlyFreedom = estimator.freedomPerBatch * early - 1;
        int lateFreedom = estimator.freedomPerBatch * (batches - early) - 1;
        return TailProbabilities.fisher(
                squares(Arrays.copyOfRange(values, 0, early * size), size, estimator, side) / earlyFreedom,
                squares(Arrays.copyOfRange(values, early * size, batches * size), size, estimator, side) / lateFreedom,
                earlyFreedom,
                lateFreedom);
    }

    private static double squares(double[] group, int size, Estimator estimator, int side) {
        double squares = size * Moments.squares(new StretchMeans(group).batchMeans(size));
        for (int from = 0; estimator != Estimator.BATCH_MEANS && from < group.length; from += size) {
            StandardizedTimeSeries bridge = new StandardizedTimeSeries(group, from, size);
            squares += estimator == Estimator.AREA ? bridge.areaChiSquare() : bridge.anyPeakChiSquare(side);
        }
        return squares;
    }
}

package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;
import org.settlesim.core.note.Note;

/**
 * The tests of Goldsman, Schruben and Swain (1994). Each estimates the variance from the first half of the batches and
 * from the rest; bias inflates the first, and their ratio is F.
 */
final class VarianceRatio extends BiasTest {
    /** What each batch adds to the spread of the batch means, with the degrees of freedom of a batch in all. */
    private enum Estimator {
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
        return of("batch-means", Notes.of("about-batch-means"), 25, Estimator.BATCH_MEANS, 16);
    }

    static VarianceRatio area() {
        return of("batch-area", Notes.of("about-batch-area"), 26, Estimator.AREA, 16);
    }

    static VarianceRatio maximum() {
        return of("batch-maximum", Notes.of("about-batch-maximum"), 24, Estimator.MAXIMUM, 8);
    }

    private static VarianceRatio of(String name, Note description, int surveyId, Estimator estimator, int batches) {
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
    double pValue(Steps values, MethodSettings settings) {
        int count = settings.whole(batches);
        int size = values.length() / count;
        double[] means = new Batcher(values).means(0, size, count);
        if (estimator == Estimator.BATCH_MEANS) {
            return pValueOfMeans(means);
        }
        // What each batch adds for a low start, and for a high one. Only the maximum tells them apart.
        double[] low = new double[count];
        double[] high = new double[count];
        for (int batch = 0; batch < count; batch++) {
            StandardizedTimeSeries bridge = new StandardizedTimeSeries(values.part(batch * size, size));
            low[batch] = (estimator == Estimator.AREA ? bridge.areaChiSquare() : bridge.anyPeakChiSquare(1)) / size;
            high[batch] = estimator == Estimator.AREA ? low[batch] : bridge.anyPeakChiSquare(-1) / size;
        }
        double p = pValueOfRatio(means, low, estimator);
        return estimator == Estimator.AREA ? p : TailProbabilities.eitherSide(p, pValueOfRatio(means, high, estimator));
    }

    /** Returns the p-value of the batch-means test. */
    static double pValueOfMeans(double[] means) {
        return pValueOfRatio(means, new double[means.length], Estimator.BATCH_MEANS);
    }

    private static double pValueOfRatio(double[] means, double[] added, Estimator estimator) {
        int early = means.length / 2;
        int earlyFreedom = estimator.freedomPerBatch * early - 1;
        int lateFreedom = estimator.freedomPerBatch * (means.length - early) - 1;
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

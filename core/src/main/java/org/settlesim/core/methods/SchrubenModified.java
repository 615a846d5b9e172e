package org.settlesim.core.methods;

import org.settlesim.core.internal.math.TailProbabilities;

/**
 * Schruben's modified test as Nelson (1992) gives it: the peak of the first half over that of the second is F(3, 3).
 */
final class SchrubenModified implements BiasTest {
    private static final int FEWEST_BATCHES = 8;
    static final Parameter BATCH =
            Parameter.whole("batch", "values in a batch", 1, 10_000_000).byDefault(5);

    @Override
    public int fewestToTest(MethodSettings settings) {
        return FEWEST_BATCHES * settings.whole(BATCH);
    }

    @Override
    public double pValue(Steps values, MethodSettings settings) {
        Steps means = Steps.of(new Batcher(values).means(settings.whole(BATCH)));
        int half = means.length() / 2;
        StandardizedTimeSeries first = new StandardizedTimeSeries(means.part(0, half));
        StandardizedTimeSeries second = new StandardizedTimeSeries(means.part(half, half));
        return TailProbabilities.eitherSide(
                TailProbabilities.fisher(first.peakChiSquare(1), second.anyPeakChiSquare(1), 3, 3),
                TailProbabilities.fisher(first.peakChiSquare(-1), second.anyPeakChiSquare(-1), 3, 3));
    }
}

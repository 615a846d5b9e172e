package org.settlesim.core.methods;

import org.settlesim.core.internal.math.TailProbabilities;

/** Schruben's (1982) test on the height and place of the peak of the standardised time series. */
final class SchrubenMaximum implements BiasTest {

    @Override
    public double pValue(Steps values, MethodSettings settings) {
        StandardizedTimeSeries bridge = new StandardizedTimeSeries(values);
        LongRunVariance variance = LongRunVariance.byBatches(values);
        return TailProbabilities.eitherSide(
                TailProbabilities.fisher(bridge.peakChiSquare(1) / 3, variance.value, 3, variance.freedom),
                TailProbabilities.fisher(bridge.peakChiSquare(-1) / 3, variance.value, 3, variance.freedom));
    }
}

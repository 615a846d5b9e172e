package org.settlesim.core.methods;

import org.settlesim.core.internal.math.TailProbabilities;

/**
 * The test of Schruben, Singh and Tierney (1983): a weighted area under the standardised time series is Student's t.
 */
final class SchrubenOptimal implements BiasTest {

    @Override
    public double pValue(Steps values, MethodSettings settings) {
        return pValue(values, LongRunVariance.byBatches(values));
    }

    static double pValue(Steps values, LongRunVariance variance) {
        return TailProbabilities.student(
                Math.sqrt(45) * new StandardizedTimeSeries(values).area(1), variance.value, variance.freedom);
    }
}

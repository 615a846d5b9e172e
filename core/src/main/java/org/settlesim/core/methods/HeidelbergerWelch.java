package org.settlesim.core.methods;

import org.settlesim.core.internal.math.TailProbabilities;

/** The stationarity stage of Heidelberger and Welch (1983): a Cramer-von Mises test, deleting a tenth at a time. */
final class HeidelbergerWelch extends BiasTest {
    HeidelbergerWelch() {
        super(MethodEntry.of(
                        "heidelberger-welch",
                        Family.STATISTICAL,
                        "Deletes a tenth at a time until a Cramer-von Mises test passes.")
                .taking(ALPHA));
    }

    @Override
    int deletions() {
        return 5;
    }

    @Override
    int fewestToTest(MethodSettings settings) {
        return LongRunVariance.FEWEST_FOR_SPECTRUM;
    }

    @Override
    double pValue(double[] values, MethodSettings settings) {
        LongRunVariance variance = LongRunVariance.bySpectrum(values);
        return TailProbabilities.cramerVonMises(
                new StandardizedTimeSeries(values).meanSquare() / variance.value(), variance.freedom());
    }
}

package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.Moments;

/**
 * Lee and Oh's (1994) method M1: the mean of log2(x[i + 1] / x[i]) over the running means x, after Lyapunov's exponent.
 */
final class ChaosExponent extends Rule {
    private static final int STRETCH = 30;
    private static final Parameter LIMIT = Parameter.positive("limit", "the largest exponent that counts as steady")
            .byDefault(0.036);

    ChaosExponent() {
        super(MethodEntry.of(
                        "chaos-m1",
                        Family.STATISTICAL,
                        "Waits until the running mean's growth exponent stays small.",
                        40)
                .taking(LIMIT));
    }

    @Override
    int fewestValues() {
        return 2 * (STRETCH + 2);
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        double[] means = Moments.runningMeans(data.average());
        double limit = settings.number(LIMIT);
        int first = 0;
        while (first < means.length - 1 && means[first] == 0) {
            first++;
        }
        int small = 0;
        int oneWay = 0;
        double direction = 0;
        for (int i = first + 1; i < means.length / 2; i++) {
            if (!(means[i] / means[first] > 0)) {
                return Finding.refused("The running mean changes sign, and this method takes its logarithm.");
            }
            // The sum of the logarithms telescopes.
            double exponent = Math.log(means[i] / means[first]) / Math.log(2) / (i - first);
            small = Math.abs(exponent) < limit ? small + 1 : 0;
            double move = Math.signum(means[i] - means[i - 1]);
            oneWay = move != 0 && move == direction ? oneWay + 1 : 1;
            direction = move;
            if (small > STRETCH && oneWay <= STRETCH) {
                return Finding.cutAt(i + 1);
            }
        }
        return Refusals.atHalf(means.length, "The running mean keeps moving throughout the first half of the run.");
    }
}

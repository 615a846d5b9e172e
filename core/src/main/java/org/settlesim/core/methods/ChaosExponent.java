package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/**
 * Lee and Oh's (1994) method M1: the mean of log2(x[i + 1] / x[i]) over the running means x, after Lyapunov's exponent.
 */
final class ChaosExponent implements Rule {
    static final int STRETCH = 30;
    static final Parameter LIMIT = Parameter.positive("limit", "the largest exponent that counts as steady")
            .byDefault(0.036);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Steps run = Steps.averageOf(data);
        double limit = settings.number(LIMIT);
        int first = 0;
        while (first < run.length() - 1 && run.at(first) == 0) {
            first++;
        }
        RunningMean running = new RunningMean(run);
        double opening = running.ofFirst(first + 1);
        double previous = opening;
        int small = 0;
        int oneWay = 0;
        double direction = 0;
        for (int i = first + 1; i < run.length() / 2; i++) {
            double mean = running.ofFirst(i + 1);
            if (!(mean / opening > 0)) {
                return Refusals.outright(Notes.of("chaos-sign-change"));
            }
            // The sum of the logarithms telescopes. After a biased start it keeps one sign for good, so the rule
            // against one sign is put to its terms.
            double exponent = Math.log(mean / opening) / Math.log(2) / (i - first);
            small = Math.abs(exponent) < limit ? small + 1 : 0;
            double move = Math.signum(mean - previous);
            oneWay = move != 0 && move == direction ? oneWay + 1 : 1;
            direction = move;
            previous = mean;
            if (small > STRETCH && oneWay <= STRETCH) {
                return Finding.cutAt(i + 1);
            }
        }
        return Refusals.atHalf(run.length(), Notes.of("chaos-keeps-moving"));
    }
}

package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/**
 * Rossetti and Delaney's (1995) MSEASVT: the cut with the least squared bias plus variance, given an approximate mean.
 */
final class QueueingApproximation implements Rule {
    static final Parameter MEAN = Parameter.positive("mean", "the steady-state mean from a queueing approximation");

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Steps run = Steps.averageOf(data);
        double target = settings.number(MEAN);
        double mean = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        int cut = 0;
        for (int d = run.length() - 1; d >= 0; d--) {
            double kept = run.length() - d;
            double deviation = run.at(d) - mean;
            mean += deviation / kept;
            squares += deviation * (run.at(d) - mean);
            double error = (mean - target) * (mean - target) + squares / (kept - 1) / kept;
            if (d <= run.length() / 2 && error <= least) {
                least = error;
                cut = d;
            }
        }
        return Finding.cutAt(cut);
    }
}

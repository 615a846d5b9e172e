package org.settlesim.core.methods;

import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Vassilacopoulos's (1989) rank test, on batch means because it assumes independent values. */
final class RankSums extends BiasTest {
    private static final Parameter BATCHES = Batches.parameter(50);

    RankSums() {
        super(MethodEntry.of("rank", Family.BIAS_TEST, "Tests the cumulative sums of ranks, and needs no variance.", 23)
                .taking(ALPHA, BATCHES));
    }

    @Override
    double pValue(double[] values, MethodSettings settings) {
        double[] ranks = new NaturalRanking().rank(new Batches(values, settings.whole(BATCHES)).means());
        double n = ranks.length;
        double sum = 0;
        double widest = 0;
        for (double rank : ranks) {
            sum += 2 * rank - (n + 1);
            widest = Math.max(widest, Math.abs(sum));
        }
        return Math.min(1, 2 * Math.exp(-6 * widest * widest / (n * n * (n + 1))));
    }
}

package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.settlesim.core.internal.stopping.ReplicationRule;

class AdviceTest {
    private static double[] around(double level, long seed, int length) {
        return Samples.noisy(new SplittableRandom(seed), length, 0.5, step -> level);
    }

    private static Advice advice(Precision target, double[]... runs) {
        return Analyzer.defaults()
                .withPrecision(target)
                .analyze(Samples.replications(runs))
                .advice()
                .orElseThrow();
    }

    @Test
    void forecastsTheLengthThatTheoryGives() {
        // The variance parameter is 4, so +-0.02 at 95% takes 4 (1.96 / 0.02)^2 = 38,416 values.
        Advice advice = advice(Precision.absolute(0.02), around(10, 1, 4000));

        assertThat(advice.reached()).isFalse();
        assertThat(advice.runLength().orElseThrow().observations()).isBetween(25_000L, 70_000L);
        assertThat(advice.replications().orElseThrow()).isBetween(7, 18);
    }

    @Test
    void aWideTargetIsReachedAndConfirmed() {
        Advice advice = advice(Precision.relative(0.05), around(10, 1, 4000), around(10, 2, 4000));

        assertThat(advice.reached()).isTrue();
        assertThat(advice.confirmed()).isTrue();
    }

    @Test
    void aMeanNearZeroIsExplained() {
        Advice advice = advice(Precision.relative(0.05), around(0, 1, 4000));

        assertThat(advice.runLength()).isEmpty();
        assertThat(advice.text()).contains("zero", "absolute");
    }

    @Test
    void theReplicationRuleStartsAgainWhenTheTargetIsLost() {
        ReplicationRule rule = new ReplicationRule(Precision.relative(0.1)::halfWidthAt, 0.95);
        // Half-widths over the mean, from the third on: 0.025, 0.222, 0.150, 0.114, 0.092, 0.077, 0.066.
        double[] means = {100, 101, 99, 130, 107, 107, 107, 107, 107};

        assertThat(rule.stillToRun(Arrays.copyOf(means, 3))).isEqualTo(5);
        assertThat(rule.metSince(means)).isEqualTo(7);
        assertThat(rule.stillToRun(means)).isEqualTo(3);
    }
}

package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.settlesim.core.internal.math.CriticalValues;

/** Stops many M/M/1 runs on the monitor's word. The system property settle.trials sets how many; see docs/accuracy.md. */
class SequentialTrialTest {
    private static final double LEVEL = 0.9;
    private static final double PRECISION = 0.075;
    private static final double LOAD = 0.9;
    private static final double TRUE_MEAN = 9;

    /** From each of two starts. Three binomial standard errors of all 340 are 4.9 points, so their floor is 85.1%. */
    private static final int TRIALS = Integer.getInteger("settle.trials", 170);

    private static final int SEED = Integer.getInteger("settle.seed", 1);

    /** The targets for each start are for 500 trials; fewer get room for chance. */
    private static final boolean FULL = TRIALS >= 500;

    @Test
    void stoppingAtAPrecisionCoversTheTrueMean() {
        int covered = IntStream.of(0, 113)
                .parallel()
                .map(SequentialTrialTest::coveredFrom)
                .sum();

        System.out.printf("knowing the variance, a run would take %.0f%n", lengthKnowingTheVariance());
        assertThat(covered / (2.0 * TRIALS)).isGreaterThanOrEqualTo(Coverage.floor(LEVEL, 2 * TRIALS));
    }

    private static int coveredFrom(int waiting) {
        SplittableRandom random = new SplittableRandom(1000L * SEED + waiting);
        int covered = 0;
        long observations = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Monitor monitor =
                    new Monitor(Analyzer.defaults().withConfidence(LEVEL).withPrecision(Precision.relative(PRECISION)));
            Output wait = monitor.tally("wait");
            DoubleSupplier queue = Samples.queue(random, LOAD, waiting);
            while (monitor.status() != Status.PRECISE) {
                wait.add(queue.getAsDouble());
            }
            covered += wait.analyze().flatMap(Analysis::interval).orElseThrow().contains(TRUE_MEAN) ? 1 : 0;
            observations += wait.observations();
        }
        System.out.printf(
                "%d waiting: covered %d of %d, mean run %d%n", waiting, covered, TRIALS, observations / TRIALS);
        assertThat((double) covered / TRIALS).isGreaterThanOrEqualTo(FULL ? 0.88 : Coverage.floor(LEVEL, TRIALS));
        assertThat((double) observations / TRIALS)
                .isLessThanOrEqualTo(320_000 + (FULL ? 0 : 240_000 / Math.sqrt(TRIALS)));
        return covered;
    }

    /** From the long-run variance of M/M/1 waits, r (2 + 5 r - 4 r^2 + r^3) / (1 - r)^4 at load r. */
    private static double lengthKnowingTheVariance() {
        double variance = LOAD * (2 + 5 * LOAD - 4 * LOAD * LOAD + Math.pow(LOAD, 3)) / Math.pow(1 - LOAD, 4);
        return variance * Math.pow(CriticalValues.normalBeyond(1 - LEVEL) / (PRECISION * TRUE_MEAN), 2);
    }
}

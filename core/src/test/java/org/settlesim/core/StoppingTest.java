package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/** When a monitor lets a replication stop, and what many replications cost. */
class StoppingTest {
    private final Monitor monitor = new Monitor(Analyzer.defaults().withPrecision(Precision.relative(0.05)));
    private final Output wait = monitor.tally("wait");

    private long runUntilTold(DoubleSupplier values) {
        do {
            wait.add(values.getAsDouble());
        } while (monitor.status().compareTo(Status.PRECISE) < 0 && wait.observations() < 1_000_000);
        return wait.observations();
    }

    @Test
    void aLaterReplicationDoesNotWaitForWhatOnlyMoreReplicationsCanConfirm() {
        SplittableRandom random = new SplittableRandom(1);
        long first = runUntilTold(Samples.queue(random, 0.5, 0));
        for (int replication = 2; replication <= 6; replication++) {
            monitor.endReplication();
            assertThat(runUntilTold(Samples.queue(random, 0.5, 0))).isBetween(first * 9 / 10, first * 5 / 2);
        }
    }

    @Test
    void aReplicationThatSpoilsThePrecisionEndsAtALimit() {
        SplittableRandom random = new SplittableRandom(1);
        long first = runUntilTold(() -> random.nextDouble(9, 11));
        monitor.endReplication();

        assertThat(runUntilTold(() -> random.nextDouble(19, 21))).isBetween(2 * first, first * 5 / 2);
        assertThat(monitor.status()).isEqualTo(Status.AT_LIMIT);
    }

    @Test
    void aPrecisionThatHasLapsedSinceTheCheckpointIsNotConfirmed() {
        SplittableRandom random = new SplittableRandom(1);
        runUntilTold(() -> random.nextDouble(9, 11));
        assertThat(monitor.confirm()).isEqualTo(Status.PRECISE);

        random.doubles(50, 100, 200).forEach(wait::add);

        assertThat(monitor.status()).isEqualTo(Status.PRECISE);
        assertThat(monitor.confirm()).isEqualTo(Status.WARMED_UP);
    }

    @Test
    void aLevelThatStaysAtZeroDoesNotHoldUpAStop() {
        monitor.timeWeighted("blocked").add(0, 0);
        double[] values = Samples.ramp(1, 3000);
        for (int i = 0; i < values.length; i++) {
            wait.add(i, values[i]);
        }

        assertThat(monitor.status()).isEqualTo(Status.PRECISE);
    }

    @Test
    void manyReplicationsTakeFewAnalysesAndTheLatestIsStillCurrent() {
        AtomicInteger analyses = new AtomicInteger();
        monitor.setAnalyzer(monitor.analyzer().withMethod(new WarmupMethod() {
            @Override
            public String name() {
                return "counted";
            }

            @Override
            public Finding find(Ensemble data) {
                analyses.incrementAndGet();
                return Finding.cutAt(0);
            }
        }));
        SplittableRandom random = new SplittableRandom(1);
        int half = 0;
        for (int replication = 1; replication <= 400; replication++) {
            random.doubles(110, 9, 11).forEach(wait::add);
            monitor.endReplication();
            half = replication == 200 ? analyses.get() : half;
        }

        assertThat(analyses.get() - half).isBetween(10, 20);
        assertThat(wait.latest().orElseThrow().replications()).isEqualTo(400);
        assertThat(monitor.confirm()).isEqualTo(Status.PRECISE);
    }
}

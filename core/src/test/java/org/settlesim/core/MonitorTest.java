package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private final Monitor monitor = new Monitor(Analyzer.defaults().withPrecision(Precision.relative(0.002)));
    private final Output wait = monitor.tally("wait");

    private List<Status> feed(double[] values) {
        List<Status> statuses = new ArrayList<>();
        for (double value : values) {
            wait.add(value);
            statuses.add(monitor.status());
        }
        return statuses;
    }

    @Test
    void warmsUpAndThenBecomesPrecise() {
        Samples.assertUsually(seed -> {
            List<Status> statuses = new MonitorTest().feed(Samples.ramp(seed, 20_000));
            int warm = statuses.indexOf(Status.WARMED_UP);
            // +-0.02 on unit noise takes 9,604 values.
            return warm >= 400 && warm <= 2000 && statuses.indexOf(Status.PRECISE) >= 7000;
        });
    }

    @Test
    void itsFinalAnswerIsTheAnalyzers() {
        Output wip = monitor.timeWeighted("wip");
        List<Series> waits = new ArrayList<>();
        List<Series> levels = new ArrayList<>();
        for (int seed = 0; seed < 3; seed++) {
            double[] times = Samples.irregularTimes(seed, 9000 + seed);
            double[] values = Samples.ramp(seed, times.length);
            for (int i = 0; i < times.length; i++) {
                wait.add(times[i], values[i]);
                wip.add(times[i], values[i]);
            }
            monitor.endReplication();
            waits.add(Series.tally("wait", times, values));
            levels.add(Series.timeWeighted("wip", times, values));
        }

        Results direct = Analyzer.defaults().analyze(List.of(Series.join(waits), Series.join(levels)));

        assertThat(direct.allSteady()).isTrue();
        assertThat(monitor.analyze().outputs()).hasToString(direct.outputs().toString());
    }

    @Test
    void aRunOfZerosIsNotTakenForAPreciseAnswer() {
        List<Status> statuses = feed(new double[5000]);

        assertThat(statuses.indexOf(Status.WARMED_UP) + 1).isBetween(1000, 1100);
        assertThat(statuses).doesNotContain(Status.PRECISE);
        assertThat(wait.latest().orElseThrow().advice().orElseThrow().text()).contains("not left zero");
    }

    @Test
    void aLevelHoldsUntilTheLatestClock() {
        Output queue = monitor.timeWeighted("queue");
        queue.add(0, 5);
        queue.add(2, 0);
        wait.add(100, 1);

        assertThat(queue.analyze().orElseThrow().rawMean()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void limitsApplyToEachReplicationWhateverTheOrderOfOutputs() {
        Output sparse = monitor.tally("sparse");
        monitor.setLimits(RunLimits.none().withMinObservations(1000).withMaxObservations(1200));
        for (int seed = 0; seed < 3; seed++) {
            double[] values = Samples.white(seed, 1200);
            for (int i = 0; monitor.status() != Status.AT_LIMIT; i++) {
                wait.add(values[i]);
                if (i % 4 == 0) {
                    sparse.add(values[i]);
                }
            }
            monitor.endReplication();
        }

        assertThat(monitor.replications()).isEqualTo(3);
        assertThat(monitor.status()).isEqualTo(Status.WARMED_UP);
    }

    @Test
    void aTighterTargetHasToBeEarnedAgain() {
        assertThat(feed(Samples.ramp(2, 30_000))).endsWith(Status.PRECISE);

        wait.setPrecision(Precision.absolute(1e-6));

        assertThat(monitor.status()).isEqualTo(Status.WARMED_UP);
    }

    @Test
    void waitsForTheSlowestOutput() {
        Output growing = monitor.tally("growing");
        double[] values = Samples.ramp(1, 5000);
        for (int i = 0; i < values.length; i++) {
            wait.add(values[i]);
            growing.add(values[i] + i / 50.0);
        }

        assertThat(wait.status()).isEqualTo(Status.WARMED_UP);
        assertThat(monitor.status()).isEqualTo(Status.COLLECTING);
    }

    @Test
    void doesNotWarmUpWhileAnEarlierOutputIsInDoubt() {
        Output relapsing = monitor.tally("relapsing");
        double[] late = Samples.noisy(new SplittableRandom(2), 3000, 0, step -> Math.min(0, (step - 500) / 10.0));
        double[] early = Samples.noisy(new SplittableRandom(4), 3000, 0, step -> Math.max(0, (step - 1400) / 10.0));
        boolean bothClaimedIt = false;
        for (int i = 0; i < late.length; i++) {
            wait.add(late[i]);
            relapsing.add(early[i]);
            bothClaimedIt |= wait.status() != Status.COLLECTING && relapsing.status() != Status.COLLECTING;
            assertThat(monitor.status()).isEqualTo(Status.COLLECTING);
        }

        assertThat(bothClaimedIt).isTrue();
    }

    @Test
    void aLevelThatNeverChangesHoldsNothingUp() {
        monitor.timeWeighted("servers").add(0, 3);
        double[] values = Samples.ramp(1, 3000);
        IntStream.range(0, values.length).forEach(i -> wait.add(i, values[i]));

        assertThat(monitor.status()).isEqualTo(Status.WARMED_UP);
    }

    @Test
    void aLaterReplicationWarmsUpAtTheKnownWarmup() {
        feed(Samples.ramp(1, 3000));
        monitor.endReplication();
        long warmup =
                wait.latest().orElseThrow().recommendedWarmup().orElseThrow().observations();

        assertThat(monitor.status()).isEqualTo(Status.WARMED_UP);
        assertThat(feed(Samples.ramp(2, 3000)).indexOf(Status.WARMED_UP) + 1L).isEqualTo(warmup);
    }

    @Test
    void keepsToItsLimits() {
        monitor.setLimits(RunLimits.none().withMinObservations(5000).withMaxObservations(6000));

        List<Status> statuses = feed(Samples.ramp(1, 6001));

        assertThat(statuses.indexOf(Status.WARMED_UP) + 1).isBetween(5000, 5600);
        assertThat(statuses.indexOf(Status.AT_LIMIT) + 1).isEqualTo(6000);
        assertThat(monitor.isWarmedUp()).isTrue();
    }

    @Test
    void rejectedValuesLeaveTheRecordIntact() {
        wait.add(5, 1);
        wait.add(6, 3);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> wait.add(7, Double.NaN))
                .withMessageContainingAll("\"wait\", value 3", "NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> wait.add(Double.POSITIVE_INFINITY, 1))
                .withMessageContaining("clock is Infinity");
        assertThatIllegalArgumentException().isThrownBy(() -> wait.add(4, 1)).withMessageContaining("backwards");
        assertThatIllegalArgumentException().isThrownBy(() -> wait.add(1)).withMessageContaining("no clock");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> monitor.endReplication(5.5))
                .withMessageContaining("cannot end");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> monitor.timeWeighted("wait"))
                .withMessageContaining("already a tally");
        wait.add(6, 5);
        assertThat(wait.analyze().orElseThrow().mean()).isEqualTo(3);
    }

    @Test
    void allocatesNothingBetweenCheckpoints() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SplittableRandom random = new SplittableRandom(1);
        Output wip = monitor.timeWeighted("wip");
        long least = Long.MAX_VALUE;
        for (int block = 0, time = 0; block < 20; block++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 20_000; i++) {
                wait.add(time, random.nextDouble());
                wip.add(time++, random.nextDouble());
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
    }
}

package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Readiness.Stage;

class ReadinessTest {
    private static final Analyzer PRECISE = Analyzer.defaults().withPrecision(Precision.relative(0.05));

    private static Status look(Readiness rule, Stage stage, double[]... runs) {
        return rule.look(PRECISE.analyze(List.of(Samples.replications(runs))), PRECISE, stage);
    }

    private static Status lookOnce(Stage stage, double[]... runs) {
        return look(new Readiness(), stage, runs);
    }

    private static double[] noise(long seed, int length) {
        return new SplittableRandom(seed).doubles(length, 9, 11).toArray();
    }

    @Test
    void aFewValuesAreNotEnoughHoweverSteady() {
        assertThat(Samples.analyze(noise(1, 300)).isSteady()).isTrue();
        assertThat(lookOnce(Stage.ENDED, noise(1, 300))).isEqualTo(Status.COLLECTING);
        assertThat(lookOnce(Stage.ENDED, noise(1, 2000))).isEqualTo(Status.PRECISE);
    }

    @Test
    void anOutputThatHasNotMovedNeedsMore() {
        assertThat(lookOnce(Stage.ENDED, new double[999])).isEqualTo(Status.COLLECTING);
        assertThat(lookOnce(Stage.ENDED, new double[1000])).isEqualTo(Status.WARMED_UP);
    }

    @Test
    void replicationsThatAreTooShortToHalveCountByTheirNumber() {
        double[][] runs =
                IntStream.range(0, 12).mapToObj(seed -> Samples.ramp(seed, 600)).toArray(double[][]::new);

        assertThat(lookOnce(Stage.ENDED, Arrays.copyOf(runs, 3))).isEqualTo(Status.COLLECTING);
        assertThat(lookOnce(Stage.ENDED, runs)).isEqualTo(Status.PRECISE);
    }

    @Test
    void aLaterReplicationPassesTheWarmupAndThenCatchesUp() {
        Readiness rule = new Readiness();
        double[] first = Samples.ramp(3, 3000);

        assertThat(look(rule, Stage.LAST_RUNNING, first)).isEqualTo(Status.PRECISE);
        assertThat(look(rule, Stage.LAST_RUNNING, first, Samples.ramp(2, 150))).isEqualTo(Status.COLLECTING);
        assertThat(look(rule, Stage.LAST_RUNNING, first, Samples.ramp(2, 1000))).isEqualTo(Status.WARMED_UP);
        assertThat(look(rule, Stage.LAST_RUNNING, first, Samples.ramp(2, 2990))).isEqualTo(Status.PRECISE);
    }

    @Test
    void theStatusOfABusyQueueDoesNotFallBackAtADoubtfulLook() {
        int doubts = 0;
        for (int seed = 0; seed < 8; seed++) {
            double[] waits = Samples.waits(new SplittableRandom(seed), 20_000, 0.9, 0);
            Readiness rule = new Readiness();
            boolean warm = false;
            for (int count = 400; count <= waits.length; count += count / 10) {
                Results results = PRECISE.analyze(List.of(Series.tally("wait", Arrays.copyOf(waits, count))));
                boolean now = rule.look(results, PRECISE, Stage.LAST_RUNNING) != Status.COLLECTING;
                assertThat(now || !warm).as("seed %d at %d", seed, count).isTrue();
                doubts += warm && !results.allSteady() ? 1 : 0;
                warm = now;
            }
        }
        assertThat(doubts).isPositive();
    }

    @Test
    void aLastingDriftTakesTheWarmupBack() {
        Readiness rule = new Readiness();
        double[] values = Samples.noisy(new SplittableRandom(2), 8000, 0, step -> Math.max(10, step / 100.0));

        assertThat(look(rule, Stage.LAST_RUNNING, Arrays.copyOf(values, 1000))).isEqualTo(Status.PRECISE);
        assertThat(look(rule, Stage.LAST_RUNNING, Arrays.copyOf(values, 2000))).isEqualTo(Status.WARMED_UP);
        assertThat(look(rule, Stage.LAST_RUNNING, values)).isEqualTo(Status.COLLECTING);
    }

    @Test
    void oneNewDoubtIsPutDownToChanceOnlyAmongManyOutputs() {
        List<Series> outputs = new ArrayList<>();
        outputs.add(Series.tally(
                "doubted", Samples.noisy(new SplittableRandom(2), 1500, 0, step -> Math.max(10, step / 100.0))));
        for (int seed = 0; outputs.size() < 30; seed++) {
            outputs.add(Series.tally("noise " + seed, noise(seed, 1500)));
        }
        Results many = PRECISE.analyze(outputs);
        Results few = PRECISE.analyze(outputs.subList(0, 10));

        assertThat(many.outputs()).filteredOn(one -> !one.isSteady()).hasSize(1);
        assertThat(new Readiness().look(many, PRECISE, Stage.LAST_RUNNING)).isEqualTo(Status.WARMED_UP);
        assertThat(new Readiness().look(few, PRECISE, Stage.LAST_RUNNING)).isEqualTo(Status.COLLECTING);
    }

    @Test
    void noResetComesBeforeTheRecommendedWarmup() {
        // A warm-up that is given and long enough is the recommended one.
        Analyzer given = Analyzer.defaults().withWarmup(900);
        Monitor monitor = new Monitor(given);
        Output wait = monitor.tally("wait");
        for (int replication = 0; replication < 2; replication++) {
            for (double value : noise(replication, 3000)) {
                wait.add(wait.observations() + 1.0, value);
                assertThat(monitor.isWarmedUp() && wait.observations() < 900).isFalse();
            }
            assertThat(monitor.isWarmedUp()).isTrue();
            monitor.endReplication();
        }
    }

    @Test
    void aTerminatingRunHasAStatusOnlyBetweenReplications() {
        Monitor monitor = new Monitor(PRECISE.asTerminating());
        Output wait = monitor.tally("wait");
        for (int seed = 0; seed < 10; seed++) {
            for (double value : Samples.ramp(seed, 150)) {
                wait.add(value + 100);
                assertThat(monitor.status()).isEqualTo(Status.COLLECTING);
            }
            monitor.endReplication();
        }

        assertThat(monitor.status()).isEqualTo(Status.PRECISE);
    }
}

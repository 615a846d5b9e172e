package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonitoredStatisticsTest {
    private static final Statistic TAIL = Statistic.percentile(99);
    private static final Analyzer PRECISE = Analyzer.defaults().withPrecision(Precision.relative(0.05));

    private final SplittableRandom random = new SplittableRandom(1);

    private void add(Monitor monitor, int count) {
        for (int i = 0; i < count; i++) {
            monitor.tally("wait").add(1 - Math.log(1 - random.nextDouble()));
        }
    }

    private Analysis untilPrecise(Analyzer analyzer) {
        Monitor monitor = new Monitor(analyzer);
        for (int i = 0; i < 1_000_000 && monitor.status() != Status.PRECISE; i++) {
            add(monitor, 1);
        }
        return monitor.analyze().outputs().get(0);
    }

    @Test
    void goesOnUntilThePercentileIsPreciseToo() {
        Analysis tail = untilPrecise(PRECISE.with(TAIL));
        Estimate estimate = tail.estimate(TAIL);

        assertThat(estimate.interval().orElseThrow().halfWidth()).isLessThanOrEqualTo(0.05 * estimate.value());
        assertThat(tail.series().observations())
                .isBetween(2 * untilPrecise(PRECISE).series().observations(), 100_000L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStatisticAskedTooLateIsRefusedAndChangesNothing(boolean ended) {
        Monitor monitor = new Monitor(PRECISE);
        monitor.tally("empty");
        add(monitor, 5000);
        if (ended) {
            monitor.endReplication();
        }
        Status before = monitor.output("wait").status();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> monitor.setAnalyzer(PRECISE.with(TAIL)))
                .withMessageContaining("99th percentile of \"wait\"");
        assertThat(monitor.analyzer()).isSameAs(PRECISE);
        assertThat(monitor.output("wait").status()).isEqualTo(before).isEqualTo(Status.PRECISE);
    }

    @Test
    void aMonitorStoredInFormat1HasNoSketch() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("monitor-format-1.ser")) {
            Monitor stored = (Monitor) new ObjectInputStream(in).readObject();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> stored.setAnalyzer(stored.analyzer().with(TAIL)))
                    .withMessageContaining("recorded before it was asked for");
            assertThat(stored.analyze().outputs()).isNotEmpty();
        }
    }

    @Test
    void aMonitorThatKeepsEveryValueCanBeAskedLater() {
        Analyzer given = Analyzer.defaults().withWarmup(0);
        Monitor monitor = new Monitor(given);
        add(monitor, 3000);
        monitor.setAnalyzer(given.with(TAIL));
        add(monitor, 3000);

        double[] same = new double[6000];
        SplittableRandom again = new SplittableRandom(1);
        Arrays.setAll(same, i -> 1 - Math.log(1 - again.nextDouble()));
        assertThat(monitor.analyze().outputs().get(0).estimate(TAIL).value())
                .isEqualTo(given.with(TAIL)
                        .analyze(Series.tally("wait", same))
                        .estimate(TAIL)
                        .value());
    }

    @Test
    void aTerminatingMonitorNeverResetsNorCutsALongDayShort() {
        Monitor monitor = new Monitor(PRECISE.asTerminating());
        for (int day = 1; day <= 30; day++) {
            for (int i = 0; i < (day < 30 ? 200 : 2000); i++) {
                add(monitor, 1);
                assertThat(monitor.confirm()).isEqualTo(Status.COLLECTING);
                assertThat(monitor.output("wait").status()).isEqualTo(Status.COLLECTING);
            }
            assertThat(monitor.output("wait")
                            .latest()
                            .map(Analysis::replications)
                            .orElse(0))
                    .as("only whole days are analysed")
                    .isEqualTo(day - 1);
            monitor.endReplication();
            assertThat(monitor.confirm()).isIn(Status.COLLECTING, Status.PRECISE);
        }
        assertThat(monitor.status()).isEqualTo(Status.PRECISE);
    }

    @Test
    void twoTerminatingRunsThatAgreeAreNotEnough() {
        Monitor monitor = new Monitor(PRECISE.asTerminating());
        for (int day = 0; day < 2; day++) {
            monitor.tally("served").add(40);
            monitor.endReplication();
        }
        assertThat(monitor.confirm()).isEqualTo(Status.COLLECTING);
    }
}

package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.Series;

class WorkedExamplesTest {
    @Test
    void welchShrinksItsWindowAtTheStart() {
        Chart chart = Samples.chart(
                "welch:window=2", new double[] {0, 2, 10, 6, 7, 5, 2, 8}, new double[] {2, 4, 6, 10, 3, 5, 6, 8});

        assertThat(chart.lineNames()).containsExactly("moving average", "average");
        assertThat(chart.x()).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(chart.line("average")).containsExactly(1, 3, 8, 8, 5, 5);
        assertThat(chart.line("moving average")).containsExactly(new double[] {1, 4, 5, 5.8, 6, 6}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "welch",
                "time-series",
                "ensemble-average",
                "cumulative-mean",
                "deleted-cumulative-mean",
                "cusum",
                "ewma",
                "spc",
                "spc-tolerant",
                "spc-2002"
            })
    void aPlotOfARisingOutputNeverLevelsOut(String method) {
        double[] noise = Samples.autoregressive(2000, 0, new Random(5));

        assertThat(Samples.find(method, Samples.of(2000, i -> i / 50.0 + noise[i]))
                        .refusal())
                .isPresent();
    }

    @Test
    void conwayTakesTheLongestCutOfTheReplications() {
        double[] rising = {0, 0, 1, 4, 3, 5, 2, 6};
        double[] falling = {9, 3, 4, 2, 5, 1, 6, 3};

        assertThat(Samples.find("conway", falling).cut()).isEqualTo(1);
        assertThat(Samples.find("conway", rising, falling).cut()).isEqualTo(3);
        assertThat(Samples.find("conway-backward", falling).cut()).isEqualTo(2);
        assertThat(Samples.find("conway-backward", rising).cut()).isEqualTo(4);
    }

    @Test
    void crossingsCountsAgainstTheMeanSoFar() {
        // The mean of the first 4 is 3.75, which only 0 to 5 crosses; the mean of the first 5, 4.2, is crossed 3 times.
        double[] values = {0, 5, 6, 4, 6, 4, 6, 4, 6, 4};

        assertThat(Samples.find("crossings:crossings=3", values).cut()).isEqualTo(5);
    }

    @Test
    void crossingsLooksBeyondItsFirstThousandValues() {
        // Zeros, then 1, 0, 1 and so on: each value from the 3001st adds a crossing.
        assertThat(Samples.find("crossings", Samples.of(10_000, i -> i < 3000 ? 0 : (i + 1) % 2))
                        .cut())
                .isEqualTo(3025);
    }

    @Test
    void randomizationCountsEveryGroupWhileTheyAreFew() {
        // 1 of the 6 values lies as far out as 0; 1 of the 15 pairs as {0, 7}; 4 of the 20 triples as {0, 7, 9}.
        double[] p = Randomization.pValues(new double[] {0, 7, 9, 8, 10, 12}, 19, new Random(1));

        assertThat(p).containsExactly(new double[] {1 / 6.0, 1 / 15.0, 4 / 20.0}, within(1e-12));
    }

    @Test
    void randomizationNeverStopsAtAWildFirstBatchByTheLuckOfItsShuffles() {
        // Exactly 1 of 28 batches lies as far out as the first; 999 shuffles put that above 0.05 for some seeds.
        double[] values = Samples.of(28, i -> i == 0 ? 50 : i % 2);
        for (int seed = 0; seed < 300; seed++) {
            assertThat(Samples.find("randomization:seed=" + seed, values).cut()).isGreaterThan(1);
        }
    }

    @Test
    void randomizationStopsAtNoSplitThatCouldNotHaveFailed() {
        // The least p-value of one batch among 28 is 1/28, and that of 19 shuffles is 1/20.
        double[] values = Samples.of(28, i -> i < 2 ? 50 : i % 2);
        assertThat(Samples.find("randomization:alpha=0.01", values).cut()).isGreaterThan(2);
        assertThat(Samples.find("randomization:alpha=0.01,shuffles=19", values)
                        .refusal()
                        .orElseThrow())
                .contains("too few shuffles");
    }

    @Test
    void wasspRefusesAWarmupBeyondNineOfItsBatchesAndSaysWhy() {
        double[] noise = Samples.autoregressive(4096, 0, new Random(1));
        Finding within = Samples.find("wassp", Samples.of(4096, i -> noise[i] + Math.max(0, 96 - i)));
        Finding beyond = Samples.find("wassp", Samples.of(4096, i -> noise[i] + Math.max(0, 320 - i)));
        assertThat(within.refusal()).isEmpty();
        assertThat(within.cut()).isBetween(96, 9 * 16);
        assertThat(beyond.refusal().orElseThrow()).contains("29 times as long as its warm-up");
    }

    @Test
    void chaosEndsAWarmupThoughItsExponentNeverChangesSign() {
        double[] run = Samples.reference("rise")[0];
        double[] means = RunningMean.atEach(Steps.of(run));
        assertThat(Arrays.stream(means).skip(10).min().orElseThrow())
                .as("so every exponent from the tenth on is positive")
                .isGreaterThan(means[0]);
        Finding found = Samples.find("chaos-m1", run);
        assertThat(found.refusal()).isEmpty();
        assertThat(found.cut()).isBetween(90, 400);
    }

    @Test
    void randomizationCutsTheFirstGroupThatLooksLikeTheRest() {
        // Any k of 100 values hold the one outlier k times in 100, so p first exceeds 0.105 at k = 11.
        double[] values = Samples.of(100, i -> i == 0 ? 50 : 0);

        assertThat(Samples.find("randomization:alpha=0.105,shuffles=100000", values)
                        .cut())
                .isEqualTo(11);
    }

    @Test
    void autocorrelationKeepsItsUnitsOnALongRun() {
        // Twice the sum of 0.9 to the power k is 18.
        assertThat(Samples.find("autocorrelation", Samples.autoregressive(300_000, 0.9, new Random(2)))
                        .cut())
                .isBetween(16, 20);
    }

    @Test
    void relaxationWaitsUntilTheQueueIsWithinTwoPercent() {
        int cut =
                Samples.find("relaxation:load=0.81,service=1", new double[1000]).cut();

        assertThat(cut).as("4 / (1.4 * 0.1 * 0.1)").isEqualTo(286);
        assertThat(meanInSystem(0.81, cut)).isCloseTo(0.81 / 0.19, withinPercentage(2));
        assertThat(meanInSystem(0.81, 4 / (1.4 * 0.19 * 0.19)))
                .as("without the square root")
                .isLessThan(0.95 * 0.81 / 0.19);
        assertThat(Samples.find("relaxation:load=0.81,service=3,servers=2", new double[1000])
                        .cut())
                .isEqualTo(429);
        assertThat(Samples.find("relaxation:load=0.81,service=1,stages=4", new double[1000])
                        .cut())
                .isEqualTo(179);
    }

    /** Integrates the forward equations of an M/M/1 queue that starts empty and serves at rate 1. */
    private static double meanInSystem(double load, double time) {
        double step = 0.05;
        double[] chance = new double[150];
        chance[0] = 1;
        for (int tick = 0; tick < time / step; tick++) {
            double[] before = chance.clone();
            for (int n = 0; n + 1 < chance.length; n++) {
                double flow = step * (load * before[n] - before[n + 1]);
                chance[n] -= flow;
                chance[n + 1] += flow;
            }
        }
        return IntStream.range(0, chance.length).mapToDouble(n -> n * chance[n]).sum();
    }

    @Test
    void tocherCountsCyclesInClockUnits() {
        Series halfHourly = Series.timeWeighted("stock", Samples.of(1001, i -> i / 2.0), Samples.of(1001, i -> i % 48));

        assertThat(Analyzer.defaults()
                        .withMethod(Methods.named("tocher:cycle=24,cycles=3"))
                        .analyze(halfHourly)
                        .warmup()
                        .time())
                .hasValue(72);
        assertThat(Samples.find("tocher:cycle=24", new double[200]).cut()).isEqualTo(96);
        assertThat(Samples.find("tocher:cycle=24", new double[90]).refusal()).isPresent();
    }

    @Test
    void beckNeedsThreeTypicalValuesInARow() {
        double[] cycles = {0, 5, 1, 5, 6, 4, 9, 0, 4, 4, 4, 4, 4, 4, 0, 6, 6, 6, 6, 6, 6};

        assertThat(Samples.find("beck:cycle=7", cycles).cut()).isEqualTo(3);
        cycles[4] = 7;
        assertThat(Samples.find("beck:cycle=7", cycles).refusal()).isPresent();
        assertThat(Samples.find("beck:cycle=8", cycles).refusal().orElseThrow()).contains("3 whole cycles");
    }

    @Test
    void telephoneNetworkWaitsForTheCountToStopRising() {
        assertThat(Samples.find("telephone-network:window=10", Samples.of(200, i -> Math.min(i, 30) + i % 2))
                        .cut())
                .isEqualTo(30);
    }

    @Test
    void glynnAndIglehartCutAtTheFirstVisitToADrawnState() {
        // State 0 is first seen at once, 2 after one value and 1 after two; they fill 1, 49 and 50 of the 100 steps.
        double[] states = Samples.of(100, i -> i == 0 ? 0 : i == 99 ? 1 : 1 + i % 2);
        Random seeds = new Random(4);
        int[] counts = new int[3];
        for (int trial = 0; trial < 1000; trial++) {
            counts[
                    Samples.find("glynn-iglehart:seed=" + seeds.nextInt(1 << 30), states)
                            .cut()]++;
        }

        assertThat(counts[0]).isBetween(1, 25);
        assertThat(counts[1]).isBetween(440, 540);
        assertThat(Samples.find("glynn-iglehart", Samples.reference("rise")).notes())
                .hasSize(1);
    }

    @Test
    void kolmogorovSmirnovChancesAreExact() {
        assertThat(StepSamples.chanceOfGap(5, 5)).isCloseTo(2.0 / 252, within(1e-12));
        assertThat(StepSamples.chanceOfGap(20, 9)).as("scipy.stats.ks_2samp").isCloseTo(0.03354166, within(1e-8));
    }

    @Test
    void samplesDifferFromTheCriticalGapOn() {
        double[][] runs = new double[20][];
        Arrays.setAll(runs, r -> new double[] {r, r + 7.5, r + 8.5, r + 8});
        StepSamples samples = new StepSamples(Ensemble.of(runs), 0.05);

        assertThat(samples.differ(0, 1)).isFalse();
        assertThat(samples.differ(0, 2)).isTrue();
        assertThat(samples.differ(2, 0)).isTrue();
        assertThat(samples.differ(0, 3)).as("ties are no gap").isFalse();
    }
}

package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.settlesim.core.Samples.analyze;
import static org.settlesim.core.Samples.assertUsually;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.settlesim.core.internal.math.Moments;

/** Series on which a plain mean and interval would mislead. */
class MisleadingSeriesTest {
    @Test
    void aWeekOnTheClockIsFoundAndDoesNotWidenTheInterval() {
        PilotModel desk = PilotModel.HELP_DESK;
        Analysis analysis = Analyzer.defaults().analyze(desk.pilot(new SplittableRandom(1), 20, desk.usualLength));
        double[] means = analysis.perReplication().stream()
                .mapToDouble(ReplicationResult::mean)
                .toArray();

        assertThat(analysis.cycle()).hasValue(10080);
        assertThat(analysis.recommendedWarmup().orElseThrow().time()).hasValue(10080);
        assertThat(analysis.interval().orElseThrow().halfWidth())
                .isLessThan(1.4 * 2.09 * Moments.deviation(means) / Math.sqrt(20));
    }

    @Test
    void aCycleOnTheClockGivesTheSameAnswerWhateverIsKept() {
        Recorder summary = new Recorder(Kind.TALLY, Detail.SUMMARY);
        Recorder all = new Recorder(Kind.TALLY, Detail.EVERY_VALUE);
        PilotModel.HELP_DESK.run(new SplittableRandom(2), 105_000, (time, value) -> {
            summary.add(time, value);
            all.add(time, value);
        });
        Analysis analysis = Analyzer.defaults().analyze(summary.toSeries("wait"));

        assertThat(analysis.cycle()).isPresent();
        assertThat(Analyzer.defaults().analyze(all.toSeries("wait"))).hasToString(analysis.toString());
    }

    @Test
    void anUnfinishedCycleIsKeptOutOfTheMean() {
        // Ten and a half turns: the extra half would add 10 * 100 / pi / 1050 = 0.3 to the mean.
        assertUsually(seed -> Math.abs(analyze(Samples.noisy(
                                new SplittableRandom(seed), 1050, 0, step -> 10 * Math.sin(2 * Math.PI * step / 100)))
                        .mean())
                < 0.1);
    }

    @Test
    void aFewLongBurstsAreNotSteady() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] values = new double[20_000];
            for (int burst = 0; burst < 4; burst++) {
                int start = 1500 + 2000 * burst + random.nextInt(300);
                IntStream.range(start, start + 120).forEach(i -> values[i] = 1 + random.nextInt(8));
            }
            assertThat(analyze(values).verdict()).as("seed %d", seed).isEqualTo(Verdict.RUN_LONGER);
        }
    }

    @Test
    void eventsThatStopForGoodAreNotSteady() {
        SplittableRandom random = new SplittableRandom(1);
        Analysis analysis =
                analyze(Samples.formula(4000, i -> i > 300 && i < 2600 && random.nextInt(100) == 0 ? 1 : 0));

        assertThat(analysis.verdict()).isEqualTo(Verdict.RUN_LONGER);
    }

    @Test
    void aReplicationThatSettlesElsewhereIsNamed() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] runs = new double[8][];
        Arrays.setAll(runs, r -> Samples.noisy(random, 600, 0.5, step -> r == 5 ? 3 : 10));

        assertThat(analyze(runs).notes())
                .singleElement()
                .asString()
                .contains("replication 6 lies near 3", "the rest near ");
    }

    @Test
    void aLongExcursionOfAQueueIsNotAnotherLevel() {
        assertUsually(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] runs = new double[10][];
            Arrays.setAll(runs, r -> Samples.waits(random, 2000, 0.9, 0));
            return analyze(runs).notes().stream().noneMatch(note -> note.contains("The mean mixes"));
        });
    }

    @Test
    void theIntervalOfAShareStopsAtTheWhole() {
        for (int whole : new int[] {1, 100}) {
            Analysis analysis = analyze(Samples.formula(300, i -> i == 100 || i == 270 ? 0 : whole));

            assertThat(analysis.interval().orElseThrow().high()).isEqualTo(whole);
            assertThat(analysis.interval().orElseThrow().low()).isCloseTo(0.97 * whole, within(0.02 * whole));
        }
    }

    @Test
    void aStartThatRingsIsNotARunningAverage() {
        assertUsually(seed -> Analyzer.defaults()
                .analyze(PilotModel.RINGING_STOCK.pilot(new SplittableRandom(seed), 5, 730))
                .isSteady());
    }
}

package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.settlesim.core.Samples.assertUsually;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PercentileTest {
    private static final Statistic P95 = Statistic.percentile(95);

    private static Estimate estimate(Statistic statistic, Series series) {
        return Analyzer.defaults().with(statistic).analyze(series).estimate(statistic);
    }

    private static Series waits(int seed, int length) {
        return Series.tally("wait", Samples.waits(new SplittableRandom(seed), length, 0.8, 0));
    }

    /** The number in an M/M/1 system at load 0.8, which exceeds n for a share 0.8^(n + 1) of the time. */
    private static Series numberInSystem(Analyzer analyzer, int seed, int events) {
        SplittableRandom random = new SplittableRandom(seed);
        Recorder recorder = analyzer.recorder(Kind.TIME_WEIGHTED, Detail.SUMMARY);
        double time = 0;
        for (int event = 0, number = 0; event < events; event++) {
            recorder.add(time, number);
            double rate = number == 0 ? 0.8 : 1.8;
            time += random.nextExponential() / rate;
            number += random.nextDouble() * rate < 0.8 ? 1 : -1;
        }
        return recorder.toSeries("number");
    }

    @Test
    void intervalsHoldTheWaitsOfAQueue() {
        assertUsually(seed -> estimate(P95, waits(seed, 40_000))
                .interval()
                .filter(one -> one.contains(Math.log(0.8 / 0.05) / 0.2))
                .isPresent());
        assertUsually(seed -> estimate(Statistic.within(10), waits(seed, 40_000))
                .interval()
                .filter(one -> one.contains(1 - 0.8 * Math.exp(-2)))
                .isPresent());
    }

    @Test
    void aLevelWeighsByTimeAndGivesTheGeometricQueueLength() {
        Analyzer analyzer = Analyzer.defaults()
                .with(Statistic.percentile(15))
                .with(Statistic.percentile(55))
                .with(P95)
                .with(Statistic.within(0));
        List<Estimate> estimates =
                analyzer.analyze(numberInSystem(analyzer, 1, 4_000_000)).estimates();

        // By changes and not by time, a tenth of the values would be 0 and the first of these would be 1.
        assertThat(estimates.subList(0, 3)).map(Estimate::value).containsExactly(0.0, 3.0, 13.0);
        assertThat(estimates.get(0).interval().orElseThrow().halfWidth()).isZero();
        assertThat(estimates.get(3).value()).isCloseTo(0.2, within(0.005));
        assertUsually(seed -> analyzer.analyze(numberInSystem(analyzer, seed, 60_000))
                .estimate(P95)
                .interval()
                .filter(one -> one.contains(13))
                .isPresent());
    }

    @Test
    void isTheOrderStatisticWhileTheValuesAreFew() {
        double[] values = Samples.white(1, 3000);
        double[] sorted = Arrays.stream(values).sorted().toArray();

        assertThat(estimate(P95, Series.tally("y", values)).value()).isEqualTo(sorted[2849]);
        assertThat(estimate(Statistic.percentile(10), Series.tally("y", values)).value())
                .isEqualTo(sorted[299]);
    }

    @Test
    void isWithinTheStatedErrorForManyValuesAtAnyScale() {
        for (double offset : new double[] {0, -3, 1e8}) {
            double[] values = new SplittableRandom(1)
                    .doubles(500_000)
                    .map(u -> offset - Math.log(u))
                    .toArray();
            Analyzer analyzer = Analyzer.defaults().withWarmup(0).with(P95).with(Statistic.within(offset + 1));
            List<Estimate> estimates =
                    analyzer.analyze(Series.tally("y", values)).estimates();

            assertThat(estimates.get(0).value())
                    .isCloseTo(Arrays.stream(values).sorted().toArray()[474_999], within(0.003));
            assertThat(estimates.get(1).value())
                    .isCloseTo(
                            Arrays.stream(values).filter(y -> y <= offset + 1).count() / 5e5, within(1e-12));
        }
    }

    @Test
    void recordingAndReplayingGiveTheSameFigures() {
        Analyzer analyzer = Analyzer.defaults().with(P95).with(Statistic.within(4));
        double[] values = Samples.waits(new SplittableRandom(1), 50_000, 0.8, 50);
        Recorder recorder = analyzer.recorder(Kind.TALLY, Detail.SUMMARY);
        Arrays.stream(values).forEach(recorder::add);

        assertThat(analyzer.analyze(recorder.toSeries("wait")).estimates())
                .hasToString(analyzer.analyze(Series.tally("wait", values))
                        .estimates()
                        .toString());
    }

    @Test
    void tooFewVisitsToTheTailGiveALongerRunAndNoInterval() {
        Estimate rare = estimate(Statistic.percentile(99.5), waits(3, 3000));

        assertThat(rare.interval()).isEmpty();
        assertThat(rare.reason().orElseThrow()).contains("too few times", "run for about");
        assertThat(rare.suggestedLength().orElseThrow().observations()).isGreaterThan(10_000);
        assertThat(estimate(Statistic.within(1000), waits(3, 3000)).reason().orElseThrow())
                .startsWith("No value lies above");
    }

    @Test
    void aTailThatWarmsUpLaterIsCutLaterAndLengthensTheWarmup() {
        double[] noise = Samples.white(1, 20_000);
        Series spreading = Series.tally("y", Samples.formula(20_000, i -> noise[i] * Math.min(1, 0.2 + i / 5000.0)));
        Analysis analysis = Analyzer.defaults().with(P95).analyze(spreading);

        assertThat(Analyzer.defaults()
                        .analyze(spreading)
                        .recommendedWarmup()
                        .orElseThrow()
                        .observations())
                .isLessThan(1000);
        assertThat(analysis.recommendedWarmup().orElseThrow().observations()).isGreaterThan(4000);
        assertThat(analysis.estimate(P95).value())
                .isCloseTo(Arrays.stream(noise).skip(5000).sorted().toArray()[14_250], within(0.02));
        assertThat(Analyzer.defaults()
                        .withWarmup(10)
                        .with(P95)
                        .analyze(spreading)
                        .estimate(P95)
                        .reason()
                        .orElseThrow())
                .contains("warms up later");
    }

    @Test
    void aPrecisionHoldsForThePercentileToo() {
        Analyzer analyzer = Analyzer.defaults().withPrecision(Precision.relative(0.02));
        Series series = Series.tally(
                "y",
                new SplittableRandom(1).doubles(5000).map(u -> 5 - Math.log(u)).toArray());
        Analysis ofTail = analyzer.with(Statistic.percentile(99)).analyze(series);

        assertThat(analyzer.analyze(series).advice().orElseThrow().reached()).isTrue();
        assertThat(ofTail.advice().orElseThrow().reached()).isFalse();
        assertThat(ofTail.advice().orElseThrow().text()).contains("for the 99th percentile");
        assertThat(ofTail.plan().orElseThrow().length().observations())
                .isGreaterThan(5
                        * analyzer.analyze(series).plan().orElseThrow().length().observations());
    }

    @Test
    void anOutputThatIsNotSteadyGetsNoInterval() {
        Estimate estimate = estimate(P95, Series.tally("wait", Samples.waits(new SplittableRandom(1), 4000, 1.2, 0)));

        assertThat(estimate.interval()).isEmpty();
        assertThat(estimate.reason()).hasValue("The output is not steady.");
    }

    @Test
    void awkwardSeriesGiveAFigure() {
        Analyzer analyzer = Analyzer.defaults().with(P95).with(Statistic.within(3));
        for (Series series : List.of(
                Series.tally("one", new double[] {3}),
                Series.tally("constant", Samples.formula(500, i -> 3)),
                Series.timeWeighted("instant", new double[] {2}, new double[] {3}),
                Series.timeWeighted("held", new double[] {0, 100}, new double[] {3, 3}))) {
            assertThat(analyzer.analyze(series).estimates())
                    .as(series.name())
                    .map(Estimate::value)
                    .containsExactly(3.0, 1.0);
        }
    }

    @Test
    void refusesWhatCannotBeGiven() {
        Recorder sums = new Recorder(Kind.TALLY, Detail.SUMMARY);
        sums.add(1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Statistic.percentile(100))
                .withMessageContaining("below 100");
        assertThatIllegalArgumentException().isThrownBy(() -> Statistic.percentile(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> estimate(P95, sums.toSeries("wait")))
                .withMessageContainingAll("95th percentile", "\"wait\"", "Ask for it first");
    }

    @Test
    void areNamedInPlainWords() {
        assertThat(DoubleStream.of(1, 2, 3, 11, 21, 50, 99.1)
                        .mapToObj(p -> Statistic.percentile(p).toString().split(" ")[0]))
                .containsExactly("1st", "2nd", "3rd", "11th", "21st", "50th", "99.1th");
    }

    @Test
    void chartsShowTheDistributionAndTheCycle() {
        Chart shares =
                Analyzer.defaults().analyze(waits(1, 40_000)).distribution().orElseThrow();
        Chart day = Samples.analyze(Samples.noisy(new SplittableRandom(1), 2400, 0, step -> step % 24 == 6 ? 20 : 10))
                .cycleProfile()
                .orElseThrow();

        assertThat(shares.line("share")).isSorted().startsWith(0);
        assertThat(shares.line("share")[1]).isCloseTo(0.2, withinPercentage(10));
        assertThat(day.x()).hasSize(24);
        assertThat(day.line("mean")[5]).isCloseTo(20, within(0.5));
    }
}

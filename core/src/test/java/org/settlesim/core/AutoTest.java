package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Repeats seeded experiments whose truth is known. The bounds leave room for the sampling error of 150 runs. */
class AutoTest {
    private static final int RUNS = 150;

    private static List<Analysis> repeat(int replications, Function<SplittableRandom, double[]> process) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> Samples.analyze(Stream.generate(() -> process.apply(random))
                        .limit(replications)
                        .toArray(double[][]::new)))
                .limit(RUNS)
                .toList();
    }

    private static double share(List<Analysis> analyses, java.util.function.Predicate<Analysis> test) {
        return (double) analyses.stream().filter(test).count() / analyses.size();
    }

    private static void assertTrustworthy(List<Analysis> analyses, double truth) {
        List<Analysis> steady = analyses.stream().filter(Analysis::isSteady).toList();
        double error = Math.sqrt(analyses.stream()
                .mapToDouble(one -> Math.pow(one.mean() - truth, 2))
                .average()
                .orElseThrow());

        assertThat(share(analyses, Analysis::isSteady)).as("steady").isGreaterThan(0.9);
        assertThat(share(steady, one -> one.interval().orElseThrow().contains(truth)))
                .as("coverage")
                .isGreaterThan(0.88);
        assertThat(share(steady, one -> one.interval().orElseThrow().halfWidth() < 1.75 * 1.96 * error))
                .as("narrow")
                .isGreaterThan(0.5);
    }

    @Test
    void leavesAStationaryRunAlone() {
        List<Analysis> analyses = repeat(1, random -> Samples.noisy(random, 3000, 0.6, step -> 0));

        assertTrustworthy(analyses, 0);
        assertThat(share(analyses, one -> one.warmup().observations() == 0)).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({"1, 8000, 0", "1, 8000, 150", "3, 3000, 0", "12, 1500, 0"})
    void coversTheMeanOfABusyQueue(int replications, int length, int waiting) {
        assertTrustworthy(repeat(replications, random -> Samples.waits(random, length, 0.8, waiting)), 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void findsAWeakSlowTransient(int replications) {
        List<Analysis> analyses = repeat(
                replications, random -> Samples.noisy(random, 4000, 0.3, step -> -0.8 * Math.exp(-step / 300.0)));

        assertTrustworthy(analyses, 0);
        assertThat(share(analyses, one -> one.warmup().observations() > 300)).isGreaterThan(0.9);
    }

    @Test
    void isNotFooledBySpikes() {
        List<Analysis> analyses = repeat(
                1,
                random -> Samples.noisy(
                        random, 3000, 0, step -> (step < 100 ? -4 : 0) + (random.nextDouble() < 0.004 ? 50 : 0)));

        assertTrustworthy(analyses, 0.2);
        assertThat(share(
                        analyses,
                        one -> one.warmup().observations() > 90 && one.warmup().observations() < 200))
                .isGreaterThan(0.9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {7.3, 24, 168, 410})
    void isNotFooledByCycles(double period) {
        List<Analysis> analyses = repeat(
                1,
                random -> Samples.noisy(
                        random,
                        3000,
                        0.4,
                        step -> 4 * Math.sin(2 * Math.PI * step / period) - 5 * Math.exp(-step / 70.0)));

        assertTrustworthy(analyses, 0);
        assertThat(analyses)
                .allMatch(one -> !one.isSteady() || one.notes().toString().contains("cycle"));
    }

    @Test
    void coversAProportion() {
        assertTrustworthy(repeat(1, random -> Samples.formula(4000, i -> random.nextDouble() < 0.05 ? 1 : 0)), 0.05);
    }

    @Test
    void refusesWhatHasNotSettled() {
        List<Function<SplittableRandom, double[]>> unsettled = List.of(
                random -> Samples.waits(random, 3000, 1.1, 0),
                random -> Samples.noisy(random, 3000, 1, step -> 0),
                random -> Samples.noisy(random, 3000, 0.3, step -> step / 2000.0),
                random -> Samples.noisy(random, 3000, 0.3, step -> step > 2200 ? 1 : 0));

        assertThat(unsettled)
                .allSatisfy(process -> assertThat(share(repeat(1, process), Analysis::isSteady))
                        .isLessThan(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 19, 33})
    void aFewWeeksThatEveryReplicationSharesAreNotMistakenForPrecision(int days) {
        List<Analysis> analyses = repeat(
                6,
                random -> Samples.formula(
                        24 * days, i -> i % 168 < 120 && i % 24 / 8 == 1 ? 10 + 3 * random.nextGaussian() : 0));

        assertThat(share(
                        analyses,
                        one -> one.isSteady() && !one.interval().orElseThrow().contains(400 / 168.0)))
                .isLessThan(0.1);
    }

    @Test
    void refusesALateChangeInEveryReplication() {
        assertThat(share(
                        repeat(6, random -> Samples.noisy(random, 600, 0, step -> Math.max(0, step - 570))),
                        Analysis::isSteady))
                .isLessThan(0.1);
    }

    @Test
    void refusesADriftThatOnlyTheLongestReplicationShows() {
        double[] longest = Samples.noisy(new SplittableRandom(9), 3500, 0, step -> Math.max(0, step - 1500) / 500.0);

        assertThat(Samples.analyze(Samples.white(2, 1000), Samples.white(3, 1000), longest)
                        .verdict())
                .isEqualTo(Verdict.RUN_LONGER);
    }

    @Test
    void anEarlyBurstOfLateJobsIsNoWarmup() {
        double truth = 0.7 * Math.exp(-0.3 * 15);
        List<Analysis> analyses = repeat(
                1,
                random -> Arrays.stream(Samples.waits(random, 5000, 0.7, 0))
                        .map(wait -> wait > 15 ? 1 : 0)
                        .toArray());

        assertThat(share(analyses, one -> one.warmup().observations() > 0)).isLessThan(0.05);
        assertThat(share(
                        analyses,
                        one -> one.rawMean() > 0
                                && one.isSteady()
                                && !one.interval().orElseThrow().contains(truth)))
                .isLessThan(0.15);
    }

    @Test
    void fewReplicationsThatDisagreeWidenTheInterval() {
        Analysis analysis = Samples.analyze(
                Samples.white(1, 2000),
                Arrays.stream(Samples.white(2, 2000)).map(x -> x + 3).toArray());

        assertThat(analysis.interval().orElseThrow().halfWidth()).isGreaterThan(3);
    }

    @Test
    void saysWhetherAGivenWarmupIsEnough() {
        Series series = Series.tally("y", Samples.ramp(1, 2000));

        Analysis tooShort = Analyzer.defaults().withWarmup(100).analyze(series);

        assertThat(tooShort.verdict()).isEqualTo(Verdict.RUN_LONGER);
        assertThat(tooShort.reason())
                .contains(
                        "too short",
                        Samples.analyze(Samples.ramp(1, 2000))
                                .recommendedWarmup()
                                .orElseThrow()
                                .toString());
        Samples.assertUsually(seed -> Analyzer.defaults()
                .withWarmup(200)
                .analyze(Series.tally("y", Samples.ramp(seed, 2000)))
                .isSteady());
        assertThat(Analyzer.defaults().withWarmup(1500).analyze(series).verdict())
                .isEqualTo(Verdict.STEADY);
        assertThat(Analyzer.defaults().withWarmup(2500).analyze(series).verdict())
                .isEqualTo(Verdict.RUN_LONGER);
    }

    @Test
    void aGivenWarmupMayPassTheMiddleOfTheRun() {
        Series series = Series.tally(
                "y", Samples.noisy(new SplittableRandom(1), 3000, 0, step -> Math.min(0, (step - 2000) / 100.0)));

        assertThat(Analyzer.defaults().analyze(series).verdict()).isEqualTo(Verdict.RUN_LONGER);
        assertThat(Analyzer.defaults().withWarmup(2100).analyze(series).verdict())
                .isEqualTo(Verdict.STEADY);
    }
}

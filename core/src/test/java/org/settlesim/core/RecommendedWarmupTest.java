package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.settlesim.core.Samples.analyze;
import static org.settlesim.core.Samples.assertUsually;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RecommendedWarmupTest {
    private static long observations(Analysis analysis) {
        return analysis.recommendedWarmup().map(Span::observations).orElse(-1L);
    }

    private static Analysis queue(int seed, int length) {
        return analyze(Samples.waits(new SplittableRandom(seed), length, 0.8, 0));
    }

    @Test
    void independentValuesNeedNone() {
        assertUsually(seed -> observations(analyze(Samples.white(seed, 2000))) == 0);
        assertUsually(seed -> observations(analyze(Samples.white(seed, 50_000))) == 0);
    }

    @Test
    void aHandfulOfValuesCannotShowThatNoneIsNeeded() {
        assertThat(observations(analyze(Samples.white(1, 40)))).isPositive();
    }

    @Test
    void aQueueThatStartsEmptyNeedsOneThoughNothingIsCut() {
        Analysis analysis = queue(3, 10_000);

        assertThat(analysis.warmup().observations()).isZero();
        assertThat(observations(analysis)).isIn(200L, 250L, 300L, 400L, 500L);
        assertThat(analysis.reason()).doesNotContain("from the start");
    }

    @Test
    void memoryShorterThanASliceIsStillSeen() {
        Analysis analysis = analyze(Samples.noisy(new SplittableRandom(1), 4_000_000, 0.8, step -> 0));

        assertThat(observations(analysis)).isBetween(20L, 200L);
    }

    @Test
    void aTenTimesLongerPilotDoesNotAskForTenTimesAsMuch() {
        assertThat(observations(queue(1, 1_000_000))).isLessThan(3 * observations(queue(1, 100_000)));
    }

    @Test
    void oneChanceCutDoesNotSetTheWarmupOfManyOutputs() {
        List<Series> outputs = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            outputs.add(Series.tally("noise " + i, Samples.white(i, 2000)));
        }
        Results noise = Analyzer.defaults().analyze(outputs);
        outputs.add(
                Series.tally("real", Samples.noisy(new SplittableRandom(0), 2000, 0, step -> step < 300 ? 0.7 : 0)));
        Results mixed = Analyzer.defaults().analyze(outputs);

        assertThat(noise.outputs())
                .anyMatch(one -> one.isSteady() && one.warmup().observations() > 100);
        assertThat(noise.warmup().orElseThrow().observations()).isLessThanOrEqualTo(100);
        assertThat(mixed.warmup().orElseThrow().observations()).isBetween(300L, 800L);
        assertThat(mixed.warmup()).isEqualTo(mixed.outputs().get(200).recommendedWarmup());
    }

    @Test
    void aDoubtfulCutIsCoveredButNotMultiplied() {
        Random random = new Random(47);
        Analysis noise = analyze(Samples.formula(3000, i -> random.nextGaussian()));

        assertThat(noise.warmup().observations()).isGreaterThan(1000);
        assertThat(observations(noise)).isBetween(noise.warmup().observations(), 1500L);
    }

    @Test
    void aGivenWarmupStandsIfItIsEnoughAndIsCalledShortIfNot() {
        Series waits = queue(3, 10_000).series();
        Analysis brief = Analyzer.defaults().withWarmup(10).analyze(waits);
        Analysis ample = Analyzer.defaults().withWarmup(1234).analyze(waits);

        assertThat(brief.warmup().observations()).isEqualTo(10);
        assertThat(observations(brief)).isEqualTo(observations(queue(3, 10_000)));
        assertThat(brief.notes()).anyMatch(note -> note.contains("well short"));
        assertThat(observations(ample)).isEqualTo(1234);
        assertThat(ample.notes()).isEmpty();
    }

    @Test
    void aNamedMethodKeepsItsCutAndGetsASafeWarmup() {
        Analysis analysis = Analyzer.defaults()
                .withMethod(Mser.batchedBy(5))
                .analyze(queue(3, 10_000).series());

        assertThat(analysis.warmup().observations()).isLessThan(100);
        assertThat(observations(analysis)).isGreaterThanOrEqualTo(200);
    }

    @Test
    void aRecordThatStartsLateCountsFromItsStart() {
        double[] times = Samples.formula(10_000, i -> 1e6 + 0.37 + i);
        Series late = Series.tally("wait", times, Samples.waits(new SplittableRandom(3), 10_000, 0.8, 0));

        assertThat(Analyzer.defaults()
                        .analyze(late)
                        .recommendedWarmup()
                        .orElseThrow()
                        .time()
                        .orElseThrow())
                .isIn(1_000_300.0, 1_000_400.0, 1_000_500.0);
    }

    @Test
    void aLateFirstValueIsWaitedForBeforeTheWarmupAndTheRun() {
        double[] times = Samples.formula(10_000, i -> 900 + i);
        Analysis analysis = Analyzer.defaults()
                .withPrecision(Precision.relative(0.05))
                .analyze(Series.tally("wait", times, Samples.waits(new SplittableRandom(3), 10_000, 0.8, 0)));
        Analysis noise = Analyzer.defaults()
                .withPrecision(Precision.absolute(1))
                .analyze(Series.tally("y", times, Samples.white(1, 10_000)));

        assertThat(analysis.recommendedWarmup().orElseThrow().observations()).isGreaterThanOrEqualTo(200);
        assertThat(noise.plan().orElseThrow().length().observations()).isGreaterThanOrEqualTo(100);
    }

    @Test
    void aCycleOfJustOverThreeTurnsStillFillsThePlan() {
        double[] values =
                Samples.noisy(new SplittableRandom(1), 1300, 0, day -> 10 + 5 * Math.sin(2 * Math.PI * day / 365));
        RunPlan plan = Analyzer.defaults()
                .withPrecision(Precision.relative(0.05))
                .analyze(Series.tally("y", values))
                .plan()
                .orElseThrow();

        assertThat((plan.length().observations() - plan.warmup().observations()) % 365)
                .isZero();
    }

    @Test
    void skewedShortRunsAreNotTakenForLevelsOfTheirOwn() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] runs = new double[100][];
        Arrays.setAll(runs, r -> Samples.waits(random, 500, 0.8, 0));
        Analysis analysis =
                Analyzer.defaults().withPrecision(Precision.relative(0.05)).analyze(Samples.replications(runs));

        assertThat(analysis.plan().orElseThrow().replications()).isLessThanOrEqualTo(30);
        assertThat(analysis.notes()).noneMatch(note -> note.contains("The mean mixes"));
    }

    @Test
    void theTopPlanServesEveryOutputAndLeavesWholeCycles() {
        SplittableRandom random = new SplittableRandom(1);
        Results results = Analyzer.defaults()
                .withPrecision(Precision.relative(0.02))
                .analyze(List.of(
                        PilotModel.HELP_DESK.pilot(random, 5, PilotModel.HELP_DESK.usualLength),
                        PilotModel.OVERFULL_QUEUE.pilot(random, 5, PilotModel.HELP_DESK.usualLength)));
        RunPlan plan = results.plan().orElseThrow();
        double collected =
                plan.length().time().orElseThrow() - plan.warmup().time().orElseThrow();

        assertThat(plan.warmup()).isEqualTo(results.warmup().orElseThrow());
        assertThat(collected % 10080).isZero();
        for (Analysis output : results.outputs()) {
            RunPlan own = output.plan().orElseThrow();
            assertThat(collected * plan.replications())
                    .isGreaterThan(0.85
                            * own.replications()
                            * (own.length().time().orElseThrow()
                                    - own.warmup().time().orElseThrow()));
        }
    }

    @Test
    void aCostlyWarmupGivesFewerAndLongerRuns() {
        Analyzer analyzer = Analyzer.defaults().withPrecision(Precision.absolute(0.02));
        double[] late = Samples.noisy(new SplittableRandom(1), 4000, 0, step -> step < 1000 ? 5 : 0);

        assertThat(analyzer.analyze(Series.tally("y", late))
                        .plan()
                        .orElseThrow()
                        .replications())
                .isEqualTo(10);
        assertThat(analyzer.analyze(Series.tally("y", Samples.white(1, 4000)))
                        .plan()
                        .orElseThrow()
                        .replications())
                .isEqualTo(30);
    }

    @Test
    void replicationsWithLevelsOfTheirOwnGetMoreReplicationsAndNoLongWarmup() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] runs = new double[10][];
        Arrays.setAll(runs, r -> Samples.noisy(random, 1000, 0.5, step -> 10 + r % 5));
        Analysis analysis =
                Analyzer.defaults().withPrecision(Precision.absolute(0.2)).analyze(Samples.replications(runs));

        assertThat(analysis.plan().orElseThrow().replications()).isGreaterThan(200);
        assertThat(observations(analysis)).isLessThan(100);
    }

    @Test
    void thereIsNoPlanWithoutAPrecisionThatCanBeReached() {
        Series aroundZero = Series.tally("y", Samples.white(1, 2000));

        assertThat(Analyzer.defaults().analyze(aroundZero).plan()).isEmpty();
        assertThat(Analyzer.defaults()
                        .withPrecision(Precision.relative(0.05))
                        .analyze(aroundZero)
                        .plan())
                .isEmpty();
    }
}

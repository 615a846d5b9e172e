package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares three scenarios of five replications whose means are known. With {@code -Dsettle.trials=200} it tries every
 * model, and prints the figures of docs/accuracy.md.
 */
class DifferenceTrialTest {
    private static final int TRIALS = Integer.getInteger("settle.trials", 30);

    static List<KnownModel> models() {
        return System.getProperty("settle.trials") != null ? List.of(KnownModel.values()) : List.of(KnownModel.LINE);
    }

    @ParameterizedTest
    @MethodSource("models")
    void scenariosThatShareSeeds(KnownModel model) {
        compare(model, new double[] {1, 0.98, 0.96}, true);
    }

    @ParameterizedTest
    @MethodSource("models")
    void equalScenariosWithTheirOwnSeeds(KnownModel model) {
        compare(model, new double[] {1, 1, 1}, false);
    }

    /** A trial is covered if both differences are. The last scenario is truly the lowest, or as low as any. */
    private static void compare(KnownModel model, double[] scales, boolean shared) {
        Analyzer analyzer = Analyzer.defaults();
        SplittableRandom seeds = new SplittableRandom(2L * model.ordinal() + (shared ? 1 : 0));
        String name = model + (shared ? " shared seeds" : " own seeds");
        Coverage score = new Coverage(name);
        int ranked = 0;
        int lowestKept = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            long common = seeds.nextLong();
            List<Scenario> scenarios = IntStream.range(0, scales.length)
                    .mapToObj(i -> Scenario.of(
                            "s" + i, List.of(model.series(analyzer, shared ? common : seeds.nextLong(), scales[i], 5))))
                    .toList();
            Ranking ranking =
                    analyzer.compare(scenarios).outputs().get(0).rankings().get(0);
            List<Difference> both = ranking.differences();
            double[] truths = {model.mean(scales[1]) - model.mean(1), model.mean(scales[2]) - model.mean(1)};
            boolean given = both.stream().allMatch(one -> one.interval().isPresent());
            boolean holds = given
                    && IntStream.range(0, 2)
                            .allMatch(i -> both.get(i).interval().orElseThrow().contains(truths[i]));
            score.add(both.get(1).value() - truths[1], given ? both.get(1).interval() : Optional.empty(), holds);
            ranked += given ? 1 : 0;
            lowestKept += given && ranking.couldBeLowest().contains("s2") ? 1 : 0;
        }
        System.out.println(name + ": the lowest was a candidate in " + lowestKept + " of " + ranked);
        score.check();
        assertThat(score.shareGiven()).isGreaterThan(0.5);
        assertThat((double) lowestKept / ranked).isGreaterThanOrEqualTo(Coverage.floor(0.95, ranked));
    }
}

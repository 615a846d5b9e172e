package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds percentiles and shares against their formulas. With {@code -Dsettle.trials=200} it tries every model, and prints
 * the figures of docs/accuracy.md.
 */
class PercentileTrialTest {
    private static final int TRIALS = Integer.getInteger("settle.trials", 30);

    static List<KnownModel> models() {
        return System.getProperty("settle.trials") != null
                ? List.of(KnownModel.values())
                : List.of(KnownModel.POOL, KnownModel.WARD);
    }

    @ParameterizedTest
    @MethodSource("models")
    void intervalsHoldTheTruth(KnownModel model) {
        double limit = model.quantile(0.8);
        List<Statistic> statistics =
                List.of(Statistic.percentile(50), Statistic.percentile(95), Statistic.within(limit));
        double[] truths = {model.quantile(0.5), model.quantile(0.95), model.shareUpTo(limit)};
        Analyzer analyzer = Analyzer.defaults()
                .with(statistics.get(0))
                .with(statistics.get(1))
                .with(statistics.get(2));
        SplittableRandom seeds = new SplittableRandom(model.ordinal());
        for (int replications : new int[] {1, 10}) {
            List<Coverage> scores = statistics.stream()
                    .map(statistic -> new Coverage(model + " x" + replications + " " + statistic))
                    .toList();
            for (int trial = 0; trial < TRIALS; trial++) {
                Analysis analysis = analyzer.analyze(model.series(analyzer, seeds.nextLong(), 1, replications));
                for (int i = 0; i < truths.length; i++) {
                    Estimate estimate = analysis.estimates().get(i);
                    double truth = truths[i];
                    boolean holds = estimate.interval()
                            .filter(one -> one.contains(truth))
                            .isPresent();
                    scores.get(i).add(estimate.value() - truth, estimate.interval(), holds);
                }
            }
            scores.forEach(Coverage::check);
            assertThat(scores).allMatch(score -> score.shareGiven() > 0.5);
        }
    }
}

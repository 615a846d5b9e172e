package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.internal.math.TailProbabilities;

class BiasTestsTest {
    private static final int TRIALS = 1000;
    private static final int LENGTH = 4000;

    /** The law of a ratio of two peaks is a poor fit until a run is thousands of times as long as its memory. */
    private static final Set<String> PEAK_RATIOS = Set.of("schruben-modified", "batch-maximum");

    static Stream<String> tests() {
        return Stream.concat(
                Methods.list().stream()
                        .filter(entry -> entry.family().equals("bias test"))
                        .map(MethodEntry::name),
                Stream.of("heidelberger-welch", "rank:batches=50"));
    }

    @Test
    void falseAlarmsComeAtTheDocumentedRates() {
        Random random = new Random(7);
        Map<String, Double> independent = falseAlarms("independent", () -> Samples.autoregressive(LENGTH, 0, random));
        Map<String, Double> correlated = falseAlarms("AR(1)", () -> Samples.autoregressive(LENGTH, 0.9, random));
        Map<String, Double> queue = falseAlarms("M/M/1", () -> Samples.waits(LENGTH, random));

        assertThat(correlated.remove("rank"))
                .as("it assumes independent values")
                .isGreaterThan(90);
        assertThat(queue.remove("rank")).isGreaterThan(90);
        // 7.5 is 3.6 standard errors above 5. Bounding the two sides together makes some tests cautious.
        assertThat(independent)
                .allSatisfy((name, percent) -> assertThat(percent).as(name).isBetween(1.5, 7.5));
        assertThat(correlated)
                .allSatisfy((name, percent) ->
                        assertThat(percent).as(name).isBetween(1.5, PEAK_RATIOS.contains(name) ? 15 : 7.5));
        assertThat(queue)
                .allSatisfy((name, percent) -> assertThat(percent).as(name).isBetween(5.0, 35.0));
    }

    private static Map<String, Double> falseAlarms(String process, Supplier<double[]> stationary) {
        List<WarmupMethod> tests = tests().map(Methods::named).toList();
        Map<String, Double> percent = new LinkedHashMap<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            Ensemble run = Ensemble.of(stationary.get());
            tests.forEach(test ->
                    percent.merge(test.name(), test.check(run, 0).refusal().isPresent() ? 1.0 : 0, Double::sum));
        }
        percent.replaceAll((name, alarms) -> 100 * alarms / TRIALS);
        System.out.println("False alarms in percent, " + process + ": " + percent);
        return percent;
    }

    @ParameterizedTest
    @MethodSource("tests")
    void checksAGivenWarmup(String name) {
        for (int sign : new int[] {-1, 1}) {
            double[] noise = Samples.autoregressive(2000, 0, new Random(3));
            Ensemble data = Ensemble.of(Samples.of(2000, i -> noise[i] + sign * Math.max(0, 20 - i / 30.0)));

            Finding tooShort = Methods.named(name).check(data, 100);
            Finding enough = Methods.named(name).check(data, 600);

            assertThat(tooShort.refusal()).contains("The test still finds initial bias after this warm-up.");
            assertThat(tooShort.pValue().orElseThrow()).isLessThan(0.01);
            assertThat(tooShort.cut()).isEqualTo(100);
            assertThat(enough.refusal()).isEmpty();
            assertThat(enough.pValue().orElseThrow()).isGreaterThan(0.05);
            assertThat(Methods.named(name).check(data, 1990).refusal().orElseThrow())
                    .startsWith("Too few values");
        }
    }

    @Test
    void theRankTestCutsAShortHighStep() {
        Random random = new Random(1);
        for (int run = 0; run < 100; run++) {
            Finding found = Samples.find("rank", Samples.of(1000, i -> (i < 80 ? 1000 : 0) + random.nextGaussian()));
            assertThat(found.cut()).isGreaterThanOrEqualTo(50);
        }
    }

    @Test
    void theRankTestSaysThatItRejectsCorrelatedValues() {
        double[] correlated = Samples.autoregressive(LENGTH, 0.9, new Random(1));
        assertThat(Methods.named("rank").check(Ensemble.of(correlated), 0).notes())
                .singleElement()
                .asString()
                .contains("rank:batches=50");
        assertThat(Samples.find("rank", Samples.of(1000, i -> i)).notes()).hasSize(1);
        assertThat(Samples.find("rank:batches=50", Samples.of(1000, i -> i)).notes())
                .isEmpty();
    }

    @Test
    void theRankTestFollowsTheSurveysFormula() {
        // The ranks of 1 to 20 give c = 10 * 10, and tied halves give the same.
        double p = 2 * Math.exp(-6.0 * 100 * 100 / (20 * 20 * 21));
        for (double[] values : List.of(Samples.of(20, i -> i), Samples.of(20, i -> i < 10 ? 0.1 : 0.3))) {
            assertThat(Methods.named("rank")
                            .check(Ensemble.of(values), 0)
                            .pValue()
                            .orElseThrow())
                    .isCloseTo(p, within(1e-12));
        }
    }

    @Test
    void givesUpAtHalfTheRun() {
        Finding found = Samples.find("schruben-optimal", Samples.of(1000, i -> i));

        assertThat(found.refusal()).contains("The test still finds initial bias with half of the run deleted.");
        assertThat(found.cut()).isEqualTo(500);
    }

    @Test
    void theHybridsTestsHaveTheirStatedSize() {
        Random random = new Random(7);
        List<double[]> runs = Stream.generate(() -> Samples.autoregressive(400, 0, random))
                .limit(TRIALS)
                .toList();

        assertThat(runs.stream()
                        .filter(run -> ScaleInvariant.pValue(Steps.of(run), 0, 400) <= 0.05)
                        .count())
                .isBetween(25L, 75L);
        assertThat(runs.stream()
                        .filter(run -> SchrubenOptimal.pValue(Steps.of(run), LongRunVariance.bySpectrum(Steps.of(run)))
                                <= 0.05)
                        .count())
                .isBetween(25L, 75L);
    }

    @Test
    void cramerVonMisesMatchesAndersonAndDarlingsTable() {
        assertThat(TailProbabilities.cramerVonMises(0.34730)).isCloseTo(0.10, within(1e-4));
        assertThat(TailProbabilities.cramerVonMises(0.46136)).isCloseTo(0.05, within(1e-4));
        assertThat(TailProbabilities.cramerVonMises(0.74346)).isCloseTo(0.01, within(1e-4));
    }
}

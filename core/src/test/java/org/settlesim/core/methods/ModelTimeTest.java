package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Detail;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.Series;
import org.settlesim.core.WarmupMethod;

/** An evenly spaced clock tells a method nothing new about a tally. */
class ModelTimeTest {
    private static Analysis analyze(String method, Series series) {
        return Analyzer.defaults().withMethod(Methods.named(method)).analyze(series);
    }

    private static Series clocked(double[] values, double first, double gap) {
        return Series.tally("clocked", Samples.of(values.length, i -> first + i * gap), values);
    }

    private static List<Object> answer(String method, Series series) {
        Analysis analysis = analyze(method, series);
        return List.of(analysis.warmup().observations(), analysis.refusal().isPresent());
    }

    static Stream<String> everyName() {
        return Samples.everyName().stream();
    }

    @ParameterizedTest
    @MethodSource("everyName")
    void everyMethodCutsTheSameWithAndWithoutAClock(String method) {
        List<double[]> runs = List.of(Samples.reference("rise"));
        Series plain =
                Series.join(runs.stream().map(run -> Series.tally("plain", run)).toList());
        for (int first = 0; first <= 1; first++) {
            int start = first;
            Series hourly =
                    Series.join(runs.stream().map(run -> clocked(run, start, 1)).toList());
            assertThat(answer(method, hourly)).isEqualTo(answer(method, plain));
        }
    }

    @Test
    void tocherDeletesWholeCycles() {
        double[] values = Samples.reference("rise")[0];
        assertThat(analyze("tocher:cycle=24,cycles=3", clocked(values, 1, 1))
                        .warmup()
                        .time())
                .hasValue(72);
        assertThat(analyze("tocher:cycle=24,cycles=3", clocked(values, 0.1, 0.1))
                        .warmup()
                        .observations())
                .isEqualTo(720);
    }

    @Test
    void beckComparesTheSameHoursToTheEndOfTheRun() {
        // The first 12 hours match no later day's, but a period that is out by one in 2400 pairs them with other hours.
        double[] days = Samples.of(2400, i -> i < 12 ? 10.5 + i : 10 + i % 24);
        assertThat(answer("beck:cycle=24", Series.tally("plain", days))).containsExactly(12L, false);
        assertThat(answer("beck:cycle=24", clocked(days, 1, 1))).containsExactly(12L, false);
        assertThat(answer("beck:cycle=6", clocked(days, 0.25, 0.25))).containsExactly(12L, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 50_001})
    void aStepOfTheSummaryIsAWholeNumberOfGaps(int length) {
        double[] values = Samples.of(length, i -> i % 7);
        assertThat(summaryStep(clocked(values, 0.5, 0.5)))
                .isCloseTo(0.5 * summaryStep(Series.tally("plain", values)), within(1e-9));
    }

    private static double summaryStep(Series series) {
        double[] seen = {Double.NaN};
        Analyzer.defaults()
                .withMethod(new WarmupMethod() {
                    @Override
                    public String name() {
                        return "probe";
                    }

                    @Override
                    public Detail detail() {
                        return Detail.SUMMARY;
                    }

                    @Override
                    public Finding find(Ensemble data) {
                        seen[0] = data.stepLength();
                        return Finding.cutAt(0);
                    }
                })
                .analyze(series);
        return seen[0];
    }
}

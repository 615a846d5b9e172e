package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.internal.series.RawSpan;

class SeriesTest {
    @Test
    void aGivenWarmupIsExactWithoutTheRawValues() {
        double[] times = Samples.irregularTimes(1, 50_000);
        double[] values = Samples.ramp(1, 50_000);
        for (double warmup : new double[] {0, 0.1, 777.7, times[1000], 1e6}) {
            for (int way = 0; way < 3; way++) {
                Analyzer analyzer = Analyzer.defaults().withWarmup(warmup);
                List<Analysis> both = new ArrayList<>();
                for (Detail detail : Detail.values()) {
                    Recorder recorder = analyzer.recorder(way == 0 ? Kind.TIME_WEIGHTED : Kind.TALLY, detail);
                    for (int i = 0; i < values.length; i++) {
                        if (way == 2) {
                            recorder.add(values[i]);
                        } else {
                            recorder.add(times[i], values[i]);
                        }
                    }
                    both.add(analyzer.analyze(recorder.toSeries("y")));
                }

                assertThat(both.get(0).mean()).isCloseTo(both.get(1).mean(), within(1e-12));
                assertThat(both.get(0).perReplication().get(0).warmup())
                        .isEqualTo(both.get(1).perReplication().get(0).warmup());
                assertThat(both.get(0).notes()).isEqualTo(both.get(1).notes());
            }
        }
    }

    @Test
    void notesSurviveJoiningAndReachTheAnalysis() {
        Series part = Series.tally("wait", Samples.white(1, 200)).withNote("Some never left.");
        Series joined = Series.join(
                List.of(part, Series.tally("wait", Samples.white(2, 200)).withNote("Some never left.")));

        assertThat(Analyzer.defaults().analyze(joined.withName("other")).notes())
                .containsExactly("Some never left.");
    }

    @Test
    void aRepeatedShareIsADuplicateButRareEventsCanMatchByChance() {
        double[] share = Arrays.stream(Samples.white(1, 200))
                .map(value -> value > 0 ? 1 : 0)
                .toArray();
        double[] rare = Samples.formula(200, i -> i == 50 ? 1 : 0);

        Series series = Samples.replications(rare, share, rare, share);

        assertThat(series.duplicateOf(1)).isEmpty();
        assertThat(series.duplicateOf(2)).isEmpty();
        assertThat(series.duplicateOf(3)).hasValue(1);
    }

    private static double directMean(double[] times, double[] levels, double from) {
        double area = 0;
        for (int i = 0; i + 1 < times.length; i++) {
            area += levels[i] * Math.max(0, times[i + 1] - Math.max(from, times[i]));
        }
        return area / (times[times.length - 1] - Math.max(from, times[0]));
    }

    @Test
    void theLevelInForceCarriesOverTheCut() {
        Series level = Series.timeWeighted("wip", new double[] {0, 2, 10, 12}, new double[] {1, 5, 2, 9});

        Analysis analysis = Analyzer.defaults().withWarmup(4).analyze(level);

        assertThat(analysis.rawMean()).isCloseTo((2 * 1 + 8 * 5 + 2 * 2) / 12.0, within(1e-12));
        assertThat(analysis.mean()).isCloseTo((6 * 5 + 2 * 2) / 8.0, within(1e-12));
        assertThat(analysis.warmup()).isEqualTo(new Span(new RawSpan(2, OptionalDouble.of(4))));
        List<Double> kept = new ArrayList<>();
        analysis.forEachKept((replication, time, value) -> kept.addAll(List.of(time, value)));
        assertThat(kept).containsExactly(4.0, 5.0, 10.0, 2.0, 12.0, 9.0);
    }

    @Property(seed = "1", tries = 40)
    void meansAreExactAfterAnyCut(@ForAll long seed, @ForAll @IntRange(min = 50, max = 20_000) int length) {
        double[] times = Samples.irregularTimes(seed, length);
        double[] values = Samples.ramp(seed, length);
        double cut = new SplittableRandom(seed).nextDouble(0.9) * times[length - 1];
        long deleted = Arrays.stream(times).filter(time -> time <= cut).count();
        Analyzer analyzer = Analyzer.defaults().withWarmup(cut);

        assertThat(analyzer.analyze(Series.timeWeighted("y", times, values)).mean())
                .isCloseTo(directMean(times, values, cut), within(1e-9));
        assertThat(analyzer.analyze(Series.tally("y", times, values)).mean())
                .isCloseTo(Samples.mean(values, deleted), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void autoGivesTheSameAnswerFromTheSummaryAlone(Kind kind) {
        double[] times = Samples.irregularTimes(1, 50_001);
        double[] values = Samples.ramp(1, times.length);
        List<Analysis> analyses = new ArrayList<>();
        for (Detail detail : Detail.values()) {
            Recorder recorder = new Recorder(kind, detail);
            IntStream.range(0, times.length).forEach(i -> recorder.add(times[i], values[i]));
            analyses.add(Analyzer.defaults().analyze(recorder.toSeries("y")));
        }
        Analysis summary = analyses.get(0);

        assertThat(summary.warmup().observations()).isBetween(170L, 300L);
        assertThat(summary.warmup()).isEqualTo(analyses.get(1).warmup());
        assertThat(summary.interval()).isPresent().isEqualTo(analyses.get(1).interval());
        double exact = kind == Kind.TALLY
                ? Samples.mean(values, summary.warmup().observations())
                : directMean(times, values, summary.warmup().time().orElseThrow());
        assertThat(summary.mean()).isCloseTo(exact, within(1e-10));
    }

    @Test
    void anArrayGivesExactlyWhatItsValuesGiveOneByOne() {
        double[] values = Samples.ramp(1, 70_001);
        Recorder recorder = new Recorder(Kind.TALLY, Detail.SUMMARY);
        Arrays.stream(values).forEach(recorder::add);

        assertThat(Analyzer.defaults().analyze(recorder.toSeries("y")))
                .hasToString(Samples.analyze(values).toString());
        assertThat(Series.tally("y", values).runs.longest().slices.means())
                .isEqualTo(recorder.recording.slices().means());
    }

    @Test
    void joiningInStagesEqualsJoiningAtOnceAndStaysBounded() {
        List<Series> parts = IntStream.range(0, 150)
                .mapToObj(seed -> Series.tally("y", Samples.ramp(seed, 3001)))
                .toList();
        Series staged = parts.stream()
                .reduce((some, next) -> Series.join(List.of(some, next)))
                .orElseThrow();

        assertThat(Analyzer.defaults().analyze(staged))
                .hasToString(Analyzer.defaults().analyze(Series.join(parts)).toString());
        assertThat(staged.runs.all.stream().mapToInt(one -> one.slices.full()).sum())
                .isLessThanOrEqualTo(1 << 17);
    }

    @Test
    void aRecordThatStartsLateKeepsTheWarmupItAlreadyHad() {
        double[] flat = Samples.formula(100, i -> 3);
        Series late = Series.tally("y", Samples.formula(100, i -> 500 + i), flat);
        Series prompt = Series.tally("y", Samples.formula(100, i -> 1 + i), flat);

        assertThat(Analyzer.defaults().analyze(late).warmup())
                .isEqualTo(new Span(new RawSpan(0, OptionalDouble.of(500))));
        assertThat(Analyzer.defaults()
                        .analyze(Series.join(List.of(late, prompt)))
                        .warmup())
                .isEqualTo(new Span(new RawSpan(0, OptionalDouble.of(0))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClockThatRunsOnAcrossReplicationsChangesNothing(boolean given) {
        Analyzer analyzer = given ? Analyzer.defaults().withWarmup(250) : Analyzer.defaults();
        List<String> answers = new ArrayList<>();
        for (int gap : new int[] {0, 1000}) {
            answers.add(analyzer.analyze(Series.join(IntStream.range(0, 3)
                            .mapToObj(run -> Series.timeWeighted(
                                    "y", Samples.formula(1000, i -> run * gap + i), Samples.ramp(run + 2, 1000)))
                            .toList()))
                    .toString());
        }

        assertThat(answers.get(1)).isEqualTo(answers.get(0)).contains("steady");
    }

    @Test
    void aForecastOnALargeClockIsRoundedFromItsStart() {
        Series rising = Series.tally(
                "y",
                Samples.formula(1000, i -> 1.7e9 + i),
                Samples.noisy(new SplittableRandom(1), 1000, 0, step -> step / 10.0));

        assertThat(Analyzer.defaults()
                        .analyze(rising)
                        .suggestedLength()
                        .orElseThrow()
                        .time())
                .hasValue(1.7e9 + 4000);
    }

    @Test
    void aCopyOfARecorderIsIndependent() {
        Recorder original = new Recorder(Kind.TALLY, Detail.EVERY_VALUE);
        original.add(1, 1);
        Recorder copy = original.copy();
        original.add(2, 2);
        copy.add(3, 7);

        assertThat(original.toSeries("y").chart().line("average")).containsExactly(1, 2);
        assertThat(original.toSeries("y").chart().x()).containsExactly(1, 2);
        assertThat(copy.toSeries("y").chart().line("average")).containsExactly(1, 7);
    }

    @Test
    void badValuesAreNamedWithTheirPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Series.tally("y", new double[] {1, Double.NaN}))
                .withMessageContaining("index 1 is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Series.tally("y", new double[] {2, 1}, new double[] {0, 0}))
                .withMessageContainingAll("index 1", "backwards");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Series.tally("y", new double[0]))
                .withMessageContaining("no values");
    }
}

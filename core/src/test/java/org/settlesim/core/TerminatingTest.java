package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.settlesim.core.Samples.assertUsually;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.settlesim.core.internal.math.Moments;

class TerminatingTest {
    private static final Analyzer TERMINATING = Analyzer.defaults().asTerminating();

    /** Days of an overloaded desk that starts empty. */
    private static double[][] days(int seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] days = new double[count][];
        Arrays.setAll(days, day -> Samples.waits(random, 80 + random.nextInt(200), 1.2, 0));
        return days;
    }

    @Test
    void deletesNothingAndGivesTheIntervalAcrossReplications() {
        double[][] days = days(1, 20);
        double[] means =
                Arrays.stream(days).mapToDouble(day -> Samples.mean(day, 0)).toArray();
        Analysis analysis = TERMINATING.analyze(Samples.replications(days));

        assertThat(analysis.verdictLabel()).isEqualTo("terminating");
        assertThat(analysis.warmup().observations()).isZero();
        assertThat(analysis.recommendedWarmup()).isEmpty();
        assertThat(analysis.mean()).isCloseTo(Moments.mean(means), within(1e-9));
        assertThat(analysis.interval().orElseThrow().halfWidth())
                .isCloseTo(2.093 * Moments.deviation(means) / Math.sqrt(20), withinPercentage(0.01));
    }

    @Test
    void saysWhenTheMeanOfTheEntitiesDiffersFromThatOfTheDays() {
        double[][] busy = new double[20][];
        double[][] even = new double[20][];
        SplittableRandom random = new SplittableRandom(1);
        for (int day = 0; day < busy.length; day++) {
            double wait = day % 2 == 0 ? 2 : 6;
            busy[day] = random.doubles(day % 2 == 0 ? 50 : 150, wait - 0.01, wait + 0.01)
                    .toArray();
            even[day] = Arrays.copyOf(busy[day], 50);
        }
        Analysis analysis = TERMINATING.analyze(Samples.replications(busy));

        assertThat(analysis.mean()).isCloseTo(4, within(0.01));
        assertThat(analysis.notes()).anyMatch(note -> note.matches(".*Counting each value once.* gives 5(\\.0+)?\\."));
        assertThat(TERMINATING.analyze(Samples.replications(even)).notes())
                .noneMatch(note -> note.contains("Counting each value"));
    }

    @Test
    void warnsThatEqualReplicationsCannotShowARareEvent() {
        assertThat(TERMINATING.analyze(Samples.replications(new double[10][1])).reason())
                .contains("none of them met");
        assertThat(TERMINATING.analyze(Samples.replications(days(1, 10))).reason())
                .contains("their spread");
    }

    @Test
    void percentilesCountEveryEntityOnceAndHoldTheirLevel() {
        double[] all = Arrays.stream(days(99, 20_000))
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        Analyzer analyzer = TERMINATING.with(Statistic.percentile(90)).with(Statistic.within(all[all.length / 2]));

        assertUsually(seed -> analyzer.analyze(Samples.replications(days(seed, 60)))
                .estimates()
                .get(0)
                .interval()
                .filter(one -> one.contains(all[all.length / 10 * 9]))
                .isPresent());
        assertUsually(seed -> analyzer.analyze(Samples.replications(days(seed, 60)))
                .estimates()
                .get(1)
                .interval()
                .filter(one -> one.contains(0.5))
                .isPresent());
    }

    @Test
    void adviceIsInReplicationsAlone() {
        Advice advice = TERMINATING
                .withPrecision(Precision.relative(0.05))
                .analyze(Samples.replications(days(1, 20)))
                .advice()
                .orElseThrow();

        assertThat(advice.runLength()).isEmpty();
        assertThat(advice.replications().orElseThrow()).isBetween(200, 800);
    }

    @Test
    void oneValueForEachRunGetsAnIntervalWithoutTheOption() {
        Series results = Samples.replications(Arrays.stream(Samples.white(1, 12))
                .mapToObj(y -> new double[] {10 + y})
                .toArray(double[][]::new));
        Analysis analysis =
                Analyzer.defaults().withPrecision(Precision.relative(0.01)).analyze(results);

        assertThat(analysis.verdictLabel()).isEqualTo("unsuitable");
        assertThat(analysis.interval())
                .isPresent()
                .isEqualTo(TERMINATING.analyze(results).interval());
        assertThat(analysis.advice().orElseThrow().text()).contains("more replications");
    }

    @Test
    void oneReplicationIsNotEnough() {
        Analysis analysis = TERMINATING.with(Statistic.percentile(50)).analyze(Samples.replications(days(1, 1)));

        assertThat(analysis.verdictLabel()).isEqualTo("run-longer");
        assertThat(analysis.reason()).contains("several independent replications");
        assertThat(analysis.estimates().get(0).interval()).isEmpty();
    }

    @Test
    void isMentionedWhenShortReplicationsShareAShape() {
        assertUsually(seed -> {
            Analysis analysis = Samples.analyze(days(seed, 12));
            return analysis.codedNotes().stream()
                    .anyMatch(note -> note.text(Samples.FLAGS).contains("--terminating"));
        });
        assertThat(Samples.analyze(days(1, 1)).notes()).isEmpty();
    }

    @Test
    void takesNoWarmup() {
        assertThatIllegalArgumentException().isThrownBy(() -> TERMINATING.withWarmup(5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Analyzer.defaults().withWarmup(5).asTerminating());
    }
}

package org.settlesim.anylogic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplicationsTest {
    private final Replications replications = new Replications();

    private static Warmup run(int seed) {
        return new Plant(seed).runUntil(1000).warmup;
    }

    private static List<Object> answers(Replications collected) {
        return List.of(
                Plant.figures(collected.result("base", "wait")),
                Plant.figures(collected.result("base", "wip")),
                collected.advice("base", 0.01),
                collected.summary("base"));
    }

    @Test
    void theOrderOfFinishingChangesNothing() {
        List<Warmup> runs = new ArrayList<>(
                IntStream.range(0, 12).mapToObj(ReplicationsTest::run).toList());
        runs.forEach(run -> replications.add("base", run));
        assertThat(replications.result("base", "wait").replications()).isEqualTo(12);
        assertThat(replications.result("base", "wait").mean()).isBetween(9.7, 10.3);
        Random random = new Random(5);
        for (int trial = 0; trial < 5; trial++) {
            Collections.shuffle(runs, random);
            Replications shuffled = new Replications();
            runs.parallelStream().forEach(run -> shuffled.add("base", run));
            assertThat(answers(shuffled)).isEqualTo(answers(replications));
        }
    }

    @Test
    void numbersSetTheOrderAndAreUsedOnce() {
        replications.add("base", 2, run(2));
        replications.add("base", 1, run(1));
        replications.add("other", 1, run(3));
        assertThat(replications
                        .result("base", "wait")
                        .analysis()
                        .perReplication()
                        .get(0)
                        .rawMean())
                .isEqualTo(run(1).result("wait").rawMean());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> replications.add("base", 2, run(4)))
                .withMessageContaining("already has replication 2");
        assertThat(replications.count("base")).isEqualTo(2);
        assertThat(replications.scenarios()).containsExactly("base", "other");
    }

    @Test
    void asksForMoreUntilTheTargetIsConfirmed() {
        while (replications.needsMore("base", 0.01) && replications.count("base") < 100) {
            replications.add("base", run(replications.count("base")));
        }
        WarmupResult wait = replications.result("base", "wait");
        assertThat(replications.count("base")).isBetween(5, 60);
        assertThat(wait.halfWidth()).isLessThanOrEqualTo(0.01 * wait.mean());
        assertThat(replications.needsMore("base", 0.001)).isTrue();
        assertThat(replications.warmupTime("base"))
                .hasValue(Math.max(
                        wait.warmupTime(), replications.result("base", "wip").warmupTime()));
    }

    @Test
    void anAbsolutePrecisionCarriesOverFromTheRuns() {
        for (int seed = 0; seed < 4; seed++) {
            Plant plant = new Plant(seed).runUntil(1000);
            plant.wait.useAbsolutePrecision(5);
            plant.wip.useAbsolutePrecision(5);
            replications.add("base", plant.warmup);
        }
        assertThat(replications.needsMore("base", 0.0001)).isFalse();
    }

    @Test
    void runsWithOneSeedDoNotPassForPrecision() {
        for (int i = 0; i < 10; i++) {
            replications.add("base", run(7));
        }
        WarmupResult wait = replications.result("base", "wait");
        assertThat(Plant.figures(wait)).isEqualTo(Plant.figures(run(7).result("wait")));
        assertThat(wait.warnings()).anyMatch(warning -> warning.contains("own random seed"));
        assertThat(replications.needsMore("base", 0.001)).isTrue();
    }

    @Test
    void warnsOfOneOutputThatIgnoresTheSeed() {
        for (int seed = 1; seed <= 3; seed++) {
            double[] now = {0};
            Warmup warmup = Warmup.on(() -> now[0]);
            Random own = new Random(seed);
            Random fixed = new Random(0);
            for (; now[0] < 500; now[0]++) {
                warmup.tally("wait").add(own.nextGaussian());
                warmup.tally("repair").add(fixed.nextGaussian());
            }
            replications.add("base", warmup);
        }
        assertThat(replications.result("base", "wait").warnings()).noneMatch(warning -> warning.contains("seed"));
        assertThat(replications.advice("base", 0.05)).contains("\"repair\" is the same in some replications");
    }

    @Test
    void saysWhenAnOutputIsMissingFromSomeRuns() {
        Warmup first = run(1);
        first.tally("scrap").add(1);
        first.tally("rework");
        replications.add("base", first);
        replications.add("base", run(2));
        assertThat(replications.summary("base")).contains("only 1 of 2", "\"rework\" has no values");
        assertThat(replications.needsMore("base", 0.9)).isTrue();
    }

    @Test
    void mistakesAreNamed() {
        replications.add("base", run(1));
        Warmup other = Warmup.on(() -> 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> replications.add("base", other))
                .withMessageContaining("no outputs");
        other.level("wait").set(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> replications.add("base", other))
                .withMessageContaining("a tally in one replication");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> replications.result("bass", "wait"))
                .withMessageContaining("[base]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> replications.result("base", "wiat"))
                .withMessageContaining("[wait, wip]");
    }
}

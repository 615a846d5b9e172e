package org.settlesim.anylogic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MisuseTest {
    private double now;

    @Test
    void aWarmupCannotStandForTwoRuns() {
        Plant plant = new Plant(1).runUntil(500);
        Replications replications = new Replications();
        replications.add("base", plant.warmup);
        plant.runUntil(1000);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> replications.add("base", plant.warmup))
                .withMessageContaining("static variable");
        assertThat(replications.result("base", "wait").observations()).isEqualTo(500);
    }

    @Test
    void aClockThatNeverMovesDrawsAWarning() {
        Warmup warmup = Warmup.on(() -> now);
        new Random(1).doubles(200).forEach(warmup.tally("wait")::add);

        assertThat(warmup.status()).contains("clock has stood at 0.0");
        assertThat(warmup.summary()).startsWith("Warning: The clock has stood");
    }

    @Test
    void aClockThatStopsDrawsAWarningUntilItMovesAgain() {
        Warmup warmup = Warmup.on(() -> now);
        Tally wait = warmup.tally("wait");
        wait.add(0.5);
        now++;
        new Random(1).doubles(1000).forEach(wait::add);
        assertThat(wait.result().warnings()).anyMatch(warning -> warning.contains("last 1000 values"));

        now++;
        wait.add(0.5);
        assertThat(warmup.summary()).doesNotContain("has stood");
    }

    @Test
    void aQueueInWhichNobodyWaitsHoldsNoCallbackUp() {
        Plant plant = new Plant(1).withCallbacks(0.05);
        Level queue = plant.warmup.level("never waited in");
        queue.set(0);
        for (int end = 10; end <= 20_000; end += 10) {
            plant.runUntil(end);
            queue.set(1);
            queue.set(0);
        }

        assertThat(plant.events).hasSize(2);
    }

    @Test
    void aLevelThatStaysAtZeroHoldsNoCallbackUp() {
        Plant plant = new Plant(1).withCallbacks(0.05);
        plant.warmup.level("blocked").set(0);

        assertThat(plant.runUntil(20_000).events).hasSize(2);
        assertThat(plant.warmup.status()).endsWith("Precise enough to stop.");
    }
}

package org.settlesim.anylogic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private final Random random = new Random(1);
    private double now;

    private Warmup started() {
        now = 0;
        return Warmup.on(() -> now);
    }

    private Warmup run(Warmup warmup, int values) {
        for (int i = 0; i < values; i++) {
            now++;
            warmup.tally("wait").add(10 * random.nextDouble());
        }
        return warmup;
    }

    @Test
    void onePercentileAskedServesAnyOtherButNoShare() {
        Warmup warmup = run(started().usePercentile(95), 10_000);
        WarmupResult result = warmup.result("wait");

        assertThat(result.percentile(30).value()).isCloseTo(3, within(0.2));
        assertThat(result.percentile(99.999).hasInterval()).isFalse();
        assertThatIllegalStateException()
                .isThrownBy(result.percentile(99.999)::low)
                .withMessageContaining("too few times");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> result.shareWithin(4))
                .withMessageContaining("Call useShareWithin");
        assertThatIllegalStateException().isThrownBy(() -> warmup.useShareWithin(4));
        assertThat(warmup.summary()).contains("95th percentile").doesNotContain("Within");
    }

    @Test
    void terminatingRunsCallNothingBackAndAreCountedByTheCollector() {
        List<String> calls = new ArrayList<>();
        Replications days = new Replications();
        for (int day = 0; day < 200 && days.needsMore("shop", 0.01); day++) {
            Warmup warmup = started().useTerminating();
            warmup.whenWarmedUp(() -> calls.add("reset"));
            warmup.whenPrecise(0.5, () -> calls.add("stop"));
            days.add("shop", day, run(warmup, 1000));
        }
        WarmupResult result = days.result("shop", "wait");

        assertThat(calls).isEmpty();
        assertThat(days.count("shop")).isBetween(8, 60);
        assertThat(result.halfWidth()).isLessThanOrEqualTo(0.01 * result.mean());
        assertThat(result.mean()).isEqualTo(result.rawMean());
        assertThat(days.warmupTime("shop")).hasValue(0);
    }
}

package org.settlesim.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Property(seed = "3", tries = 300)
    void keepsTheEndsAndTheExtremesWithinItsBudget(
            @ForAll @IntRange(min = 1, max = 50_000) int count,
            @ForAll @IntRange(min = 100, max = 3000) int most,
            @ForAll long seed) {
        double[] y = new Random(seed).doubles(count).toArray();
        int[] kept = Thinning.indices(y, most);

        assertThat(kept.length).isLessThanOrEqualTo(most);
        assertThat(kept).startsWith(0).endsWith(count - 1).isSorted().doesNotHaveDuplicates();
        assertThat(Arrays.stream(kept).mapToDouble(i -> y[i]).toArray())
                .contains(
                        Arrays.stream(y).min().orElseThrow(),
                        Arrays.stream(y).max().orElseThrow());
        int widestGap = IntStream.range(1, kept.length)
                .map(i -> kept[i] - kept[i - 1])
                .max()
                .orElse(0);
        assertThat(widestGap).isLessThanOrEqualTo(2 + 12 * count / most);
    }

    @Test
    void keepsEveryPointAtTheStartOfAMillion() {
        int[] kept = Thinning.indices(new Random(1).doubles(1_000_000).toArray(), 12_000);
        assertThat(kept).startsWith(IntStream.range(0, 500).toArray());
    }
}

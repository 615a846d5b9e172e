package org.settlesim.files.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ClockSortTest {
    @Property(seed = "42", tries = 300)
    void sortsAsTheJdksStableSortDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int kind = random.nextInt(6);
        double[] clock = IntStream.range(0, 1 + random.nextInt(1 << random.nextInt(14)))
                .mapToDouble(i -> switch (kind) {
                    case 0 -> random.nextGaussian();
                    case 1 -> i + 5 * random.nextGaussian();
                    case 2 -> random.nextInt(3) * (random.nextBoolean() ? 1.0 : -1.0);
                    case 3 -> Math.scalb(random.nextGaussian(), random.nextInt(1400) - 1074);
                    case 4 -> Double.MIN_VALUE * random.nextInt(50);
                    default -> i == 3 ? -1e100 : 1.7e9 + Math.ulp(1.7e9) * random.nextInt(100);
                })
                .toArray();
        int from = random.nextInt(clock.length);
        int to = from + 1 + random.nextInt(clock.length - from);
        assertThat(ClockSort.positions(clock, from, to))
                .isEqualTo(IntStream.range(from, to)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> clock[i] + 0.0))
                        .mapToInt(i -> i)
                        .toArray());
    }
}

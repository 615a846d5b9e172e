package org.settlesim.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CumulativeErrorsTest {
    /** About the true mean 10, the first value deleted, the errors are 1, 3 and -2, 0. */
    private final CumulativeErrors two = new CumulativeErrors(new double[][] {{0, 11, 13}, {5, 8, 10}}, 10, 0.90);

    @Test
    void mahajansMeasuresMatchAWorkedExample() {
        assertThat(two.error(two.everywhere(1))).isEqualTo(0.5);
        assertThat(two.mahajanVariance(two.everywhere(1))).isEqualTo((10 / 4.0 + 4 / 4.0) / 2);
        assertThat(two.mahajanMse(two.everywhere(1))).isEqualTo(1.75 + (4 + 1) / 2.0);
        assertThat(two.error(new int[] {2, 1})).isEqualTo(1);
    }

    @Test
    void replicationsGetStudentsInterval() {
        // The means 2 and -1 have standard error 1.5, and tables give t = 6.314 for one degree of freedom.
        assertThat(two.textbookHalfWidth(two.everywhere(1))).isCloseTo(6.314 * 1.5, within(0.001));
    }

    @Test
    void oneReplicationGetsTwentyBatchMeans() {
        CumulativeErrors one = new CumulativeErrors(
                new double[][] {IntStream.range(0, 45).asDoubleStream().toArray()}, 0, 0.95);
        // The batch means rise in steps of 2, so their variance is 4 * 35; t = 2.093 for 19 degrees of freedom.
        assertThat(one.textbookHalfWidth(one.everywhere(5))).isCloseTo(2.093 * Math.sqrt(140 / 20.0), within(0.001));
        assertThat(one.textbookCovers(one.everywhere(5))).isFalse();
    }
}

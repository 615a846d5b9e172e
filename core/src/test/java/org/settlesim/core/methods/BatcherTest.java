package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.ReadOnlyBufferException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Ensemble;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.StretchMeans;

class BatcherTest {
    @Test
    void givesTheMeansThatAFullTableOfSumsDoes() {
        for (int length : new int[] {2, 64, 65, 1000}) {
            double[] values = Samples.autoregressive(length, 0.5, new Random(1));
            Batcher batcher = new Batcher(Steps.of(values));
            StretchMeans table = new StretchMeans(values);
            for (int size = 1; size <= length / 2; size++) {
                assertThat(batcher.means(size)).containsExactly(batchMeans(table, size));
                assertThat(batcher.lateMeans(size))
                        .containsExactly(
                                Steps.of(batchMeans(table, size)).secondHalf().toArray());
                assertThat(batcher.mean(size, length)).isEqualTo(table.mean(size, length));
            }
        }
    }

    @Test
    void viewsEndWithTheShortestReplicationAndCannotBeWritten() {
        Ensemble data = Ensemble.of(new double[] {1, 2, 3, 4}, new double[] {3, 6, 5});
        assertThat(data.replicationView(0).capacity()).isEqualTo(3);
        assertThat(Steps.replicationOf(data, 0).toArray()).containsExactly(1, 2, 3);
        assertThat(Steps.averageOf(data).toArray()).containsExactly(2, 4, 4);
        assertThatExceptionOfType(ReadOnlyBufferException.class)
                .isThrownBy(() -> data.averageView().put(0, 9));
        assertThatExceptionOfType(ReadOnlyBufferException.class)
                .isThrownBy(() -> data.replicationView(0).put(0, 9));
    }

    private static double[] batchMeans(StretchMeans table, int size) {
        return Lists.tabulate(table.length() / size, i -> table.mean(i * size, (i + 1) * size));
    }
}

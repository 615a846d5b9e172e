package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.internal.math.Lists;

/** Parts of a short series, and positions in it. */
final class Stretches {
    private Stretches() {}

    /** Returns the last floor(n / 2) values, or the only one. */
    static double[] secondHalf(double[] values) {
        return from(values, values.length - Math.max(1, values.length / 2));
    }

    static double[] from(double[] values, int start) {
        return Arrays.copyOfRange(values, start, values.length);
    }

    /** Returns size, 2 size, 3 size and so on: the step at which each batch ends. */
    static double[] batchEnds(int count, int size) {
        return Lists.tabulate(count, i -> (i + 1.0) * size);
    }

    /** Returns how many of the sorted values are less than this one. */
    static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

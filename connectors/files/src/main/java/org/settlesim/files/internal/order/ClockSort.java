package org.settlesim.files.internal.order;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stable bucket sort of positions by their finite clock readings. The JDK sorts numbers but not what goes with them,
 * and readings fill their range so evenly that two or three rounds of buckets do.
 */
final class ClockSort {
    private static final int MOST_BUCKETS = 1 << 10;
    private static final int FEW = 24;

    private final double[] readings;
    private final int[] positions;

    private ClockSort(int size) {
        this.readings = new double[size];
        this.positions = new int[size];
    }

    /** Returns the positions of this range in the order of their readings. */
    static int[] positions(double[] clock, int from, int to) {
        ClockSort sort = new ClockSort(to - from);
        sort.distribute(clock, null, from, to, 0);
        return sort.positions;
    }

    /**
     * Puts a range of readings in order, from an index of the result onwards.
     *
     * @param origins their positions, or null if those are their indices
     */
    private void distribute(double[] source, int @Nullable [] origins, int from, int to, int start) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            low = source[i] < low ? source[i] : low;
            high = source[i] > high ? source[i] : high;
        }
        int buckets = Math.min(MOST_BUCKETS, to - from + 1);
        double range = high > low ? high - low : 1;
        int[] ends = new int[buckets + 1];
        for (int i = from; i < to; i++) {
            ends[(int) ((source[i] - low) / range * (buckets - 1)) + 1]++;
        }
        ends[0] = start;
        for (int bucket = 0; bucket < buckets; bucket++) {
            ends[bucket + 1] += ends[bucket];
        }
        for (int i = from; i < to; i++) {
            int at = ends[(int) ((source[i] - low) / range * (buckets - 1))]++;
            readings[at] = source[i];
            positions[at] = origins == null ? i : origins[i];
        }
        for (int bucket = 0; bucket < buckets && high > low; bucket++) {
            sortBucket(bucket == 0 ? start : ends[bucket - 1], ends[bucket]);
        }
    }

    private void sortBucket(int from, int to) {
        if (to - from > FEW) {
            distribute(
                    Arrays.copyOfRange(readings, from, to),
                    Arrays.copyOfRange(positions, from, to),
                    0,
                    to - from,
                    from);
            return;
        }
        for (int i = from + 1; i < to; i++) {
            double reading = readings[i];
            int position = positions[i];
            int at = i;
            for (; at > from && readings[at - 1] > reading; at--) {
                readings[at] = readings[at - 1];
                positions[at] = positions[at - 1];
            }
            readings[at] = reading;
            positions[at] = position;
        }
    }
}

package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sorts values into at most 4,096 bins, by the leading bits of their floating-point form. Each different value has its
 * own bin until there are too many; bits are then dropped, as in an exponential histogram that rescales itself. A bin
 * remembers its least and greatest value, so ties such as zero waits and whole queue lengths stay exact.
 */
final class ValueBins {
    static final int CAPACITY = 4096;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The least and the greatest value of bin i are at 2 i and 2 i + 1. */
    private double[] ranges;

    private int count;
    private int droppedBits;

    /** Open addressing, of bin + 1. It is made when first needed, since most copies are only read. */
    private short[] table = new short[2];

    /** Kept, since sorting is most of the cost of reading a sketch. Threads that race make equal ones. */
    private volatile int[] order = new int[0];

    ValueBins() {
        this(new double[0], 0);
    }

    private ValueBins(double[] ranges, int droppedBits) {
        this.ranges = ranges;
        this.count = ranges.length / 2;
        this.droppedBits = droppedBits;
    }

    int count() {
        return count;
    }

    double low(int bin) {
        return ranges[2 * bin];
    }

    double high(int bin) {
        return ranges[2 * bin + 1];
    }

    /** Returns the bin whose range already holds a value, if it is the first one tried, and otherwise -1. */
    int find(double value) {
        int bin = table[firstSlot(key(value))] - 1;
        return bin >= 0 && value >= ranges[2 * bin] && value <= ranges[2 * bin + 1] ? bin : -1;
    }

    /** Returns the bin of a value, which is widened or made for it. There has to be room for one more. */
    int place(double value) {
        if (4 * count >= table.length) {
            rehash();
        }
        long key = key(value);
        int slot = firstSlot(key);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            int bin = table[slot] - 1;
            double low = ranges[2 * bin];
            if (key(low) == key) {
                if (value < low) {
                    ranges[2 * bin] = value;
                } else if (value > ranges[2 * bin + 1]) {
                    ranges[2 * bin + 1] = value;
                }
                return bin;
            }
        }
        if (2 * count == ranges.length) {
            ranges = Arrays.copyOf(ranges, Math.min(2 * CAPACITY, 4 * count + 32));
        }
        ranges[2 * count] = value;
        ranges[2 * count + 1] = value;
        table[slot] = (short) ++count;
        return count - 1;
    }

    /** Returns the bins from the lowest to the highest. The array is shared. */
    int[] inRisingOrder() {
        int[] known = order;
        if (known.length != count) {
            double[] lows =
                    IntStream.range(0, count).mapToDouble(this::low).sorted().toArray();
            known = new int[count];
            for (int bin = 0; bin < count; bin++) {
                known[Arrays.binarySearch(lows, low(bin))] = bin;
            }
            order = known;
        }
        return known;
    }

    /** Adding 0 turns -0 into 0. */
    private long key(double value) {
        return Double.doubleToRawLongBits(value + 0.0) >>> droppedBits;
    }

    /** Fibonacci hashing: the top bits spread neighbouring keys with hardly a collision. */
    private int firstSlot(long key) {
        return (int) ((key * MIXER) >>> (Long.numberOfLeadingZeros(table.length) + 1));
    }

    private void rehash() {
        table = new short[Math.max(64, 8 * Integer.highestOneBit(count))];
        for (int bin = 0; bin < count; bin++) {
            int slot = firstSlot(key(low(bin)));
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = (short) (bin + 1);
        }
    }

    /** Drops as few bits as leave a quarter of the room free, and returns where each bin has gone. */
    int[] coarsen() {
        double[] before = Arrays.copyOf(ranges, 2 * count);
        long[] keys = IntStream.range(0, count)
                .mapToLong(bin -> key(low(bin)))
                .sorted()
                .toArray();
        // Neighbouring keys merge once their highest differing bit is dropped.
        int[] merging = new int[Long.SIZE + 1];
        for (int i = 1; i < keys.length; i++) {
            merging[Long.SIZE - Long.numberOfLeadingZeros(keys[i] ^ keys[i - 1])]++;
        }
        for (int left = count, more = 1; left > CAPACITY / 4 * 3; left -= merging[more++]) {
            droppedBits++;
        }
        count = 0;
        order = new int[0];
        table = new short[2];
        int[] moves = new int[keys.length];
        for (int bin = 0; bin < moves.length; bin++) {
            place(before[2 * bin]);
            moves[bin] = place(before[2 * bin + 1]);
        }
        return moves;
    }

    ValueBins copy() {
        return new ValueBins(Arrays.copyOf(ranges, 2 * count), droppedBits);
    }

    void write(ObjectOutput out) throws IOException {
        out.writeObject(Arrays.copyOf(ranges, 2 * count));
        out.writeInt(droppedBits);
    }

    static ValueBins read(ObjectInput in) throws IOException, ClassNotFoundException {
        return new ValueBins((double[]) in.readObject(), in.readInt());
    }
}

package org.settlesim.files.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadLimits;

/** Rows that are held until they can be sorted. They lie in blocks, so that growing and copying need no second set. */
public final class SortBuffer {
    /** Reading a block checks its length, so there should be few enough for the processor to keep those at hand. */
    private static final int BLOCK_CELLS = 1 << 17;

    private static final int FETCHED_ROWS = 128;
    private static final int LEADING = 2;

    private final int[] cells;
    private final int width;
    private final int blockBits;
    private final List<double[]> blocks = new ArrayList<>();
    private int size;

    public SortBuffer(int[] cells) {
        this.cells = cells;
        this.width = LEADING + cells.length;
        this.blockBits = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, BLOCK_CELLS / width)));
    }

    public SortBuffer copy() {
        SortBuffer copy = new SortBuffer(cells);
        copy.blocks.addAll(blocks);
        copy.size = size;
        if (size > 0) {
            copy.blocks.set(blocks.size() - 1, block(size - 1).clone());
        }
        return copy;
    }

    public void add(double clock, long line, double[] numbers, ReadContext context) {
        if ((long) size * width > ReadLimits.SORTED_CELLS) {
            throw context.broken(line, Notes.of("too-many-to-sort"));
        }
        if (offset(size) == 0) {
            blocks.add(new double[size == 0 ? width : width << blockBits]);
        } else if (offset(size) == block(size).length) {
            blocks.set(0, Arrays.copyOf(block(0), 2 * offset(size)));
        }
        double[] block = block(size);
        int at = offset(size++);
        block[at] = clock;
        block[at + 1] = (double) line;
        for (int i = 0; i < cells.length; i++) {
            block[at + LEADING + i] = numbers[cells[i]];
        }
    }

    private double[] block(int row) {
        return blocks.get(row >> blockBits);
    }

    private int offset(int row) {
        return (row & ((1 << blockBits) - 1)) * width;
    }

    public int size() {
        return size;
    }

    public double clockAt(int row) {
        return block(row)[offset(row)];
    }

    public double[] readings() {
        double[] readings = new double[size];
        for (int row = 0; row < size; row++) {
            readings[row] = clockAt(row);
        }
        return readings;
    }

    public long line(int row) {
        return (long) block(row)[offset(row) + 1];
    }

    /** Takes a row's clock reading, and its values in the cells they came from. */
    public interface Visitor {
        void visit(double clock, double[] numbers);
    }

    /** Visits these rows in turn. They are fetched many at a time, so that the waits for memory overlap. */
    public void replay(int[] rows, Visitor visitor) {
        double[] numbers = new double[Arrays.stream(cells).max().orElse(0) + 1];
        double[] fetched = new double[Math.min(FETCHED_ROWS, rows.length) * width];
        for (int from = 0; from < rows.length; from += FETCHED_ROWS) {
            int count = Math.min(FETCHED_ROWS, rows.length - from);
            for (int i = 0; i < count; i++) {
                double[] block = block(rows[from + i]);
                int at = offset(rows[from + i]);
                for (int place = 0; place < width; place++) {
                    fetched[i * width + place] = block[at + place];
                }
            }
            for (int at = 0; at < count * width; at += width) {
                for (int i = 0; i < cells.length; i++) {
                    numbers[cells[i]] = fetched[at + LEADING + i];
                }
                visitor.visit(fetched[at], numbers);
            }
        }
    }
}

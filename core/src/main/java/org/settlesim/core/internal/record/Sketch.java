package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.settlesim.core.internal.quantile.EmpiricalDistribution;

/**
 * The bounded summary of a replication's distribution: a {@link Histogram} for each of up to 256 blocks of equal width,
 * which merge in pairs as {@link Slices} do. The cut is not known while recording, so the blocks are kept apart.
 */
public final class Sketch {
    private static final int CAPACITY = 256;

    private final ValueBins bins;
    private final List<Histogram> blocks;
    private final Histogram.Builder open = new Histogram.Builder();
    private double width;
    private double openEnd;

    /** The width of a block, in positions, is a power of two. */
    public Sketch(double width) {
        this(new ValueBins(), new ArrayList<>(), width);
    }

    private Sketch(ValueBins bins, List<Histogram> blocks, double width) {
        this.bins = bins;
        this.blocks = blocks;
        this.width = width;
        this.openEnd = (blocks.size() + 1) * width;
    }

    /** Records a value that holds from one position, the end of the last, to another. */
    public void add(double value, double from, double to) {
        if (!(to < openEnd && bins.count() < ValueBins.CAPACITY && open.addToTouched(bins.find(value), to - from))) {
            addWithChanges(value, from, to);
        }
    }

    /** The rare cases are apart, which keeps {@code add} small enough to inline. */
    private void addWithChanges(double value, double from, double to) {
        if (bins.count() == ValueBins.CAPACITY) {
            coarsen();
        }
        int bin = bins.place(value);
        double at = from;
        while (to >= openEnd) {
            open.add(bin, openEnd - at);
            at = openEnd;
            close();
        }
        if (to > at) {
            open.add(bin, to - at);
        }
    }

    private void close() {
        blocks.add(open.drain(width));
        if (blocks.size() == CAPACITY) {
            mergePairs();
        }
        openEnd = (blocks.size() + 1) * width;
    }

    private void mergePairs() {
        Histogram unfinished = open.drain(width);
        int pairs = blocks.size() / 2;
        for (int i = 0; i < pairs; i++) {
            open.addAll(blocks.get(2 * i), width, bin -> bin);
            open.addAll(blocks.get(2 * i + 1), width, bin -> bin);
            blocks.set(i, open.drain(2 * width));
        }
        if (blocks.size() % 2 == 1) {
            open.addAll(blocks.get(2 * pairs), width, bin -> bin);
        }
        open.addAll(unfinished, width, bin -> bin);
        blocks.subList(pairs, blocks.size()).clear();
        width *= 2;
    }

    private void coarsen() {
        int[] moves = bins.coarsen();
        Histogram unfinished = open.drain(width);
        blocks.replaceAll(block -> {
            open.addAll(block, width, bin -> moves[bin]);
            return open.drain(width);
        });
        open.addAll(unfinished, width, bin -> moves[bin]);
    }

    public double width() {
        return width;
    }

    /** Returns a copy with blocks at least this wide. */
    public Sketch widenedTo(double least) {
        Sketch copy = new Sketch(bins.copy(), new ArrayList<>(blocks), width);
        copy.open.addAll(open.build(width), width, bin -> bin);
        while (copy.width < least) {
            copy.mergePairs();
        }
        copy.openEnd = (copy.blocks.size() + 1) * copy.width;
        return copy;
    }

    /** Returns the weight of the values at or below x in each block, the unfinished one last. */
    public double[] weightsUpTo(double x) {
        double[] below = new double[bins.count()];
        Arrays.setAll(below, bin -> EmpiricalDistribution.shareUpTo(x, bins.low(bin), bins.high(bin)));
        double[] weights = new double[blocks.size() + 1];
        Arrays.setAll(weights, i -> width * block(i).dot(below));
        return weights;
    }

    private Histogram block(int index) {
        return index < blocks.size() ? blocks.get(index) : open.build(width);
    }

    /** Returns the distribution from a position on, which lies between two blocks. */
    public EmpiricalDistribution distributionFrom(double position) {
        double[] weights = new double[bins.count()];
        for (int i = (int) Math.rint(position / width); i <= blocks.size(); i++) {
            block(i).addTo(weights, width);
        }
        int[] used = Arrays.stream(bins.inRisingOrder())
                .filter(bin -> weights[bin] > 0)
                .toArray();
        return new EmpiricalDistribution(
                Arrays.stream(used).mapToDouble(bin -> bins.low(bin) + 0.0).toArray(),
                Arrays.stream(used).mapToDouble(bins::high).toArray(),
                Arrays.stream(used).mapToDouble(bin -> weights[bin]).toArray());
    }

    public void write(ObjectOutput out) throws IOException {
        bins.write(out);
        out.writeDouble(width);
        out.writeInt(blocks.size());
        for (int i = 0; i <= blocks.size(); i++) {
            block(i).write(out);
        }
    }

    public static Sketch read(ObjectInput in) throws IOException, ClassNotFoundException {
        ValueBins bins = ValueBins.read(in);
        double width = in.readDouble();
        List<Histogram> blocks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            blocks.add(Histogram.read(in));
        }
        Sketch sketch = new Sketch(bins, blocks, width);
        sketch.open.addAll(Histogram.read(in), width, bin -> bin);
        return sketch;
    }
}

package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Recording} keeps beyond the mean: a {@link Sketch} for percentiles, and for each limit the slices of the
 * indicator "at or below it", whose mean is the exact share.
 */
public final class DistributionRecord {
    /** What some statistics need to have recorded. */
    public static final class Needs {
        private final double[] limits;
        private final boolean sketch;

        public Needs(double[] limits, boolean sketch) {
            this.limits = limits;
            this.sketch = sketch;
        }

        boolean isEmpty() {
            return !sketch && limits.length == 0;
        }
    }

    private final double[] limits;
    private final Slices[] indicators;
    private @Nullable Sketch sketch;

    private DistributionRecord(double[] limits, Slices[] indicators, @Nullable Sketch sketch) {
        this.limits = limits;
        this.indicators = indicators;
        this.sketch = sketch;
    }

    /** Returns an empty record for these needs, or null if there are none. */
    static @Nullable DistributionRecord serving(Needs needs) {
        if (needs.isEmpty()) {
            return null;
        }
        DistributionRecord record = new DistributionRecord(
                needs.limits, new Slices[needs.limits.length], needs.sketch ? new Sketch(1) : null);
        record.start(1);
        return record;
    }

    /** Starts again, with slices of this width. */
    void start(double width) {
        Arrays.setAll(indicators, i -> new Slices(width));
        sketch = sketch == null ? null : new Sketch(width);
    }

    /** Records a value that holds between two positions. The mark is for any slice that ends there. */
    void add(double value, double from, double to, double mark) {
        if (sketch != null) {
            sketch.add(value, from, to);
        }
        for (int i = 0; i < limits.length; i++) {
            // The sign bit of the difference, since a comparison would be a branch that no processor can predict.
            long within = ~Double.doubleToRawLongBits(limits[i] - value) >>> 63;
            indicators[i].hold((double) within, from, to, mark);
        }
    }

    boolean serves(Needs needs) {
        return (sketch != null || !needs.sketch)
                && Arrays.stream(needs.limits)
                        .allMatch(wanted -> Arrays.stream(limits).anyMatch(limit -> limit == wanted));
    }

    public Sketch sketch() {
        return Objects.requireNonNull(sketch);
    }

    public Slices indicatorOf(double limit) {
        int index = 0;
        while (limits[index] != limit) {
            index++;
        }
        return indicators[index];
    }

    /** Returns a copy whose slices and blocks are at least these widths. */
    DistributionRecord widenedTo(double sliceWidth, double blockWidth) {
        return new DistributionRecord(
                limits,
                Arrays.stream(indicators)
                        .map(slices -> slices.widenedTo(sliceWidth))
                        .toArray(Slices[]::new),
                sketch == null ? null : sketch.widenedTo(blockWidth));
    }

    void write(ObjectOutput out) throws IOException {
        out.writeObject(limits);
        for (Slices slices : indicators) {
            slices.write(out);
        }
        out.writeBoolean(sketch != null);
        if (sketch != null) {
            sketch.write(out);
        }
    }

    static DistributionRecord read(ObjectInput in, int format) throws IOException, ClassNotFoundException {
        double[] limits = (double[]) in.readObject();
        Slices[] indicators = new Slices[limits.length];
        for (int i = 0; i < limits.length; i++) {
            indicators[i] = Slices.read(in, format);
        }
        return new DistributionRecord(limits, indicators, in.readBoolean() ? Sketch.read(in) : null);
    }
}

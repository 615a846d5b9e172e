package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What is kept of one output in one replication. A rejected value changes nothing. */
public final class Recording {
    /** Far beyond any real output, and low enough that no sum of squares overflows. */
    public static final double LARGEST = 1e100;

    /** Where many replications have to share the memory, a block of the sketch spans this many slices. */
    private static final int SLICES_PER_BLOCK = 16;

    /** So many values are still in the processor's cache to be summed after they were copied. */
    private static final int CACHED_VALUES = 1 << 14;

    private static final String STORED_LEVEL = "TIME_WEIGHTED";

    private final boolean level;
    private Slices slices = new Slices(1);
    private @Nullable RawValues raw;
    private @Nullable DistributionRecord distribution;
    private @Nullable CutMark cutMark;

    /** The warm-up to mark, until a value passes it. */
    private double awaitedCut = Double.POSITIVE_INFINITY;

    private long count;
    private boolean clocked;
    private double firstTime;
    private double lastTime;
    private double lastValue;
    private boolean rises;
    private boolean falls;

    /** A level is time-weighted, and any other output is a tally. */
    public Recording(boolean level, boolean everyValue) {
        this.level = level;
        this.raw = everyValue ? new RawValues() : null;
    }

    public Recording(boolean level, boolean everyValue, DistributionRecord.Needs needs, OptionalDouble warmup) {
        this(level, everyValue);
        this.awaitedCut = warmup.orElse(Double.POSITIVE_INFINITY);
        this.distribution = DistributionRecord.serving(needs);
    }

    public void add(double value) {
        requireUsable("value", value);
        requireNoClock();
        RawValues kept = rawWithRoomFor(1);
        if (kept != null) {
            kept.add(value);
        }
        if ((double) count >= awaitedCut) {
            markCut((double) count, 0, 0);
        }
        count(value);
        tally(0, value);
    }

    public void add(double time, double value) {
        requireUsable("value", value);
        requireClock(time);
        if (count == 0) {
            clocked = true;
            firstTime = time;
            lastTime = time;
        }
        RawValues kept = rawWithRoomFor(1);
        if (kept != null) {
            kept.add(time, value);
        }
        if (!level) {
            if (time > awaitedCut) {
                markCut((double) count, 0, lastTime);
            }
            count(value);
            tally(time, value);
            lastTime = time;
        } else {
            integrateTo(time);
            count(value);
        }
    }

    public void advanceTo(double time) {
        if (clocked) {
            requireClock(time);
            if (level) {
                integrateTo(time);
            }
        }
    }

    public long observations() {
        return count;
    }

    /** Has the effect of adding each value to an empty recorder, at a fraction of the cost. */
    public void addAll(double[] values) {
        RawValues kept = rawWithRoomFor(values.length);
        double sizes = 0;
        for (int from = 0, to; from < values.length; from = to) {
            to = from + Math.min(CACHED_VALUES, values.length - from);
            if (kept != null) {
                kept.addAll(values, from, to);
            }
            sizes += slices.fill(values, from, to);
        }
        if (!(sizes <= LARGEST)) {
            for (int i = 0; i < values.length; i++) {
                requireUsable("value at index " + i, values[i]);
            }
        }
        for (int i = 1; i < values.length && !(rises && falls); i++) {
            rises |= values[i] > values[i - 1];
            falls |= values[i] < values[i - 1];
        }
        count = values.length;
        lastValue = count == 0 ? 0 : values[values.length - 1];
    }

    private void markCut(double position, double unsummed, double mark) {
        cutMark = new CutMark(awaitedCut, position, slices.sumBefore(slices.full() + 1) + unsummed, mark);
        awaitedCut = Double.POSITIVE_INFINITY;
    }

    private void count(double value) {
        if (count++ > 0 && !(rises && falls)) {
            rises |= value > lastValue;
            falls |= value < lastValue;
        }
        lastValue = value;
    }

    private void tally(double time, double value) {
        slices.setOpenSum(slices.openSum() + value);
        if ((double) count == slices.openEnd()) {
            slices.close(time);
        }
        if (distribution != null) {
            distribution.add(value, (double) count - 1, (double) count, time);
        }
    }

    private void integrateTo(double time) {
        double at = lastTime - firstTime;
        double end = time - firstTime;
        if (time >= awaitedCut) {
            double position = Math.max(0, awaitedCut - firstTime);
            markCut(position, lastValue * (position - at), (double) count);
        }
        if (at == 0 && end > 0) {
            // The first stretch fills half the slices or more, as every later one leaves them.
            slices = new Slices(Math.max(Double.MIN_NORMAL, Math.scalb(2.0 / Slices.CAPACITY, Math.getExponent(end))));
        }
        slices.hold(lastValue, at, end, (double) count);
        if (distribution != null && end > at) {
            if (at == 0) {
                distribution.start(slices.width());
            }
            distribution.add(lastValue, at, end, (double) count);
        }
        lastTime = time;
    }

    private @Nullable RawValues rawWithRoomFor(int more) {
        if (raw != null && count + more > RawValues.LIMIT) {
            raw = null;
        }
        return raw;
    }

    public static void requireUsable(String what, double number) {
        if (!(Math.abs(number) <= LARGEST)) {
            throw unusable(what, number);
        }
    }

    /** Messages are built apart from the checks, which keeps {@code add} small enough to inline. */
    private static IllegalArgumentException unusable(String what, double number) {
        return new IllegalArgumentException("The " + what + " is " + number
                + (Double.isFinite(number) ? ", beyond the limit of 1e100." : ", which is not a finite number."));
    }

    private void requireNoClock() {
        if (clocked) {
            throw new IllegalArgumentException("This value has no clock, but the earlier ones had one.");
        }
    }

    private void requireClock(double time) {
        requireUsable("clock", time);
        if (count > 0 && (!clocked || time < lastTime)) {
            throw misplaced(time);
        }
    }

    private IllegalArgumentException misplaced(double time) {
        return new IllegalArgumentException(
                clocked
                        ? "The clock runs backwards, from " + lastTime + " to " + time + "."
                        : "This value has a clock, but the earlier ones had none.");
    }

    public Recording copy() {
        Recording copy = new Recording(level, false);
        copy.slices = slices.copy();
        copy.raw = raw == null ? null : raw.view();
        copy.distribution = distribution == null ? null : distribution.widenedTo(0, 0);
        copy.cutMark = cutMark;
        copy.awaitedCut = awaitedCut;
        copy.count = count;
        copy.clocked = clocked;
        copy.firstTime = firstTime;
        copy.lastTime = lastTime;
        copy.lastValue = lastValue;
        copy.rises = rises;
        copy.falls = falls;
        return copy;
    }

    /** Returns a copy for reading only, with wider slices. */
    public Recording widenedTo(double width) {
        Recording copy = copy();
        copy.slices = slices.widenedTo(width);
        copy.distribution = distribution == null ? null : distribution.widenedTo(width, SLICES_PER_BLOCK * width);
        return copy;
    }

    /** Returns a copy for reading only, of another quantity over the same positions. */
    public Recording withSlices(Slices others) {
        Recording other = new Recording(level, false);
        other.slices = others;
        other.count = count;
        other.clocked = clocked;
        other.firstTime = firstTime;
        other.lastTime = lastTime;
        other.rises = true;
        other.falls = true;
        return other;
    }

    /** Returns whether these needs were recorded, or can be from the raw values. */
    public boolean canServe(DistributionRecord.Needs needs) {
        return raw != null || hasRecorded(needs);
    }

    private boolean hasRecorded(DistributionRecord.Needs needs) {
        return needs.isEmpty() || (distribution != null && distribution.serves(needs));
    }

    /** Returns this if it has recorded these needs, and otherwise what recording them would have given. */
    public Recording serving(DistributionRecord.Needs needs) {
        if (hasRecorded(needs)) {
            return this;
        }
        RawValues values = Objects.requireNonNull(raw);
        Recording replay = new Recording(level, false, needs, OptionalDouble.empty());
        for (int i = 0; i < values.size(); i++) {
            if (clocked) {
                replay.add(values.time(i), values.value(i));
            } else {
                replay.add(values.value(i));
            }
        }
        replay.advanceTo(lastTime);
        replay.raw = values.view();
        return replay;
    }

    public DistributionRecord distribution() {
        return Objects.requireNonNull(distribution);
    }

    public boolean isLevel() {
        return level;
    }

    public Slices slices() {
        return slices;
    }

    @Nullable
    public RawValues raw() {
        return raw;
    }

    public Optional<CutMark> cutMark() {
        return Optional.ofNullable(cutMark);
    }

    public boolean hasClock() {
        return clocked;
    }

    public double firstTime() {
        return firstTime;
    }

    public double lastTime() {
        return lastTime;
    }

    public double lastValue() {
        return lastValue;
    }

    public boolean rises() {
        return rises;
    }

    public boolean falls() {
        return falls;
    }

    public void write(ObjectOutput out) throws IOException {
        out.writeUTF(level ? STORED_LEVEL : "TALLY");
        slices.write(out);
        out.writeBoolean(raw != null);
        if (raw != null) {
            raw.write(out);
        }
        out.writeLong(count);
        out.writeBoolean(clocked);
        out.writeDouble(firstTime);
        out.writeDouble(lastTime);
        out.writeDouble(lastValue);
        out.writeBoolean(rises);
        out.writeBoolean(falls);
        out.writeBoolean(distribution != null);
        if (distribution != null) {
            distribution.write(out);
        }
        out.writeDouble(awaitedCut);
        out.writeBoolean(cutMark != null);
        if (cutMark != null) {
            cutMark.write(out);
        }
    }

    public static Recording read(ObjectInput in, int format) throws IOException, ClassNotFoundException {
        Recording recorder = new Recording(in.readUTF().equals(STORED_LEVEL), false);
        recorder.slices = Slices.read(in, format);
        recorder.raw = in.readBoolean() ? RawValues.read(in) : null;
        recorder.count = in.readLong();
        recorder.clocked = in.readBoolean();
        recorder.firstTime = in.readDouble();
        recorder.lastTime = in.readDouble();
        recorder.lastValue = in.readDouble();
        recorder.rises = in.readBoolean();
        recorder.falls = in.readBoolean();
        if (format > 1) {
            recorder.distribution = in.readBoolean() ? DistributionRecord.read(in, format) : null;
            recorder.awaitedCut = in.readDouble();
            recorder.cutMark = in.readBoolean() ? CutMark.read(in) : null;
        }
        return recorder;
    }
}

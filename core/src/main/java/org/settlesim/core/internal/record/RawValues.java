package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import org.settlesim.core.internal.math.Lists;

/** Every value of one replication, with its clock if there is one. */
public final class RawValues {
    public static final int LIMIT = 1 << 25;

    /** A change within this share of a step from its edge is on the edge, but for the clock's rounding. */
    private static final double SLIVER = 1e-6;

    private final PagedDoubles values;
    private final PagedDoubles times;

    public RawValues() {
        this(new PagedDoubles(), new PagedDoubles());
    }

    private RawValues(PagedDoubles values, PagedDoubles times) {
        this.values = values;
        this.times = times;
    }

    public int size() {
        return values.size();
    }

    public void add(double value) {
        values.add(value);
    }

    public void add(double time, double value) {
        times.add(time);
        values.add(value);
    }

    public void addAll(double[] more, int from, int to) {
        values.addAll(more, from, to);
    }

    /** Returns the values so far, without copying them. Adding to either leaves the other as it is. */
    public RawValues view() {
        return new RawValues(values.view(), times.view());
    }

    public double value(int index) {
        return values.get(index);
    }

    public double time(int index) {
        return times.get(index);
    }

    public double[] values() {
        return values.toArray();
    }

    public double sum(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += value(i);
        }
        return sum;
    }

    /** Returns how many values have a clock at or before this one. */
    public int countUpTo(double time) {
        return Lists.firstWhere(size(), i -> time(i) > time);
    }

    /** Returns the exact integrals of the level over consecutive steps, in time elapsed since the first value. */
    public double[] integrals(double from, double step, int steps) {
        double start = time(0);
        double[] integrals = new double[steps];
        int next = Math.max(1, countUpTo(start + from));
        double at = from;
        for (int i = 0; i < steps; i++) {
            double end = from + (i + 1) * step;
            for (; next < size() && time(next) - start < end; next++) {
                integrals[i] += value(next - 1) * (time(next) - start - at);
                at = time(next) - start;
            }
            integrals[i] += value(next - 1) * (end - at);
            at = end;
        }
        return integrals;
    }

    /** Returns the level's means over consecutive steps. One that holds for a step is kept to the bit, so ties stay ties. */
    public double[] means(double step, int steps) {
        double[] means = integrals(0, step, steps);
        double start = time(0);
        double rounding = 4 * Math.ulp(Math.abs(start) + step * steps);
        double sliver = Math.min(step / 4, Math.max(SLIVER * step, rounding));
        int next = 1;
        for (int i = 0; i < steps; i++) {
            while (next < size() && time(next) - start <= i * step + sliver) {
                next++;
            }
            double level = value(next - 1);
            boolean holds = true;
            for (; next < size() && time(next) - start < (i + 1) * step - sliver; next++) {
                holds &= value(next) == level;
            }
            means[i] = holds ? level : means[i] / step;
        }
        return means;
    }

    public void write(ObjectOutput out) throws IOException {
        out.writeObject(values.toArray());
        out.writeObject(times.toArray());
    }

    public static RawValues read(ObjectInput in) throws IOException, ClassNotFoundException {
        PagedDoubles values = PagedDoubles.of((double[]) in.readObject());
        return new RawValues(values, PagedDoubles.of((double[]) in.readObject()));
    }
}

package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Arrays;

/** Every value of one replication, with its clock if there is one. It only grows, so views can share its arrays. */
public final class RawValues {
    public static final int LIMIT = 1 << 25;

    private double[] values;
    private double[] times;
    private int size;

    /** A view must not write into the arrays that it shares. */
    private boolean borrowed;

    public RawValues() {
        this(new double[0], new double[0], 0);
    }

    private RawValues(double[] values, double[] times, int size) {
        this.values = values;
        this.times = times;
        this.size = size;
    }

    public int size() {
        return size;
    }

    public void add(double value) {
        values = withRoom(values, 1);
        values[size++] = value;
        borrowed = false;
    }

    public void add(double time, double value) {
        times = withRoom(times, 1);
        times[size] = time;
        add(value);
    }

    public void addAll(double[] more) {
        if (size == 0) {
            values = more.clone();
        } else {
            values = withRoom(values, more.length);
            System.arraycopy(more, 0, values, size, more.length);
        }
        size += more.length;
    }

    private double[] withRoom(double[] array, int more) {
        return size + more <= array.length && !borrowed
                ? array
                : Arrays.copyOf(array, Math.max(size + more, size + size / 2 + 16));
    }

    public RawValues view() {
        RawValues view = new RawValues(values, times, size);
        view.borrowed = true;
        return view;
    }

    public double value(int index) {
        return values[index];
    }

    public double time(int index) {
        return times[index];
    }

    /** Returns the values, uncopied where possible. Callers must not change them. */
    public double[] values() {
        return values.length == size ? values : Arrays.copyOf(values, size);
    }

    public double sum(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    /** Returns how many values have a clock at or before this one. */
    public int countUpTo(double time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the exact integrals of the level over consecutive steps, in time elapsed since the first value. */
    public double[] integrals(double from, double step, int steps) {
        double start = times[0];
        double[] integrals = new double[steps];
        int next = Math.max(1, countUpTo(start + from));
        double at = from;
        for (int i = 0; i < steps; i++) {
            double end = from + (i + 1) * step;
            for (; next < size && times[next] - start < end; next++) {
                integrals[i] += values[next - 1] * (times[next] - start - at);
                at = times[next] - start;
            }
            integrals[i] += values[next - 1] * (end - at);
            at = end;
        }
        return integrals;
    }

    public void write(ObjectOutput out) throws IOException {
        out.writeObject(Arrays.copyOf(values, size));
        out.writeObject(Arrays.copyOf(times, Math.min(size, times.length)));
    }

    public static RawValues read(ObjectInput in) throws IOException, ClassNotFoundException {
        double[] values = (double[]) in.readObject();
        return new RawValues(values, (double[]) in.readObject(), values.length);
    }
}

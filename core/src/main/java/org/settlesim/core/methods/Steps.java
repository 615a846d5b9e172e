package org.settlesim.core.methods;

import java.nio.DoubleBuffer;
import org.settlesim.core.Ensemble;

/** A stretch of a series, read in place: on a long run, a copy costs more than most methods do. */
final class Steps {
    /** A difference of this size has a square far from underflow. */
    private static final double SAFE_TO_SQUARE = 1e-30;

    private final DoubleBuffer values;
    private final int from;
    private final int length;
    private final double origin;
    private final double scale;

    private Steps(DoubleBuffer values, int from, int length, double origin, double scale) {
        this.values = values;
        this.from = from;
        this.length = length;
        this.origin = origin;
        this.scale = scale;
    }

    static Steps averageOf(Ensemble data) {
        return new Steps(data.averageView(), 0, data.length(), 0, 1);
    }

    static Steps replicationOf(Ensemble data, int index) {
        return new Steps(data.replicationView(index), 0, data.length(), 0, 1);
    }

    static Steps of(double[] values) {
        return new Steps(DoubleBuffer.wrap(values).asReadOnlyBuffer(), 0, values.length, 0, 1);
    }

    int length() {
        return length;
    }

    double at(int index) {
        return (values.get(from + index) - origin) * scale;
    }

    double last() {
        return at(length - 1);
    }

    Steps part(int start, int count) {
        return new Steps(values, from + start, count, origin, scale);
    }

    Steps from(int start) {
        return part(start, length - start);
    }

    /** Returns the last floor(n / 2) values, or the only one. */
    Steps secondHalf() {
        return from(length - Math.max(1, length / 2));
    }

    /** Returns the values less the last, times a power of two if their squares would otherwise underflow. */
    Steps rescaled() {
        double last = values.get(from + length - 1);
        double widest = 0;
        for (int i = 0; i < length && widest < SAFE_TO_SQUARE; i++) {
            widest = Math.max(widest, Math.abs(values.get(from + i) - last));
        }
        return new Steps(
                values, from, length, last, widest < SAFE_TO_SQUARE ? Math.scalb(1.0, -Math.getExponent(widest)) : 1);
    }

    boolean isConstant() {
        double first = at(0);
        for (int i = 1; i < length; i++) {
            if (at(i) != first) {
                return false;
            }
        }
        return true;
    }

    /** Centred on the last value, so that a large offset costs no precision. */
    double mean() {
        double last = last();
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += at(i) - last;
        }
        return last + sum / length;
    }

    /** Returns the sum of squared deviations from a value. */
    double squaresAbout(double centre) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            double deviation = at(i) - centre;
            sum += deviation * deviation;
        }
        return sum;
    }

    /** Returns the standard deviation about a mean that is known already. */
    double deviationAbout(double mean) {
        return Math.sqrt(squaresAbout(mean) / Math.max(1, length - 1));
    }

    double[] toArray() {
        double[] copy = new double[length];
        for (int i = 0; i < length; i++) {
            copy[i] = at(i);
        }
        return copy;
    }
}

package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The share of one block of a run that each of some {@link ValueBins} holds. Immutable. */
final class Histogram {
    private final short[] bins;
    private final float[] shares;

    private Histogram(short[] bins, float[] shares) {
        this.bins = bins;
        this.shares = shares;
    }

    /** Returns the sum over the bins of share times factor. */
    double dot(double[] factors) {
        double sum = 0;
        for (int i = 0; i < bins.length; i++) {
            sum += shares[i] * factors[bins[i]];
        }
        return sum;
    }

    void addTo(double[] weights, double width) {
        for (int i = 0; i < bins.length; i++) {
            weights[bins[i]] += shares[i] * width;
        }
    }

    void write(ObjectOutput out) throws IOException {
        out.writeObject(bins);
        out.writeObject(shares);
    }

    static Histogram read(ObjectInput in) throws IOException, ClassNotFoundException {
        return new Histogram((short[]) in.readObject(), (float[]) in.readObject());
    }

    /** Adds up weights by bin. Its costs follow the bins that were touched, not all there are. */
    static final class Builder {
        private double[] weights = new double[0];
        private short[] touched = new short[0];
        private int count;

        /** Adds to a bin that has some weight already, and returns whether it had. It is small enough to inline. */
        boolean addToTouched(int bin, double weight) {
            if (bin >= 0 && bin < weights.length && weights[bin] > 0) {
                weights[bin] += weight;
                return true;
            }
            return false;
        }

        /** The weight is above 0. */
        void add(int bin, double weight) {
            if (bin >= weights.length) {
                weights = Arrays.copyOf(weights, Math.min(ValueBins.CAPACITY, 2 * bin + 16));
                touched = Arrays.copyOf(touched, weights.length);
            }
            if (weights[bin] == 0) {
                touched[count++] = (short) bin;
            }
            weights[bin] += weight;
        }

        /** Adds a block of this width, with each of its bins moved to another. */
        void addAll(Histogram block, double width, IntUnaryOperator moves) {
            for (int i = 0; i < block.bins.length; i++) {
                if (block.shares[i] * width > 0) {
                    add(moves.applyAsInt(block.bins[i]), block.shares[i] * width);
                }
            }
        }

        /** Returns the weights as shares of this width. */
        Histogram build(double width) {
            float[] shares = new float[count];
            for (int i = 0; i < count; i++) {
                shares[i] = (float) (weights[touched[i]] / width);
            }
            return new Histogram(Arrays.copyOf(touched, count), shares);
        }

        /** Does the same, and starts again from nothing. */
        Histogram drain(double width) {
            Histogram built = build(width);
            for (; count > 0; count--) {
                weights[touched[count - 1]] = 0;
            }
            return built;
        }
    }
}

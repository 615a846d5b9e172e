package org.settlesim.core.methods;

import java.util.Arrays;

/**
 * Parts of a series, and rescaled copies of it.
 */
final class Stretches {
    private Stretches() {}

    /** Returns the last floor(n / 2) values, or the only one. */
    static double[] secondHalf(double[] values) {
        return from(values, values.length - Math.max(1, values.length / 2));
    }

    static double[] from(double[] values, int start) {
        return Arrays.copyOfRange(values, start, values.length);
    }

    /** Returns size, 2 size, 3 size and so on: the step at which each batch ends. */
    static double[] batchEnds(int count, int size) {
        double[] ends = new double[count];
        Arrays.setAll(ends, i -> (i + 1.0) * size);
        return ends;
    }

    /** Returns the values less the last, times a power of two that brings them near 1, so that no square overflows. */
    static double[] rescaled(double[] values) {
        double origin = values[values.length - 1];
        double widest = 0;
        for (double value : values) {
            widest = Math.max(widest, Math.abs(value - origin));
        }
        double scale = Math.scalb(1.0, -Math.getExponent(widest));
        double[] scaled = new double[values.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (values[i] - origin) * scale;
        }
        return scaled;
    }
}

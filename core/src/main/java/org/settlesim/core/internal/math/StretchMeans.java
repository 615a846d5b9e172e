package org.settlesim.core.internal.math;

/** The mean of any stretch of a series in constant time. */
public final class StretchMeans {
    private final double origin;
    private final double[] toEnd;

    public StretchMeans(double[] values) {
        // Sums run from the end and are centred there, so neither an offset nor a wild start costs precision.
        origin = values[values.length - 1];
        toEnd = new double[values.length + 1];
        for (int i = values.length - 1; i >= 0; i--) {
            toEnd[i] = toEnd[i + 1] + (values[i] - origin);
        }
    }

    public int length() {
        return toEnd.length - 1;
    }

    /** Returns the mean of the values from one index up to, but not including, another. */
    public double mean(int from, int to) {
        return origin + (toEnd[from] - toEnd[to]) / (to - from);
    }
}

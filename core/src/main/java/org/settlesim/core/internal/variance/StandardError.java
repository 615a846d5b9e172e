package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.math.CriticalValues;

/**
 * The standard error of a mean, and the skewness-corrected t interval that it gives.
 *
 * <p>A run that missed the rare high values has both a low mean and a small spread, so the side of the long tail is
 * stretched. To first order the stretch is that of Johnson's (1978) modified t: skew (2 z<sup>2</sup> + 1) / 6 standard
 * errors. The other side is not shortened.
 */
public final class StandardError {
    /** The correction is a first-order one, and means nothing beyond this. */
    private static final double MOST_SKEW = 1.5;

    private final double error;
    private final double degreesOfFreedom;
    private final double skew;
    private final double offset;

    /** The offset is what an unfinished cycle has added to the mean. */
    public StandardError(double error, double degreesOfFreedom, double skew, double offset) {
        this.error = error;
        this.degreesOfFreedom = degreesOfFreedom;
        this.skew = skew;
        this.offset = offset;
    }

    public double error() {
        return error;
    }

    /** Returns the lower confidence limit for this estimate. */
    public double low(double mean, double level) {
        return mean - margin(level, skew < 0) - Math.max(0, offset);
    }

    /** Returns the upper confidence limit for this estimate. */
    public double high(double mean, double level) {
        return mean + margin(level, skew > 0) - Math.min(0, offset);
    }

    private double margin(double level, boolean longTail) {
        double plain = CriticalValues.student(level, degreesOfFreedom) * error;
        if (!longTail) {
            return plain;
        }
        double z = CriticalValues.student(level, Double.POSITIVE_INFINITY);
        return plain * (1 + Math.min(MOST_SKEW, Math.abs(skew)) * (2 * z * z + 1) / (6 * z));
    }
}

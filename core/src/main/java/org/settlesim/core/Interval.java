package org.settlesim.core;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.internal.variance.StandardError;

/** A confidence interval for a steady-state mean. It is lopsided when the data are skewed. */
public final class Interval {
    private final double level;
    private final double low;
    private final double high;

    Interval(double level, double low, double high) {
        this.level = level;
        this.low = low;
        this.high = high;
    }

    static Interval around(double mean, StandardError error, double level) {
        return new Interval(level, error.low(mean, level), error.high(mean, level));
    }

    /** A waiting time or a count cannot have a mean below 0, nor a share one above 1 or 100%. */
    Interval boundedLike(double mean, Supplier<DoubleSummaryStatistics> values) {
        double ceiling = mean <= 1 ? 1 : 100;
        if (mean < 0 || (low >= 0 && (high <= ceiling || mean > ceiling))) {
            return this;
        }
        DoubleSummaryStatistics range = values.get();
        if (range.getMin() < 0) {
            return this;
        }
        boolean share = range.getMax() <= ceiling * (1 + 1e-12) && mean <= ceiling;
        return new Interval(level, Math.max(0, low), share ? Math.min(ceiling, high) : high);
    }

    /** Returns the confidence level, such as 0.95. */
    public double level() {
        return level;
    }

    /** Returns the lower limit. */
    public double low() {
        return low;
    }

    /** Returns the upper limit. */
    public double high() {
        return high;
    }

    /** Returns half the distance between the limits, which is what a {@link Precision} bounds. */
    public double halfWidth() {
        return (high - low) / 2;
    }

    /** Returns whether the value lies between the limits, or on one. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Interval)) {
            return false;
        }
        Interval that = (Interval) other;
        return Arrays.equals(new double[] {level, low, high}, new double[] {that.level, that.low, that.high});
    }

    @Override
    public int hashCode() {
        return Objects.hash(level, low, high);
    }

    @Override
    public String toString() {
        return Wording.number(100 * level) + "% interval " + low + " to " + high;
    }
}

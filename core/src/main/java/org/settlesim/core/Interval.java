package org.settlesim.core;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.text.Wording;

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

    /** Returns the confidence level, such as 0.95. */
    public double level() {
        return level;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    public double halfWidth() {
        return (high - low) / 2;
    }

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

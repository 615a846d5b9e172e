package org.settlesim.core.internal.quantile;

import java.util.List;
import org.settlesim.core.internal.math.Lists;

/** The distribution function F of several replications' values taken together, and its inverse. */
public final class PooledDistribution {
    /** Weights are kept to seven digits, which must not decide between two ranks. */
    private static final double ROUNDING = 2e-7;

    private final List<EmpiricalDistribution> parts;
    private final double total;

    public PooledDistribution(List<EmpiricalDistribution> parts) {
        this.parts = Lists.filter(parts, part -> part.total() > 0);
        this.total = Lists.sum(parts, EmpiricalDistribution::total);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public double least() {
        return Lists.min(parts, EmpiricalDistribution::least);
    }

    public double greatest() {
        return Lists.max(parts, EmpiricalDistribution::greatest);
    }

    public boolean hasOnlyWholeNumbers() {
        return parts.stream().allMatch(EmpiricalDistribution::hasOnlyWholeNumbers);
    }

    /** Returns F(x): the share at or below x. */
    public double shareUpTo(double x) {
        double weight = 0;
        for (EmpiricalDistribution part : parts) {
            weight += part.weightUpTo(x);
        }
        return weight / total;
    }

    /** Returns the least x with F(x) at least p, by bisection over the doubles in their order. */
    public double quantile(double p) {
        double wanted = p - ROUNDING * Math.min(p, 1 - p);
        long low = rank(least());
        long high = rank(greatest());
        while (low < high) {
            long middle = (low & high) + ((low ^ high) >> 1);
            if (shareUpTo(valueAt(middle)) >= wanted) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return valueAt(low);
    }

    /** Returns the least that a quantile found at x could be, had the values not been put in bins. */
    public double floor(double x) {
        return Lists.min(parts, part -> part.floor(x));
    }

    /** Returns the most that a quantile found at x could be, had the values not been put in bins. */
    public double ceiling(double x) {
        return Lists.max(parts, part -> part.ceiling(x));
    }

    private static long rank(double value) {
        long magnitude = Double.doubleToLongBits(Math.abs(value));
        return value < 0 ? -magnitude : magnitude;
    }

    private static double valueAt(long rank) {
        return Math.signum((double) rank) * Double.longBitsToDouble(Math.abs(rank));
    }
}

package org.settlesim.core.internal.math;

import java.util.Arrays;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/** Critical values of the normal, t and F distributions, and for many tests at once. */
public final class CriticalValues {
    private CriticalValues() {}

    /** Returns the z that a standard normal value exceeds in size with this chance. */
    public static double normalBeyond(double chance) {
        return Math.sqrt(2) * Erf.erfcInv(chance);
    }

    /** Returns the t such that Student's distribution has this probability between -t and t. */
    public static double student(double level, double degreesOfFreedom) {
        if (Double.isInfinite(degreesOfFreedom)) {
            return Math.sqrt(2) * Erf.erfInv(level);
        }
        return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability((1 + level) / 2);
    }

    /** Returns whether a ratio of variances lies beyond this level of the F distribution. */
    public static boolean exceedsFisher(double ratio, double above, double below, double level) {
        return !(ratio < 1e12) || new FDistribution(null, above, below).cumulativeProbability(ratio) > level;
    }

    /** Returns the ratio below which the F distribution has this probability. */
    public static double fisher(double level, double above, double below) {
        return new FDistribution(null, above, below, 1e-4).inverseCumulativeProbability(level);
    }

    /**
     * Returns the largest of many p-values that is believed at a false discovery rate, by Benjamini and Hochberg (1995): the
     * k-th smallest of m, if it is at most rate k / m; else 0.
     */
    public static double benjaminiHochberg(double[] pValues, double rate) {
        double[] sorted = Arrays.stream(pValues).sorted().toArray();
        for (int k = sorted.length; k > 0; k--) {
            if (sorted[k - 1] <= rate * k / sorted.length) {
                return sorted[k - 1];
            }
        }
        return 0;
    }
}

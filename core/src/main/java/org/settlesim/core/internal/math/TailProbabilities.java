package org.settlesim.core.internal.math;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Tail probabilities. Ratios come as two numbers, so that 0 over 0 is no evidence and anything else over 0 is proof.
 */
public final class TailProbabilities {
    private static final int SMIRNOV_TERMS = 200;
    private static final int SMIRNOV_NODES = 32;

    private TailProbabilities() {}

    /** Returns the chance that a standard normal value exceeds z. */
    public static double normal(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    /** Returns the chance that chi-square exceeds x. */
    public static double chiSquare(double x, int freedom) {
        return x < Double.POSITIVE_INFINITY ? Gamma.regularizedGammaQ(freedom / 2.0, Math.max(0, x) / 2) : 0;
    }

    /** Returns the two-sided p-value of Student's t for an estimate with this estimated variance. */
    public static double student(double estimate, double variance, int freedom) {
        return fisher(estimate * estimate, variance, 1, freedom);
    }

    /** Returns the chance that F exceeds the ratio of these two estimates of one variance. */
    public static double fisher(double above, double below, int freedomAbove, int freedomBelow) {
        double x = freedomBelow * below / (freedomBelow * below + freedomAbove * above);
        if (!(x < 1)) {
            return 1;
        }
        return x <= 0 ? 0 : Beta.regularizedBeta(x, freedomBelow / 2.0, freedomAbove / 2.0);
    }

    /** Returns the p-value of a test made once for a low start and once for a high one. */
    public static double eitherSide(double low, double high) {
        return Math.min(1, 2 * Math.min(low, high));
    }

    /**
     * Returns the chance that the integral of a squared Brownian bridge exceeds x, by Smirnov's series.
     */
    public static double cramerVonMises(double x) {
        if (!(x > 0.003)) {
            return 1;
        }
        double sum = 0;
        double term = 1;
        for (int k = 1; k <= SMIRNOV_TERMS && term > 1e-9 * Math.abs(sum); k++) {
            term = 0;
            // Chebyshev nodes absorb the singularity at each end of the interval.
            for (int node = 0; node < SMIRNOV_NODES; node++) {
                double angle = Math.PI * (node + 0.5) / SMIRNOV_NODES;
                double y = Math.PI * (2 * k - 0.5 - Math.cos(angle) / 2);
                term += Math.sin(angle) / Math.sqrt(-y * Math.sin(y)) * Math.exp(-x * y * y / 2);
            }
            sum += k % 2 == 1 ? term : -term;
        }
        return Math.max(0, Math.min(1, sum * Math.PI / SMIRNOV_NODES));
    }
}

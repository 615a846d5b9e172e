package org.settlesim.core.internal.math;

import java.util.Arrays;

/** The procedure of Benjamini and Hochberg (1995), for many tests at once. */
public final class FalseDiscoveryRate {
    private FalseDiscoveryRate() {}

    /** Returns the largest p-value that is believed: the k-th smallest of m, if it is at most rate k / m; else 0. */
    public static double threshold(double[] pValues, double rate) {
        double[] sorted = Arrays.stream(pValues).sorted().toArray();
        for (int k = sorted.length; k > 0; k--) {
            if (sorted[k - 1] <= rate * k / sorted.length) {
                return sorted[k - 1];
            }
        }
        return 0;
    }
}

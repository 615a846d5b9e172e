package org.settlesim.core.internal.quantile;

import java.util.Arrays;
import org.settlesim.core.internal.math.Moments;

/** The weights of values in bins that do not overlap. A bin's weight is spread evenly from its least to its greatest. */
public final class EmpiricalDistribution {
    private final double[] lows;
    private final double[] highs;
    private final double[] cumulative;

    /** The bins are in rising order. */
    public EmpiricalDistribution(double[] lows, double[] highs, double[] weights) {
        this.lows = lows;
        this.highs = highs;
        this.cumulative = Moments.runningSums(weights);
    }

    /** Returns the share of one bin that lies at or below x. */
    public static double shareUpTo(double x, double low, double high) {
        return x >= high ? 1 : x <= low ? 0 : (x - low) / (high - low);
    }

    double total() {
        return cumulative[lows.length];
    }

    double least() {
        return lows[0];
    }

    double greatest() {
        return highs[highs.length - 1];
    }

    boolean hasOnlyWholeNumbers() {
        return Arrays.equals(lows, highs) && Arrays.stream(lows).allMatch(value -> value == Math.rint(value));
    }

    double weightUpTo(double x) {
        int bin = lastStartingBy(x);
        return bin < 0
                ? 0
                : cumulative[bin] + (cumulative[bin + 1] - cumulative[bin]) * shareUpTo(x, lows[bin], highs[bin]);
    }

    /** Returns the lower edge of the bin that x lies in, or x if it lies in none. */
    double floor(double x) {
        int bin = lastStartingBy(x);
        return bin >= 0 && x <= highs[bin] ? lows[bin] : x;
    }

    /** Returns the upper edge of the bin that x lies in, or x if it lies in none. */
    double ceiling(double x) {
        int bin = lastStartingBy(x);
        return bin < 0 ? x : Math.max(x, highs[bin]);
    }

    private int lastStartingBy(double x) {
        int found = Arrays.binarySearch(lows, x + 0.0);
        return found >= 0 ? found : -found - 2;
    }
}

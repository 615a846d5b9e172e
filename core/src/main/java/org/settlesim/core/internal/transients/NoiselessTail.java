package org.settlesim.core.internal.transients;

import java.util.Optional;

/** A series with no noise in its second half: constant, or closing in on a constant as a formula does. */
public final class NoiselessTail {
    /** Summing slices leaves errors of a few units in the last place for each value summed. */
    private static final double ROUNDING = 4e-16;

    private static final double MOST_SUMMED = 1e4;

    /** A fixed delay computed as "now less start" carries the clock's rounding: up to this much, or this share. */
    private static final double CLOCK_ROUNDING = 1e-7;

    private static final double CLOCK_ROUNDING_SHARE = 1e-9;

    /** A smooth approach has arrived once this share of its whole way is left. */
    private static final double ARRIVED = 1e-4;

    /** The step at which the approach ends. */
    public final int start;

    /** Whether every step is in the tail. */
    public final boolean lasts;

    private NoiselessTail(int start, boolean lasts) {
        this.start = start;
        this.lasts = lasts;
    }

    /**
     * Returns the tail of these steps, if their second half is flat in every replication. The number of observations
     * behind each row bounds its rounding error.
     */
    public static Optional<NoiselessTail> find(double[][] rows, long[] observations, int from, int to) {
        int start = from;
        boolean lasts = true;
        for (int r = 0; r < rows.length; r++) {
            double[] row = rows[r];
            double level = row[to - 1];
            double tolerance = tolerance(row, observations[r], from, to);
            int differing = 0;
            int arrival = from;
            int lastDiffering = from;
            for (int i = from; i < to; i++) {
                if (Math.abs(row[i] - level) > tolerance) {
                    lastDiffering = i + 1;
                    // Scattered exceptions are rare events, which belong in the mean.
                    arrival = 2 * ++differing > i + 1 - from ? i + 1 : arrival;
                }
            }
            if (lastDiffering > (from + to) / 2) {
                return Optional.empty();
            }
            start = Math.max(start, arrival);
            lasts &= lastDiffering == from;
        }
        return Optional.of(new NoiselessTail(start, lasts));
    }

    private static double tolerance(double[] row, long observations, int from, int to) {
        int last = to - 1;
        boolean rises = false;
        boolean falls = false;
        for (int i = (from + last + 1) / 2; i < last && !(rises && falls); i++) {
            rises |= row[i + 1] > row[i];
            falls |= row[i + 1] < row[i];
        }
        double summed = (double) observations / to;
        double rounding = ROUNDING * Math.abs(row[last]) * Math.max(2, Math.min(MOST_SUMMED, summed));
        double noise = Math.max(rounding, Math.min(CLOCK_ROUNDING, CLOCK_ROUNDING_SHARE * Math.abs(row[last])));
        int half = (from + last + 1) / 2;
        int threeQuarters = (half + last) / 2;
        boolean closesIn = !(rises && falls)
                && 2 * Math.abs(row[last] - row[threeQuarters]) <= Math.abs(row[threeQuarters] - row[half]);
        return closesIn ? Math.max(noise, ARRIVED * Math.abs(row[0] - row[last])) : noise;
    }
}

package org.settlesim.core.internal.cycle;

import java.util.Arrays;
import java.util.Optional;
import org.settlesim.core.internal.math.Moments;

/**
 * The regular cycles of a series, such as shifts and weeks, as a sum of sinusoids. It is a stepwise search for hidden
 * periodicities: fit the strongest significant peak of the {@link Periodogram}, subtract it, and look again.
 */
public final class HarmonicRegression {
    /** With fewer turns a cycle cannot be told from wandering. */
    private static final int FEWEST_TURNS = 3;

    /** Enough for a daily and a weekly pattern with their overtones. */
    private static final int MOST_WAVES = 24;

    private static final int FEWEST_STEPS = 32;

    private final double[] values;
    private final double period;

    private HarmonicRegression(double[] values, double period) {
        this.values = values;
        this.period = period;
    }

    /** Finds the cycles in the values from a given one on, and extends them back to the start. */
    public static HarmonicRegression find(double[] series, int from) {
        double[] cycles = new double[series.length];
        double[] left = Arrays.copyOfRange(series, from, series.length);
        double period = 0;
        for (int found = 0; found < MOST_WAVES && left.length >= FEWEST_STEPS; found++) {
            Optional<Sinusoid> next = new Periodogram(left).outstandingSine(FEWEST_TURNS);
            if (next.isEmpty()) {
                break;
            }
            double[] wave = next.get().values(-from, series.length);
            for (int i = 0; i < series.length; i++) {
                cycles[i] += wave[i];
            }
            for (int i = 0; i < left.length; i++) {
                left[i] -= wave[from + i];
            }
            period = Math.max(period, next.get().period());
        }
        return new HarmonicRegression(cycles, period);
    }

    public boolean isEmpty() {
        return period == 0;
    }

    /** Returns the longest period, in steps. */
    public double period() {
        return period;
    }

    public double at(int step) {
        return values[step];
    }

    /** Returns how far the unfinished turn moves the mean of the steps from this one on. */
    public double offsetAfter(int cut) {
        return Moments.mean(values, cut, values.length);
    }

    /** Returns the first cut within a period of this one that leaves a tolerable offset; otherwise the best. */
    public int balancedCut(int cut, int limit, double tolerance) {
        double[] sums = Moments.runningSums(values);
        int best = cut;
        double least = Double.POSITIVE_INFINITY;
        int first = (int) Math.max(0, Math.min(cut, limit - period));
        for (int later = first; later <= first + period && least > tolerance; later++) {
            double offset = Math.abs(sums[values.length] - sums[later]) / (values.length - later);
            if (offset < least) {
                least = offset;
                best = later;
            }
        }
        return best;
    }
}

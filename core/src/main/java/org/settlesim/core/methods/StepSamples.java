package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.Ensemble;

/** The replications' values at each step as one sample, for two-sample Kolmogorov-Smirnov tests between steps. */
final class StepSamples {
    /** With fewer, even samples that do not overlap are hardly significant. */
    static final int FEWEST_REPLICATIONS = 5;

    private final int size;

    /** The samples end to end. Each is sorted when it is first compared. */
    private final double[] sorted;

    private final boolean[] isSorted;
    private final int criticalGap;

    StepSamples(Ensemble data, double alpha) {
        size = data.replications();
        sorted = new double[Math.multiplyExact(data.length(), size)];
        for (int r = 0; r < size; r++) {
            Steps run = Steps.replicationOf(data, r);
            for (int step = 0; step < run.length(); step++) {
                sorted[step * size + r] = run.at(step);
            }
        }
        isSorted = new boolean[data.length()];
        int gap = 1;
        while (gap <= size && chanceOfGap(size, gap) > alpha) {
            gap++;
        }
        criticalGap = gap;
    }

    /** Returns the exact chance that two samples of one size from one continuous law get so many values apart. */
    static double chanceOfGap(int size, int gap) {
        double chance = 0;
        double ratio = 1;
        for (int i = 1; i <= size; i++) {
            ratio *= (size - i + 1.0) / (size + i);
            if (i % gap == 0) {
                chance += (i / gap) % 2 == 1 ? 2 * ratio : -2 * ratio;
            }
        }
        return chance;
    }

    /** Returns whether any two samples could differ at this significance level. */
    boolean canDiffer() {
        return criticalGap <= size;
    }

    private int sortedStart(int step) {
        if (!isSorted[step]) {
            Arrays.sort(sorted, step * size, (step + 1) * size);
            isSorted[step] = true;
        }
        return step * size;
    }

    boolean differ(int step, int other) {
        int one = sortedStart(step);
        int two = sortedStart(other);
        // The distribution functions are g values apart exactly where one sample, shifted by g - 1 places, clears the
        // other.
        for (int i = criticalGap - 1; i < size; i++) {
            int lower = i - criticalGap + 1;
            if (sorted[one + i] < sorted[two + lower] || sorted[two + i] < sorted[one + lower]) {
                return true;
            }
        }
        return false;
    }
}

package org.settlesim.core.internal.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds replications that only repeat an earlier one, as they do when the seed is not changed. */
final class DuplicateReplications {
    /** Replications with fewer different values than this, such as counts of rare events, can match by chance. */
    private static final int FEWEST_DIFFERENT = 8;

    /** Not so those that change this often, even if only between 0 and 1. */
    private static final int MANY_CHANGES = 30;

    private DuplicateReplications() {}

    /** Returns, for each replication, the place of the earlier one that it repeats, or -1. */
    static int[] originals(List<Replication> replications) {
        int[] originals = new int[replications.size()];
        Map<Double, Integer> firstByMean = new HashMap<>();
        for (int i = 0; i < originals.length; i++) {
            Replication one = replications.get(i);
            Integer earlier = firstByMean.putIfAbsent(one.meanAfter(0), i);
            originals[i] = earlier != null && areSame(replications.get(earlier), one) ? earlier : -1;
        }
        return originals;
    }

    private static boolean areSame(Replication earlier, Replication later) {
        double[] means = later.slices.means();
        return earlier.extent() == later.extent() && Arrays.equals(earlier.slices.means(), means) && varies(means);
    }

    private static boolean varies(double[] means) {
        // Slices of a constant level differ in their last digits.
        double rounding = 1e-9 * Arrays.stream(means).map(Math::abs).max().orElse(0);
        long changes = IntStream.range(1, means.length)
                .filter(i -> Math.abs(means[i] - means[i - 1]) > rounding)
                .limit(MANY_CHANGES)
                .count();
        return changes == MANY_CHANGES
                || Arrays.stream(means).distinct().limit(FEWEST_DIFFERENT).count() == FEWEST_DIFFERENT;
    }
}

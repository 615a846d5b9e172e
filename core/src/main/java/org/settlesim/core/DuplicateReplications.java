package org.settlesim.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds replications that only repeat an earlier one, as they do when the seed is not changed. */
final class DuplicateReplications {
    /** Replications with fewer different values than this, such as counts of rare events, can match by chance. */
    private static final int FEWEST_DIFFERENT = 8;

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
        double[] means = later.record().slices().means();
        return earlier.extent() == later.extent()
                && Arrays.equals(earlier.record().slices().means(), means)
                && Arrays.stream(means).distinct().limit(FEWEST_DIFFERENT).count() == FEWEST_DIFFERENT;
    }
}

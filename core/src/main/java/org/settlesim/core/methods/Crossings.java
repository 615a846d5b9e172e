package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;

/** Fishman's (1973) rule: the first m values are the warm-up once they cross their own mean so many times. */
final class Crossings implements Rule {
    private static final int FIRST_LOOK = 1024;
    static final Parameter COUNT =
            Parameter.whole("crossings", "the crossings to wait for", 1).byDefault(25);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        return find(Steps.averageOf(data), settings.whole(COUNT));
    }

    static Finding find(Steps values, int crossings) {
        int half = values.length() / 2;
        int looked = 0;
        while (looked < half) {
            looked = (int) Math.min(half, Math.max(FIRST_LOOK, 8L * looked));
            int cut = firstWith(values.part(0, looked).toArray(), crossings);
            if (cut > 0) {
                return Finding.cutAt(cut);
            }
        }
        return Refusals.atHalf(values.length(), Notes.of("few-crossings", crossings));
    }

    /** The mean moves with every value, so a Fenwick tree counts the pairs that straddle each running mean. */
    private static int firstWith(double[] values, int crossings) {
        double[] means = RunningMean.atEach(Steps.of(values));
        double[] sorted = means.clone();
        Arrays.sort(sorted);
        int[] tree = new int[sorted.length + 1];
        for (int i = 1; i < values.length; i++) {
            if (values[i] != values[i - 1]) {
                addFrom(tree, Lists.countBelow(sorted, Math.nextUp(Math.min(values[i], values[i - 1]))), 1);
                addFrom(tree, Lists.countBelow(sorted, Math.max(values[i], values[i - 1])), -1);
            }
            int straddling = 0;
            for (int node = Lists.countBelow(sorted, means[i]) + 1; node > 0; node -= node & -node) {
                straddling += tree[node];
            }
            if (straddling >= crossings) {
                return i + 1;
            }
        }
        return 0;
    }

    private static void addFrom(int[] tree, int index, int amount) {
        for (int node = index + 1; node < tree.length; node += node & -node) {
            tree[node] += amount;
        }
    }
}

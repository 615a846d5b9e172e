package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;

/** Vassilacopoulos's (1989) rank test, which assumes independent values. */
final class RankSums implements BiasTest {
    static final Parameter BATCHES = Batches.COUNT.byDefault("none: the values themselves are ranked");

    @Override
    public Finding withCaveat(Finding tested, MethodSettings settings) {
        return tested.codedRefusal().isPresent() && settings.whole(BATCHES, Batches.FINE) == Batches.FINE
                ? tested.withCodedNote(Notes.of("rank-rejects-correlation"))
                : tested;
    }

    @Override
    public double pValue(Steps values, MethodSettings settings) {
        int wanted = settings.whole(BATCHES, Batches.FINE);
        // Ties decide ranks, so single values must not pass through sums.
        double[] ranked = values.length() < 2 * wanted ? values.toArray() : new Batches(values, wanted).means;
        double[] sorted = ranked.clone();
        Arrays.sort(sorted);
        double n = ranked.length;
        double sum = 0;
        double widest = 0;
        for (double value : ranked) {
            // Twice the mid-rank, less n + 1.
            sum += Lists.countBelow(sorted, value) + Lists.countBelow(sorted, Math.nextUp(value)) - n;
            widest = Math.max(widest, Math.abs(sum));
        }
        return Math.min(1, 2 * Math.exp(-6 * widest * widest / (n * n * (n + 1))));
    }
}

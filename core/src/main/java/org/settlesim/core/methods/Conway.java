package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/**
 * Conway's (1963) rule and its backward form (Gafarian, Ancker and Morisaku 1978), with the longest cut of the
 * replications.
 */
enum Conway implements Rule {
    FORWARD,
    BACKWARD;

    static final int FEWEST_BATCHES = 3;
    static final Parameter BATCH = Batches.SIZE.byDefault(1);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        int size = settings.whole(BATCH);
        if (data.length() / size < FEWEST_BATCHES) {
            return Refusals.tooFew((long) FEWEST_BATCHES * size);
        }
        int longest = 0;
        for (int r = 0; r < data.replications(); r++) {
            // Ties decide this rule, so single values must not pass through sums.
            Steps run = Steps.replicationOf(data, r);
            Steps values = size == 1 ? run : Steps.of(new Batcher(run).means(size));
            longest = Math.max(longest, values.isConstant() ? 0 : firstInside(values));
        }
        return Refusals.unlessInFirstHalf((long) longest * size, data.length(), Notes.of("conway-all-extreme"));
    }

    private int firstInside(Steps values) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        int first = values.length();
        for (int seen = 0; seen < values.length(); seen++) {
            int i = this == FORWARD ? values.length() - 1 - seen : seen;
            double value = values.at(i);
            if (!(lowest < value && value < highest)) {
                lowest = Math.min(lowest, value);
                highest = Math.max(highest, value);
            } else if (this == BACKWARD) {
                return i;
            } else {
                first = i;
            }
        }
        return first;
    }
}

package org.settlesim.core.methods;

import java.util.Random;
import java.util.stream.IntStream;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Glynn and Iglehart's (1987) rule: draw a state from the run's own distribution, and delete up to its first visit. */
final class GlynnIglehart implements Rule {

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Random random = new Random(settings.whole(Randomization.SEED));
        int longest = 0;
        boolean allCounts = true;
        for (int r = 0; r < data.replications(); r++) {
            Steps run = Steps.replicationOf(data, r);
            double state = run.at(random.nextInt(run.length()));
            boolean counts = IntStream.range(0, run.length()).allMatch(i -> run.at(i) == Math.rint(run.at(i)));
            int visit = 0;
            while (run.at(visit) != state && (counts || (run.at(visit) < state) == (run.at(0) < state))) {
                visit++;
            }
            longest = Math.max(longest, visit);
            allCounts &= counts;
        }
        Finding found = Refusals.unlessInFirstHalf(longest, data.length(), Notes.of("state-reached-late"));
        return allCounts ? found : found.withCodedNote(Notes.of("states-not-whole"));
    }
}

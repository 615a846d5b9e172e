package org.settlesim.core.methods;

import org.settlesim.core.Finding;

/** The reasons that several methods share for giving no cut. */
final class Refusals {
    private Refusals() {}

    static Finding tooFew(long needed) {
        return Finding.refused("There are too few values for this method, which needs at least " + needed + ".");
    }

    static Finding tooFewAfter(int cut, int needed) {
        return Finding.cutAt(cut)
                .withRefusal("Too few values follow this warm-up for the test, which needs " + needed + ".");
    }

    /** Returns the cut if it lies in the first half of the run, and otherwise that half as a best guess. */
    static Finding unlessInFirstHalf(long cut, int length, String reason) {
        return cut <= length / 2 ? Finding.cutAt((int) cut) : atHalf(length, reason);
    }

    /** Returns a refusal whose best guess is the first half of the run. */
    static Finding atHalf(int length, String reason) {
        return Finding.cutAt(length / 2).withRefusal(reason);
    }

    static Finding tooFewReplications(int needed) {
        return Finding.refused("This method compares replications, and needs at least " + needed + " of them.");
    }
}

package org.settlesim.core.methods;

import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** The reasons that several methods share for giving no cut. */
final class Refusals {
    private Refusals() {}

    /** Returns a refusal with no guess at a cut. */
    static Finding outright(Note reason) {
        return Finding.cutAt(0).withCodedRefusal(reason);
    }

    static Finding tooFew(long needed) {
        return outright(Notes.of("method-needs-values", needed));
    }

    static Finding tooFewAfter(int cut, int needed) {
        return Finding.cutAt(cut).withCodedRefusal(Notes.of("test-needs-values", needed));
    }

    /** Returns the cut if it lies in the first half of the run, and otherwise that half as a best guess. */
    static Finding unlessInFirstHalf(long cut, int length, Note reason) {
        return cut <= length / 2 ? Finding.cutAt((int) cut) : atHalf(length, reason);
    }

    /** Returns a refusal whose best guess is the first half of the run. */
    static Finding atHalf(int length, Note reason) {
        return Finding.cutAt(length / 2).withCodedRefusal(reason);
    }

    static Finding tooFewReplications(int needed) {
        return outright(Notes.of("method-needs-replications", needed));
    }
}

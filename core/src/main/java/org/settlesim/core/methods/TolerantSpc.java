package org.settlesim.core.methods;

import org.settlesim.core.internal.catalogue.Notes;

/** The SPC method as the eye reads it: a short stretch in control is enough to put a later brief alarm down to chance. */
final class TolerantSpc extends Spc {
    /** As many points as the longest of the rules looks at. */
    private static final int QUIET_POINTS = 8;

    TolerantSpc() {
        super(MethodEntry.of("spc-tolerant", Family.GRAPHICAL, Notes.of("about-spc-tolerant")));
    }

    @Override
    int quietPoints() {
        return QUIET_POINTS;
    }
}

package org.settlesim.core.methods;

import org.settlesim.core.Detail;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Deletes nothing: the baseline for every other method. */
final class NoWarmup extends Rule {
    NoWarmup() {
        super(MethodEntry.of("none", Family.GENERAL, Notes.of("about-none")).needing(0));
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        return Finding.cutAt(0);
    }

    @Override
    Detail detail() {
        return Detail.SUMMARY;
    }
}

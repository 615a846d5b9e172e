package org.settlesim.core.methods;

import org.settlesim.core.Detail;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** Deletes nothing: the baseline for every other method. */
final class NoWarmup implements Rule {

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        return Finding.cutAt(0);
    }

    @Override
    public Detail detail() {
        return Detail.SUMMARY;
    }
}

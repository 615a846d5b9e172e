package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Detail;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** A method without its settings. {@link NamedMethod} joins the two. */
abstract class Rule {
    private final MethodEntry entry;

    Rule(MethodEntry entry) {
        this.entry = entry;
    }

    final MethodEntry entry() {
        return entry;
    }

    /** Returns the cut. The data are not constant, and have at least the steps that the entry needs. */
    abstract Finding find(Ensemble data, MethodSettings settings);

    Finding check(Ensemble data, int cut, MethodSettings settings) {
        return Finding.cutAt(cut);
    }

    /** Returns the plot, to which {@link NamedMethod} adds the cut if it has none. */
    Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        return Optional.empty();
    }

    Detail detail() {
        return Detail.EVERY_VALUE;
    }
}

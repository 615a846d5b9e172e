package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Detail;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** A method without its settings. {@link NamedMethod} joins the two. */
interface Rule {
    /** Returns the cut. The data are not constant, and have at least the steps that the catalogue asks for. */
    Finding find(Ensemble data, MethodSettings settings);

    default Finding check(Ensemble data, int cut, MethodSettings settings) {
        return Finding.cutAt(cut);
    }

    /** Returns the plot, to which {@link NamedMethod} adds the cut if it has none. */
    default Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        return Optional.empty();
    }

    default Detail detail() {
        return Detail.EVERY_VALUE;
    }
}

package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Tocher's (1963) rule: the system's longest cycle has to run three or four times. */
final class Tocher extends Rule {
    private static final Parameter CYCLE = Parameter.positive("cycle", "the longest cycle, " + ModelTime.UNITS);
    private static final Parameter CYCLES =
            Parameter.whole("cycles", "the cycles to delete", 1).byDefault(4);

    Tocher() {
        super(MethodEntry.of("tocher", Family.HEURISTIC, Notes.of("about-tocher"), 42)
                .taking(CYCLE, CYCLES)
                .needing(2));
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        return ModelTime.cutAt(settings.number(CYCLES) * settings.number(CYCLE), data);
    }
}

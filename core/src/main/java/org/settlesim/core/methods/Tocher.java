package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** Tocher's (1963) rule: the system's longest cycle has to run three or four times. */
final class Tocher implements Rule {
    static final Parameter CYCLE = Parameter.positive("cycle", "the longest cycle, " + ModelTime.UNITS);
    static final Parameter CYCLES =
            Parameter.whole("cycles", "the cycles to delete", 1).byDefault(4);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        return ModelTime.cutAt(settings.number(CYCLES) * settings.number(CYCLE), data);
    }
}

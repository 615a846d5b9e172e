package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** Turns lengths that the user knows in model time into steps of the data. */
final class ModelTime {
    static final String UNITS = "in clock units, or observations without a clock";

    private ModelTime() {}

    static double steps(double time, Ensemble data) {
        return time / data.stepLength();
    }

    static Finding cutAt(double time, Ensemble data) {
        // Rounding must not add a step to a length that is a whole number of them.
        double steps = Math.ceil(steps(time, data) * (1 - 1e-9));
        return steps < data.length() - 1
                ? Finding.cutAt((int) steps)
                : Refusals.atHalf(data.length(), "The run is no longer than the warm-up that this rule asks for.");
    }
}

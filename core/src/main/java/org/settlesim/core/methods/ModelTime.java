package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;

/** Turns lengths that the user knows in model time into steps of the data. */
final class ModelTime {
    static final String UNITS = "in clock units, or observations without a clock";

    /** Times within this share of a step are the same time: rounding must not add a step. */
    private static final double ROUNDING = 1e-4;

    private ModelTime() {}

    /** Returns how many steps a stretch of this length has on average. */
    static double steps(double time, Ensemble data) {
        return time / data.stepLength();
    }

    /** Reads the clock itself, since a run's opening is just where values come faster or slower than on average. */
    static Finding cutAt(double time, Ensemble data) {
        int steps = stepsBefore(time - ROUNDING * Math.min(time, data.stepLength()), data);
        return steps < data.length() - 1
                ? Finding.cutAt(steps)
                : Refusals.atHalf(data.length(), Notes.of("run-within-warmup"));
    }

    /** Returns the step that begins nearest to this long after the first; the later of two as near. */
    static int nearestStep(double time, Ensemble data) {
        int after = Math.min(stepsBefore(time, data), data.length() - 1);
        return after > 0
                        && time - data.elapsedAt(after - 1) + ROUNDING * data.stepLength()
                                < data.elapsedAt(after) - time
                ? after - 1
                : after;
    }

    private static int stepsBefore(double time, Ensemble data) {
        return Lists.firstWhere(data.length(), step -> data.elapsedAt(step) >= time);
    }
}

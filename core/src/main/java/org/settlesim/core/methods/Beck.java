package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Beck's (2004) rule for cyclic output: three values in a row of the first cycle look like the same hours later on. */
final class Beck implements Rule {
    private static final int IN_A_ROW = 3;
    private static final int FEWEST_CYCLES = 3;
    static final int FEWEST_VALUES = IN_A_ROW * FEWEST_CYCLES;

    /** With room for the rounding of a time that falls midway between two steps. */
    private static final double HALF_A_STEP = 0.501;

    static final Parameter CYCLE = Parameter.positive("cycle", "the length of a cycle, " + ModelTime.UNITS);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        double cycle = settings.number(CYCLE);
        double period = ModelTime.steps(cycle, data);
        if (!(Math.rint(period) >= IN_A_ROW && Math.rint(period * FEWEST_CYCLES) <= data.length())) {
            return Refusals.outright(Notes.of("beck-needs-cycles", FEWEST_CYCLES, IN_A_ROW));
        }
        Steps run = Steps.averageOf(data);
        int firstCycle = ModelTime.nearestStep(cycle, data);
        int typical = 0;
        for (int i = 0; i < firstCycle; i++) {
            typical = run.at(i) != 0 && isWithinLaterCycles(data, run, i, cycle) ? typical + 1 : 0;
            if (typical == IN_A_ROW) {
                return Finding.cutAt(i + 1 - IN_A_ROW);
            }
        }
        return Finding.cutAt(firstCycle).withCodedRefusal(Notes.of("beck-no-match", IN_A_ROW));
    }

    private static boolean isWithinLaterCycles(Ensemble data, Steps run, int index, double cycle) {
        double hour = data.elapsedAt(index);
        double reach = HALF_A_STEP * data.stepLength();
        double end = data.elapsedAt(data.length() - 1) + reach;
        boolean matchedBelow = false;
        boolean matchedAbove = false;
        for (int cycles = 1; hour + cycles * cycle < end && !(matchedBelow && matchedAbove); cycles++) {
            int later = ModelTime.nearestStep(hour + cycles * cycle, data);
            // A cycle with no value at this hour has no say.
            if (Math.abs(data.elapsedAt(later) - hour - cycles * cycle) <= reach) {
                matchedBelow |= run.at(later) <= run.at(index);
                matchedAbove |= run.at(later) >= run.at(index);
            }
        }
        return matchedBelow && matchedAbove;
    }
}

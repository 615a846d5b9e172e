package org.settlesim.core.methods;

import java.util.BitSet;

/** Robinson's (2007) statistical process control method. */
final class Spc extends ControlChartRule {
    /**
     * As the eye reads a chart, a short stretch in control is enough to put a later brief alarm down to chance: as many
     * points as the longest of the rules looks at.
     */
    static final int TOLERANT = 8;

    private static final int RUN_ON_ONE_SIDE = 8;

    Spc(int quietPoints) {
        super(quietPoints, 1, 2, 3);
    }

    @Override
    boolean suits(double[] lateMeans) {
        return ControlChartTests.uncorrelated(lateMeans) && ControlChartTests.normal(lateMeans);
    }

    @Override
    BitSet alarms(ControlChart chart) {
        BitSet alarms = chart.outside(3);
        for (int side = -1; side <= 1; side += 2) {
            BitSet onSide = chart.beyond(side, 0);
            ControlChart.mark(alarms, chart.beyond(side, 2), 2, 3);
            ControlChart.mark(alarms, chart.beyond(side, 1), 4, 5);
            ControlChart.mark(alarms, onSide, RUN_ON_ONE_SIDE, RUN_ON_ONE_SIDE);
            int opening = onSide.nextClearBit(0);
            // One point is always on some side, so the opening rule starts at two.
            alarms.set(0, opening < 2 ? 0 : opening);
        }
        return alarms;
    }
}

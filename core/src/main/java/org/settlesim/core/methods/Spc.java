package org.settlesim.core.methods;

import java.util.BitSet;
import org.settlesim.core.internal.catalogue.Notes;

/** Robinson's (2007) statistical process control method. */
class Spc extends ControlChartRule {
    private static final int RUN_ON_ONE_SIDE = 8;

    Spc() {
        this(MethodEntry.of("spc", Family.GRAPHICAL, Notes.of("about-spc"), 8));
    }

    Spc(MethodEntry entry) {
        super(entry, 1, 2, 3);
    }

    @Override
    final boolean suits(double[] lateMeans) {
        return ControlChartTests.uncorrelated(lateMeans) && ControlChartTests.normal(lateMeans);
    }

    @Override
    final BitSet alarms(ControlChart chart) {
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

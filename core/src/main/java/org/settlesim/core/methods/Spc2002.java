package org.settlesim.core.methods;

import java.util.BitSet;
import org.settlesim.core.internal.math.Moments;

/** Robinson's first SPC method (2002), with warning and action limits and Bissell's rules. */
final class Spc2002 extends ControlChartRule {
    private static final double WARNING = 1.96;
    private static final double ACTION = 3.09;
    private static final double MOST_CORRELATION = 0.1;
    private static final int RUN = 7;
    private static final int ZIGZAG = 8;

    Spc2002() {
        super(FEWEST_BATCHES, WARNING, ACTION);
    }

    @Override
    boolean suits(double[] lateMeans) {
        return Moments.lagOneCorrelation(lateMeans) < MOST_CORRELATION
                && ControlChartTests.normalByKolmogorov(lateMeans);
    }

    @Override
    BitSet alarms(ControlChart chart) {
        BitSet alarms = chart.outside(ACTION);
        for (int side = -1; side <= 1; side += 2) {
            ControlChart.mark(alarms, chart.beyond(side, WARNING), 2, 2);
            ControlChart.mark(alarms, chart.beyond(side, 0), RUN, RUN);
            ControlChart.mark(alarms, chart.moving(side), RUN - 1, RUN - 1);
        }
        ControlChart.mark(alarms, chart.outside(WARNING), 3, 10);
        ControlChart.mark(alarms, chart.outside(1), ZIGZAG, ZIGZAG);
        return alarms;
    }
}

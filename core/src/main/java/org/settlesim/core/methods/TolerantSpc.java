package org.settlesim.core.methods;

/**
 * The SPC method, overlooking an alarm that follows a quiet stretch and is no longer than chance gives on such a chart.
 */
final class TolerantSpc extends Spc {
    private static final int QUIET_POINTS = 8;
    private static final int BRIEF_POINTS = 10;

    TolerantSpc() {
        super(MethodEntry.of("spc-tolerant", Family.GRAPHICAL, "The same chart, overlooking isolated late alarms."));
    }

    @Override
    int pointsToCut(boolean[] alarms) {
        double brief = BRIEF_POINTS + Math.log(alarms.length) / Math.log(2);
        int cut = 0;
        int start = 0;
        for (int i = 0; i < alarms.length; i++) {
            if (!alarms[i]) {
                start = i + 1;
            } else if (start - cut < QUIET_POINTS || i + 1 - start > brief) {
                cut = i + 1;
            }
        }
        return cut;
    }

    @Override
    String lateAlarm() {
        return "The control chart is still out of control in the second half of the run.";
    }
}

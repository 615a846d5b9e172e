package org.settlesim.core.methods;

import org.settlesim.core.Chart;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.Moments;

/**
 * Reads a curve as the eye does. Its level and spread are the mean and standard deviation of its second half. It has
 * levelled out at the first point within one spread of the level from which it does not stray, for as long again as it
 * took to get there and for at least a twentieth of its length. To stray is to go beyond three spreads, and further
 * than the second half ever goes.
 */
final class LevellingPoint {
    static final String NEVER_LEVEL = "The curve does not level out in the first half of the run.";

    private static final double STRAY = 3;
    private static final double SLOPING = 1.5;
    private static final int SHORTEST_STAY = 20;

    private LevellingPoint() {}

    static double level(double[] curve) {
        return Moments.mean(Stretches.secondHalf(curve));
    }

    /**
     * Returns whether the last two quarters lie further apart than noise explains. For a straight line the gap is 1.73
     * spreads.
     */
    static boolean isStillMoving(double[] curve) {
        double[] late = Stretches.secondHalf(curve);
        double gap = 2 * Math.abs(level(late) - Moments.mean(late));
        return gap > SLOPING * Moments.deviation(late);
    }

    /** Returns how many points come before the curve levels out; all of them if it never does. */
    static int start(double[] curve) {
        if (isStillMoving(curve)) {
            return curve.length;
        }
        double[] late = Stretches.secondHalf(curve);
        double level = Moments.mean(late);
        double spread = Moments.deviation(late);
        double reach = STRAY * spread;
        for (double value : late) {
            reach = Math.max(reach, Math.abs(value - level));
        }
        int start = curve.length;
        int nextStray = Integer.MAX_VALUE;
        for (int i = curve.length - 1; i >= 0; i--) {
            double distance = Math.abs(curve[i] - level);
            if (distance > reach) {
                nextStray = i;
            } else if (distance <= spread && nextStray - i > Math.max(i, curve.length / SHORTEST_STAY)) {
                start = i;
            }
        }
        return start;
    }

    /** Returns the reading of a curve with a point for every step. */
    static Finding read(double[] curve) {
        return Refusals.unlessInFirstHalf(start(curve), curve.length, NEVER_LEVEL);
    }

    /** Returns the chart of a curve with a point for every step. */
    static Chart chart(String title, String line, double[] curve) {
        return Chart.over(title, Stretches.batchEnds(curve.length, 1))
                .withLine(line, curve)
                .withLevel("level", level(curve));
    }

    /** Returns how many points come before the curve stays within these bounds for good. */
    static int lastOutside(double[] curve, double low, double high) {
        int end = curve.length;
        while (end > 0 && curve[end - 1] >= low && curve[end - 1] <= high) {
            end--;
        }
        return end;
    }
}

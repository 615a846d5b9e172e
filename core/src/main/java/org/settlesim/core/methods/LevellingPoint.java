package org.settlesim.core.methods;

import org.settlesim.core.Chart;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/**
 * Reads a curve as the eye does. Its level and spread are the mean and standard deviation of its second half. It has
 * levelled out at the first point within one spread of the level from which it does not stray, for as long again as it
 * took to get there and for at least a twentieth of its length. To stray is to go beyond three spreads, and further
 * than the second half ever goes.
 */
final class LevellingPoint {
    static final Note NEVER_LEVEL = Notes.of("never-level");

    private static final double STRAY = 3;
    private static final double SLOPING = 1.5;
    private static final int SHORTEST_STAY = 20;

    private LevellingPoint() {}

    static double level(double[] curve) {
        return Steps.of(curve).secondHalf().mean();
    }

    /**
     * Returns whether the last two quarters lie further apart than noise explains. For a straight line the gap is 1.73
     * spreads.
     */
    static boolean isStillMoving(double[] curve) {
        Steps late = Steps.of(curve).secondHalf();
        double level = late.mean();
        return isStillMoving(late, level, late.deviationAbout(level));
    }

    private static boolean isStillMoving(Steps late, double level, double spread) {
        return 2 * Math.abs(late.secondHalf().mean() - level) > SLOPING * spread;
    }

    /** Returns how many points come before the curve levels out; all of them if it never does. */
    static int start(Steps curve) {
        Steps late = curve.secondHalf();
        double level = late.mean();
        double spread = late.deviationAbout(level);
        int length = curve.length();
        if (isStillMoving(late, level, spread)) {
            return length;
        }
        double reach = STRAY * spread;
        for (int i = 0; i < late.length(); i++) {
            double distance = Math.abs(late.at(i) - level);
            if (distance > reach) {
                reach = distance;
            }
        }
        int start = length;
        for (int i = 0; i < length && i - start <= Math.max(start, length / SHORTEST_STAY); i++) {
            double distance = Math.abs(curve.at(i) - level);
            if (distance > reach) {
                start = length;
            } else if (start == length && distance <= spread) {
                start = i;
            }
        }
        return start;
    }

    /** Returns the reading of a curve with a point for every step. */
    static Finding read(Steps curve) {
        return Refusals.unlessInFirstHalf(start(curve), curve.length(), NEVER_LEVEL);
    }

    /** Returns the chart of a curve with a point for every step. */
    static Chart chart(String title, String line, double[] curve) {
        return Batches.chart(title, line, curve, 1).withLevel("level", level(curve));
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

package org.settlesim.core.internal.variance;

/**
 * The bursts of an output that mostly rests at one value. A burst is a run of steps away from it, and one that follows
 * within the length of the run before it is the same burst. Their mean is a compound Poisson sum, which rests on (sum a)<sup>2</sup> /
 * sum a<sup>2</sup> effective bursts of areas a.
 */
final class Episodes {
    /** A dozen bursts of exponential size count as this many. */
    private static final double FEWEST_EFFECTIVE = 6;

    /** Single events show their size; bursts of this many steps do not show how long the next may be. */
    private static final double LASTING = 4;

    private static final double SILENCE_CHANCE = 1e-3;

    private final int length;
    private int count;
    private int activeSteps;
    private int lastActive;
    private double areas;
    private double squaredAreas;

    /** The resting value is 0. */
    Episodes(StandardizedReplications data) {
        this.length = data.length();
        for (double[] row : data.rows) {
            double area = 0;
            int first = 0;
            int last = 0;
            for (int i = 0; i < length; i++) {
                if (row[i] == 0) {
                    continue;
                }
                if (i - last > last - first + 1) {
                    close(area);
                    area = 0;
                }
                first = i > 0 && row[i - 1] != 0 ? first : i;
                area += Math.abs(row[i]);
                last = i;
                activeSteps++;
            }
            close(area);
            lastActive = Math.max(lastActive, last);
        }
    }

    private void close(double area) {
        count += area > 0 ? 1 : 0;
        areas += area;
        squaredAreas += area * area;
    }

    boolean areFewAndLong() {
        return activeSteps > LASTING * count && areas * areas < FEWEST_EFFECTIVE * squaredAreas;
    }

    /** At a steady rate, k bursts all fall in the first share s of a run with probability s<sup>k</sup>. */
    boolean haveStopped() {
        return Math.pow((lastActive + 1.0) / length, count) < SILENCE_CHANCE;
    }
}

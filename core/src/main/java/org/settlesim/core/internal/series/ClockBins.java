package org.settlesim.core.internal.series;

import java.util.Arrays;
import java.util.List;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.record.Slices;

/**
 * A tally in equal bins of time instead of equal counts. A cycle that is regular on the clock is smeared in the order of
 * the values, because each day brings a different number of them.
 *
 * <p>A mean is then a ratio of two sums, so a bin holds its linearisation: m + (S - m N) / n, for a bin with N values that
 * sum to S, where n is the usual N and m is the late mean. Long means of the bins err as those of the values do.
 */
public final class ClockBins {
    private final double origin;
    final double width;
    private final int count;

    public ClockBins(double origin, double end, int count) {
        this.origin = origin;
        this.width = (end - origin) / count;
        this.count = count;
    }

    /** Spans the time that all these replications share. */
    static ClockBins over(List<Replication> members, int count) {
        return new ClockBins(
                Lists.min(members, Replication::startTime), Lists.min(members, Replication::endTime), count);
    }

    double timeAt(double bins) {
        return origin + bins * width;
    }

    double binsTo(double time) {
        return (time - origin) / width;
    }

    /** Returns n. */
    public double valuesPerBin(List<Replication> members) {
        return members.stream()
                        .mapToDouble(one -> one.positionNear(timeAt(count)) - one.positionNear(origin))
                        .average()
                        .orElseThrow()
                / count;
    }

    /** A slice is spread evenly over its time, which also keeps faster cycles from showing as slow aliases. */
    public double[] rowOf(Replication replication, double mean, double valuesPerBin) {
        double[] row = new double[count];
        Slices slices = replication.slices;
        double start = binsTo(replication.axisAfter(0));
        for (int slice = 0; slice < slices.full() && start < count; slice++) {
            double end = binsTo(replication.axisAfter(slice + 1));
            double excess = (slices.sum(slice) - mean * slices.width()) / valuesPerBin;
            for (int bin = (int) Math.max(0, start); bin <= end && bin < count; bin++) {
                row[bin] +=
                        end > start ? excess * (Math.min(end, bin + 1) - Math.max(start, bin)) / (end - start) : excess;
            }
            start = end;
        }
        Arrays.setAll(row, bin -> mean + row[bin]);
        return row;
    }
}

package org.settlesim.files.internal.order;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.files.internal.cell.ColumnProfile;

/**
 * Tells replications from disorder, given the clock of every row. A position counts rows in the file's order, or from
 * its end if the newest rows come first.
 */
public final class TimeOrder {
    private static final int NEIGHBOURS = 5;

    private final double[] clock;
    private final ColumnProfile profile;
    private final boolean backwards;

    /** Takes the array over. */
    public TimeOrder(double[] readings) {
        this.profile = new ColumnProfile(readings);
        this.backwards = profile.runsBackwards();
        this.clock = backwards ? new double[readings.length] : readings;
        for (int i = 0; i < readings.length && backwards; i++) {
            clock[i] = readings[readings.length - 1 - i];
        }
    }

    public int rowAt(int position) {
        return backwards ? clock.length - 1 - position : position;
    }

    /** Returns the positions at which the clock leaves its upper half for its start, and stays low afterwards. */
    public int[] replicationStarts() {
        if (profile.isShuffled()) {
            return new int[] {0};
        }
        IntStream.Builder starts = IntStream.builder().add(0);
        int start = 0;
        double reached = clock[0];
        double earlierLow = Double.NEGATIVE_INFINITY;
        double low = clock[0];
        for (int i = 1; i < clock.length; i++) {
            double range = reached - profile.low();
            double middle = profile.low() + range / 2;
            boolean drops = clock[i] < clock[i - 1]
                    && clock[i] <= profile.low() + ColumnProfile.NEAR_START * range
                    && clock[i - 1] - clock[i] > range / 4;
            if (drops
                    && i - start >= NEIGHBOURS
                    && i + 2 < clock.length
                    && median(i - NEIGHBOURS, i) > middle
                    && median(i, i + NEIGHBOURS) < middle
                    && (i - start >= 4 * NEIGHBOURS || 10 * range >= profile.high() - profile.low())) {
                if (reached <= earlierLow) {
                    return new int[] {0};
                }
                starts.add(i);
                start = i;
                earlierLow = low;
                low = clock[i];
                reached = clock[i];
            }
            low = Math.min(low, clock[i]);
            reached = Math.max(reached, clock[i]);
        }
        // Stretches that do not overlap in time are parts of one run.
        return reached <= earlierLow ? new int[] {0} : starts.build().toArray();
    }

    private double median(int from, int to) {
        return Moments.median(Arrays.copyOfRange(clock, from, Math.min(clock.length, to)));
    }

    /** Returns the first row between these positions whose clock is earlier than that of the row before. */
    public OptionalInt firstMisplaced(int from, int to) {
        return IntStream.range(from + 1, to)
                .filter(i -> backwards || clock[i] < clock[i - 1])
                .map(i -> backwards ? rowAt(to - 1) + 1 : i)
                .findFirst();
    }

    /** Returns the rows between these positions in the order of the clock. Equal readings keep their order. */
    public int[] sorted(int from, int to) {
        int[] rows = ClockSort.positions(clock, from, to);
        for (int i = 0; i < rows.length && backwards; i++) {
            rows[i] = rowAt(rows[i]);
        }
        return rows;
    }
}

package org.settlesim.core;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.settlesim.core.internal.series.StepTable;

/**
 * A series as a {@link WarmupMethod} sees it: replications of equal steps, side by side. A step is one observation of
 * a tally, an exact time average of a level, or a slice of the summary where the values were not kept.
 *
 * <p>The ensemble is as long as its shortest replication. A replication so short that it would cost more than half
 * the data is left out, and so is one that repeats another.
 */
public final class Ensemble {

    final StepTable table;

    Ensemble(StepTable table) {
        this.table = table;
    }

    /** Returns the ensemble of these replications of a tally, for calling a method directly. */
    public static Ensemble of(double[]... replications) {
        Objects.requireNonNull(replications, "replications");
        List<Series> parts = Arrays.stream(replications)
                .map(values -> Series.tally("values", values))
                .collect(Collectors.toList());
        return new Ensemble(Series.join(parts).inFullDetail());
    }

    /** Returns the number of steps that every replication has. */
    public int length() {
        return table.length();
    }
    /** Returns how many replications lie side by side. */
    public int replications() {
        return table.replications();
    }
    /** Returns the average across replications at each step. */
    public double[] average() {
        return table.average.clone();
    }

    /** Returns the first {@link #length()} steps of one replication, counted from 0. */
    public double[] replication(int index) {
        return Arrays.copyOf(table.sharedRow(index), length());
    }

    /** Returns {@link #average()} read-only and uncopied, for a method that has to be quick on long runs. */
    public DoubleBuffer averageView() {
        return DoubleBuffer.wrap(table.average).asReadOnlyBuffer();
    }

    /** Returns {@link #replication} read-only and uncopied. */
    public DoubleBuffer replicationView(int index) {
        return DoubleBuffer.wrap(table.sharedRow(index), 0, length()).slice().asReadOnlyBuffer();
    }

    /** Returns how long a step is on average: in clock units, or in observations where there is no clock. */
    public double stepLength() {
        return table.stepLength();
    }
    /**
     * Returns how long after the first step another begins, in the units of {@link #stepLength()}. Where a tally's
     * values come at uneven times, it is the least over the replications.
     */
    public double elapsedAt(int index) {
        if (index < 0 || index >= length()) {
            throw new IndexOutOfBoundsException("There is no step " + index + " among " + length() + ".");
        }
        return table.elapsedAt(index);
    }
}

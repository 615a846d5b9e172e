package org.settlesim.core;

import java.util.List;
import java.util.Objects;
import org.settlesim.core.internal.record.Recording;
import org.settlesim.core.internal.series.Replication;
import org.settlesim.core.internal.series.Replications;

/**
 * Takes the values of one output in one replication, in order, and turns them into a {@link Series}. Adding a value
 * takes constant time on average. A rejected value changes nothing. Not safe for use from several threads.
 */
public final class Recorder {

    final Recording recording;

    /** Makes an empty recorder. For percentiles and shares, use {@link Analyzer#recorder}. */
    public Recorder(Kind kind, Detail detail) {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(detail, "detail");
        this.recording = new Recording(kind == Kind.TIME_WEIGHTED, detail == Detail.EVERY_VALUE);
    }

    Recorder(Recording recording) {
        this.recording = recording;
    }

    /**
     * Adds a value with no clock. A time-weighted value then holds for one step.
     *
     * @throws IllegalArgumentException if the value is not finite, or earlier values had a clock
     */
    public void add(double value) {
        recording.add(value);
    }
    /**
     * Adds a value at a time on the model's clock. A time-weighted value holds from then until the next one.
     *
     * @throws IllegalArgumentException if either is not finite, the clock runs backwards, or earlier values had none
     */
    public void add(double time, double value) {
        recording.add(time, value);
    }
    /**
     * Holds the present level until this time, such as the end of the run. It has no effect on a tally, or before the
     * first value with a clock.
     */
    public void advanceTo(double time) {
        recording.advanceTo(time);
    }
    /** Returns how many values have been added. */
    public long observations() {
        return recording.observations();
    }
    /**
     * Returns what has been recorded so far as one replication. Recording can go on afterwards.
     *
     * @throws IllegalArgumentException if nothing has been recorded
     */
    public Series toSeries(String name) {
        Objects.requireNonNull(name, "name");
        if (observations() == 0) {
            throw new IllegalArgumentException("\"" + name + "\" has no values.");
        }
        return new Series(name, new Replications(List.of(new Replication(recording.copy()))));
    }

    /** Returns a recorder that starts from what this one holds. Adding to either leaves the other as it is. */
    public Recorder copy() {
        return new Recorder(recording.copy());
    }
}

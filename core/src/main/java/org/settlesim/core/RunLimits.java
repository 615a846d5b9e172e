package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;

/** The least and the most that a {@link Monitor} lets one replication run. Immutable. */
public final class RunLimits {
    private final long minObservations;
    private final long maxObservations;
    private final double minTime;
    private final double maxTime;

    private RunLimits(long minObservations, long maxObservations, double minTime, double maxTime) {
        if (minObservations < 0 || maxObservations < 1 || Double.isNaN(minTime) || !(maxTime > 0)) {
            throw new IllegalArgumentException("A minimum length is 0 or more, and a maximum length is above 0.");
        }
        if (minObservations > maxObservations || minTime > maxTime) {
            throw new IllegalArgumentException("The minimum length is above the maximum length.");
        }
        this.minObservations = minObservations;
        this.maxObservations = maxObservations;
        this.minTime = minTime;
        this.maxTime = maxTime;
    }

    /** Returns the limits that allow any length. */
    public static RunLimits none() {
        return new RunLimits(0, Long.MAX_VALUE, 0, Double.POSITIVE_INFINITY);
    }

    /** Returns a copy under which nothing counts as warmed up until some output has this many values. */
    public RunLimits withMinObservations(long count) {
        return new RunLimits(count, maxObservations, minTime, maxTime);
    }

    /** Returns a copy under which the run is at its limit once some output has this many values. */
    public RunLimits withMaxObservations(long count) {
        return new RunLimits(minObservations, count, minTime, maxTime);
    }

    /** Returns a copy under which nothing counts as warmed up before this time on the model's clock. */
    public RunLimits withMinTime(double time) {
        return new RunLimits(minObservations, maxObservations, time, maxTime);
    }

    /** Returns a copy under which the run is at its limit from this time on the model's clock. */
    public RunLimits withMaxTime(double time) {
        return new RunLimits(minObservations, maxObservations, minTime, time);
    }

    boolean allowsAnswer(long observations, double clock) {
        return observations >= minObservations && (minTime <= 0 || clock >= minTime);
    }

    boolean isExhausted(long observations, double clock) {
        return observations >= maxObservations || clock >= maxTime;
    }

    void write(ObjectOutput out) throws IOException {
        out.writeLong(minObservations);
        out.writeLong(maxObservations);
        out.writeDouble(minTime);
        out.writeDouble(maxTime);
    }

    static RunLimits read(ObjectInput in) throws IOException {
        return new RunLimits(in.readLong(), in.readLong(), in.readDouble(), in.readDouble());
    }
}

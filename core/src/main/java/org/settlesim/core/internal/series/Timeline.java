package org.settlesim.core.internal.series;

import java.util.OptionalDouble;
import org.settlesim.core.internal.cycle.Cycle;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.RoundNumbers;

/**
 * Measures a series in the user's terms: time, or observations where there is no clock. Lengths count from the first
 * value, since a model may start late or take long to give one.
 */
public final class Timeline {
    /** A first value within this many lengths of time 0 still leaves the end of that length a round number of its own. */
    private static final double NEAR_ZERO = 3;

    private final Replications series;
    private final double origin;

    public Timeline(Replications series) {
        this.series = series;
        this.origin = Lists.max(series.all, one -> one.axisAfter(0));
    }

    /** Returns the length up to a position, in the replication that gets there last. */
    public double lengthTo(double position) {
        if (!series.hasClock() || position == 0) {
            return position;
        }
        return lengthUntil(Lists.max(series.all, one -> one.summaryClockAt(Math.min(position, one.extent()))));
    }

    double lengthUntil(double time) {
        return Math.max(0, time - origin);
    }

    /** Returns the length of a stretch, which may be another output's. */
    public double lengthOf(RawSpan span) {
        return series.hasClock() && span.time.isPresent()
                ? lengthUntil(span.time.getAsDouble())
                : (double) span.observations * gap();
    }

    public int replications() {
        return series.replications();
    }

    /** Returns the mean length of one position. */
    public double pace() {
        double positions = Lists.sum(series.all, Replication::extent);
        return positions == 0 ? 0 : total() / positions;
    }

    /** Returns the lengths of all the replications, added up. */
    public double total() {
        return Lists.sum(series.all, one -> one.axisEnd() - one.axisAfter(0));
    }

    /** Returns the mean length from one value to the next. */
    public double gap() {
        return total() / (double) series.observations();
    }

    /** Returns the time of the first value, where the record starts too late to show what came before. */
    public OptionalDouble lateStart() {
        return series.startsLate() ? OptionalDouble.of(origin) : OptionalDouble.empty();
    }

    /** Returns no warm-up; for a record that starts late, none beyond its start. */
    public RawSpan none() {
        double first = Lists.min(series.all, one -> one.axisAfter(0));
        return new RawSpan(
                0,
                !series.hasClock()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(
                                series.startsLate() ? RoundNumbers.upAt(0, gap(), origin) : Math.min(0, first)));
    }

    /** Returns a stretch at least this long that ends at a round number. */
    public RawSpan roundSpan(double length) {
        boolean nearZero = origin >= 0 && origin <= NEAR_ZERO * length;
        return spanUntil(
                nearZero ? RoundNumbers.preferred(origin + length) : RoundNumbers.upAt(0, length, origin + length));
    }

    /** Returns a stretch at least this long, to two digits of the length. */
    public RawSpan closeSpan(double length) {
        return spanUntil(RoundNumbers.upAt(1, length, origin + length));
    }

    /** Returns a stretch at least this long that ends with a cycle, to three digits of that. */
    public RawSpan cyclesSpan(double length, Cycle cycle) {
        double end = RoundNumbers.multiple(cycle.length, origin + length);
        return spanUntil(end == Math.rint(end) ? end : RoundNumbers.upAt(2, Math.min(100, Math.abs(end)), end));
    }

    /** Returns a stretch that ends whole cycles after one span, and no earlier than another. */
    public RawSpan cyclesAfter(RawSpan start, RawSpan least, Cycle cycle) {
        double from = endOf(start);
        return spanUntil(RoundNumbers.sum(from, RoundNumbers.multiple(cycle.length, endOf(least) - from)));
    }

    private double endOf(RawSpan span) {
        return series.hasClock() && span.time.isPresent() ? span.time.getAsDouble() : origin + lengthOf(span);
    }

    private RawSpan spanUntil(double end) {
        if (!series.hasClock()) {
            return new RawSpan((long) Math.ceil(end), OptionalDouble.empty());
        }
        double count = Lists.max(series.all, one -> one.summaryCountAt(end));
        return new RawSpan((long) Math.ceil(count), OptionalDouble.of(end));
    }
}

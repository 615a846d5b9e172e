package org.settlesim.core;

import java.util.OptionalDouble;
import org.settlesim.core.internal.math.RoundNumbers;

/**
 * Measures a series in the user's terms: time, or observations where there is no clock. Lengths count from the first
 * value, since a model may start late or take long to give one.
 */
final class Timeline {
    /** A first value within this many lengths of time 0 still leaves the end of that length a round number of its own. */
    private static final double NEAR_ZERO = 3;

    private final Series series;
    private final double origin;

    Timeline(Series series) {
        this.series = series;
        this.origin =
                series.all().stream().mapToDouble(one -> one.axisAfter(0)).max().orElseThrow();
    }

    /** Returns the length up to a position, in the replication that gets there last. */
    double lengthTo(double position) {
        if (!series.hasClock() || position == 0) {
            return position;
        }
        return lengthUntil(series.all().stream()
                .mapToDouble(one -> one.summaryClockAt(Math.min(position, one.extent())))
                .max()
                .orElseThrow());
    }

    double lengthUntil(double time) {
        return Math.max(0, time - origin);
    }

    /** Returns the length of a stretch, which may be another output's. */
    double lengthOf(Span span) {
        return series.hasClock() && span.time().isPresent()
                ? lengthUntil(span.time().getAsDouble())
                : (double) span.observations() * gap();
    }

    int replications() {
        return series.replications();
    }

    /** Returns the mean length of one position. */
    double pace() {
        double positions =
                series.all().stream().mapToDouble(Replication::extent).sum();
        return positions == 0 ? 0 : total() / positions;
    }

    /** Returns the lengths of all the replications, added up. */
    double total() {
        return series.all().stream()
                .mapToDouble(one -> one.axisEnd() - one.axisAfter(0))
                .sum();
    }

    /** Returns the mean length from one value to the next. */
    double gap() {
        return total() / (double) series.observations();
    }

    /** Returns the time of the first value, where the record starts too late to show what came before. */
    OptionalDouble lateStart() {
        return series.startsLate() ? OptionalDouble.of(origin) : OptionalDouble.empty();
    }

    /** Returns no warm-up; for a record that starts late, none beyond its start. */
    Span none() {
        double first =
                series.all().stream().mapToDouble(one -> one.axisAfter(0)).min().orElseThrow();
        return new Span(
                0,
                !series.hasClock()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(
                                series.startsLate() ? RoundNumbers.upAt(0, gap(), origin) : Math.min(0, first)));
    }

    /** Returns a stretch at least this long that ends at a round number. */
    Span roundSpan(double length) {
        boolean nearZero = origin >= 0 && origin <= NEAR_ZERO * length;
        return spanUntil(
                nearZero ? RoundNumbers.preferred(origin + length) : RoundNumbers.upAt(0, length, origin + length));
    }

    /** Returns a stretch at least this long, to two digits of the length. */
    Span closeSpan(double length) {
        return spanUntil(RoundNumbers.upAt(1, length, origin + length));
    }

    /** Returns a stretch at least this long that ends with a cycle, to three digits of that. */
    Span cyclesSpan(double length, Cycle cycle) {
        double end = RoundNumbers.multiple(cycle.length(), origin + length);
        return spanUntil(end == Math.rint(end) ? end : RoundNumbers.upAt(2, Math.min(100, Math.abs(end)), end));
    }

    /** Returns a stretch that ends whole cycles after one span, and no earlier than another. */
    Span cyclesAfter(Span start, Span least, Cycle cycle) {
        double from = endOf(start);
        return spanUntil(RoundNumbers.sum(from, RoundNumbers.multiple(cycle.length(), endOf(least) - from)));
    }

    private double endOf(Span span) {
        return series.hasClock() && span.time().isPresent() ? span.time().getAsDouble() : origin + lengthOf(span);
    }

    private Span spanUntil(double end) {
        if (!series.hasClock()) {
            return new Span((long) Math.ceil(end), OptionalDouble.empty());
        }
        double count = series.all().stream()
                .mapToDouble(one -> one.summaryCountAt(end))
                .max()
                .orElseThrow();
        return new Span((long) Math.ceil(count), OptionalDouble.of(end));
    }
}

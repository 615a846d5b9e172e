package org.settlesim.core;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.settlesim.core.internal.math.RoundNumbers;

/** Measures a series in the user's terms: time since the model started, or observations where there is no clock. */
final class Timeline {
    private final Series series;
    private final double origin;

    /** A record that starts late may be of a model that started then, so lengths count from there. */
    Timeline(Series series) {
        this.series = series;
        DoubleSummaryStatistics starts =
                series.all().stream().mapToDouble(Replication::startTime).summaryStatistics();
        this.origin = !series.hasClock() ? 0 : series.startsLate() ? starts.getMax() : Math.min(0, starts.getMin());
    }

    /** Returns the length up to a position, in the replication that gets there last. */
    double lengthTo(double position) {
        if (!series.hasClock() || position == 0) {
            return position;
        }
        return series.all().stream()
                        .mapToDouble(one -> one.summaryClockAt(Math.min(position, one.extent())))
                        .max()
                        .orElseThrow()
                - origin;
    }

    double lengthUntil(double time) {
        return time - origin;
    }

    /** Returns the length of a stretch, which may be another output's. */
    double lengthOf(Span span) {
        return series.hasClock() && span.time().isPresent()
                ? lengthUntil(span.time().getAsDouble())
                : (double) span.observations() * gap();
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
                .mapToDouble(one -> series.hasClock() ? one.endTime() - one.startTime() : one.extent())
                .sum();
    }

    /** Returns the mean length from one value to the next. */
    double gap() {
        return total() / (double) series.observations();
    }

    Span span(double length) {
        return series.hasClock()
                ? spanUntil(RoundNumbers.sum(origin, length))
                : new Span((long) Math.ceil(length), OptionalDouble.empty());
    }

    /** Returns a stretch at least this long that ends at a round number. */
    Span roundSpan(double length) {
        double round = RoundNumbers.preferred(length);
        return origin == 0 || length == 0
                ? span(round)
                : spanUntil(RoundNumbers.atLeadingDigitOf(length, origin + length));
    }

    private Span spanUntil(double time) {
        double count = series.all().stream()
                .mapToDouble(one -> one.summaryCountAt(time))
                .max()
                .orElseThrow();
        return new Span((long) Math.ceil(count), OptionalDouble.of(time));
    }
}

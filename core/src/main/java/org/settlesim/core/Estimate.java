package org.settlesim.core;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.series.RawSpan;
import org.settlesim.core.note.Note;

/** One {@link Statistic} of one output, with an interval where the data can support one. */
public final class Estimate {
    private final Statistic statistic;
    private final double value;
    private final @Nullable Sampling sampling;
    private final @Nullable Interval interval;
    private final @Nullable Note reason;
    private final @Nullable RawSpan suggestedLength;

    Estimate(Statistic statistic, double value, Sampling sampling, double level) {
        this.statistic = statistic;
        this.value = value;
        this.sampling = sampling;
        this.interval = sampling.intervalAt(level);
        this.reason = null;
        this.suggestedLength = null;
    }

    /** Makes one without an interval. */
    Estimate(Statistic statistic, double value, Note reason, Optional<RawSpan> suggestedLength) {
        this.statistic = statistic;
        this.value = value;
        this.sampling = null;
        this.interval = null;
        this.reason = reason;
        this.suggestedLength = suggestedLength.orElse(null);
    }

    /** Returns what is estimated. */
    public Statistic statistic() {
        return statistic;
    }

    /** Returns the best estimate at hand, after the warm-up. Without an interval it describes these runs only. */
    public double value() {
        return value;
    }

    /** Returns the confidence interval for the long-run figure, or nothing and a {@link #reason()}. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(interval);
    }

    /**
     * Returns the standard error of a mean or a share that has an interval, with autocorrelation allowed for. A percentile has none. The
     * interval also allows for skewness and for few degrees of freedom, so it is wider than two of these.
     */
    public OptionalDouble standardError() {
        return sampling == null || statistic.isPercentile()
                ? OptionalDouble.empty()
                : OptionalDouble.of(sampling.error.error);
    }

    /** Returns why there is no interval, in one plain sentence; nothing if there is one. */
    public Optional<String> reason() {
        return codedReason().map(Note::text);
    }

    /** Returns the {@link #reason()} as a value. */
    public Optional<Note> codedReason() {
        return Optional.ofNullable(reason);
    }

    /** Returns the length of each replication, warm-up included, that should give an interval, if there is none yet. */
    public Optional<Span> suggestedLength() {
        return Optional.ofNullable(suggestedLength).map(Span::new);
    }

    /** Returns how an estimate that has an interval varies by chance. */
    Sampling sampling() {
        return Objects.requireNonNull(sampling);
    }

    @Override
    public String toString() {
        return statistic + " " + value + interval().map(known -> ", " + known).orElse("");
    }
}

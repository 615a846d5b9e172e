package org.settlesim.core;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.series.RawSpan;

/** A stretch from the start of one replication: a warm-up, or a run length. */
public final class Span {
    final RawSpan raw;

    Span(RawSpan raw) {
        this.raw = raw;
    }

    /** Returns how many observations the stretch holds. */
    public long observations() {
        return raw.observations;
    }

    /** Returns the model's clock at the end of the stretch, or nothing for a series without a clock. */
    public OptionalDouble time() {
        return raw.time;
    }

    /** Returns the stretch that covers both this one and the other, in observations and in time. */
    public Span max(Span other) {
        Objects.requireNonNull(other, "other");
        return new Span(raw.max(other.raw));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span
                && observations() == ((Span) other).observations()
                && time().equals(((Span) other).time());
    }

    @Override
    public int hashCode() {
        return Objects.hash(observations(), time());
    }

    @Override
    public String toString() {
        return raw.inWords().text();
    }
}

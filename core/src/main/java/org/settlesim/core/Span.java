package org.settlesim.core;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.RoundNumbers;
import org.settlesim.core.note.Note;

/** A stretch from the start of one replication: a warm-up, or a run length. */
public final class Span {
    private final long observations;
    private final OptionalDouble time;

    Span(long observations, OptionalDouble time) {
        this.observations = observations;
        this.time = time;
    }

    /** Returns how many observations the stretch holds. */
    public long observations() {
        return observations;
    }

    /** Returns the model's clock at the end of the stretch, or nothing for a series without a clock. */
    public OptionalDouble time() {
        return time;
    }

    /** Returns the stretch that covers both this one and the other, in observations and in time. */
    public Span max(Span other) {
        Objects.requireNonNull(other, "other");
        boolean otherIsLater = time.isEmpty() || other.time.orElse(Double.NEGATIVE_INFINITY) > time.getAsDouble();
        return new Span(Math.max(observations, other.observations), otherIsLater ? other.time : time);
    }

    /** Rounds up to two significant digits, counting time from this origin. */
    Span roundedUp(double origin) {
        long count = (long) RoundNumbers.twoDigits((double) Math.min(observations, Long.MAX_VALUE / 2));
        return new Span(
                count,
                time.isEmpty()
                        ? time
                        : OptionalDouble.of(origin + RoundNumbers.twoDigits(time.getAsDouble() - origin)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span && observations == ((Span) other).observations && time.equals(((Span) other).time);
    }

    @Override
    public int hashCode() {
        return Objects.hash(observations, time);
    }

    Note inWords() {
        return time.isPresent()
                ? Notes.of("span-of-time", time.getAsDouble())
                : Notes.of("span-of-values", observations);
    }

    @Override
    public String toString() {
        return inWords().text();
    }
}

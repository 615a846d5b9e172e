package org.settlesim.core.internal.series;

import java.util.List;
import java.util.OptionalDouble;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.RoundNumbers;
import org.settlesim.core.note.Note;

/** A warm-up or a run length, in observations and on the clock. Users see it as a {@code Span}. */
public final class RawSpan {
    public final long observations;
    public final OptionalDouble time;

    public RawSpan(long observations, OptionalDouble time) {
        this.observations = observations;
        this.time = time;
    }

    /** Returns the stretch that covers both this one and the other, in observations and in time. */
    public RawSpan max(RawSpan other) {

        boolean otherIsLater = time.isEmpty() || other.time.orElse(Double.NEGATIVE_INFINITY) > time.getAsDouble();
        return new RawSpan(Math.max(observations, other.observations), otherIsLater ? other.time : time);
    }

    public static RawSpan longest(List<RawSpan> spans) {
        return spans.stream().reduce(RawSpan::max).orElseThrow();
    }

    /** Rounds up to two significant digits, counting time from this origin. */
    RawSpan roundedUp(double origin) {
        long count = (long) RoundNumbers.twoDigits((double) Math.min(observations, Long.MAX_VALUE / 2));
        return new RawSpan(
                count,
                time.isEmpty()
                        ? time
                        : OptionalDouble.of(origin + RoundNumbers.twoDigits(time.getAsDouble() - origin)));
    }

    public Note inWords() {
        return time.isPresent()
                ? Notes.of("span-of-time", time.getAsDouble())
                : Notes.of("span-of-values", observations);
    }
}

package org.settlesim.files.internal.context;

import java.util.Optional;
import org.settlesim.core.Kind;
import org.settlesim.core.Series;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/**
 * The entities that an output could not follow to the end.
 *
 * @param blank those with no value in the output's column
 * @param unfinished those with the start of a duration but not its end
 */
public record Gaps(long blank, long unfinished) {
    public static final Gaps NONE = new Gaps(0, 0);

    /** A few blanks are usual, for those in service when the run stops. */
    private static final double MANY = 0.02;

    Gaps plus(Gaps other) {
        return new Gaps(blank + other.blank, unfinished + other.unfinished);
    }

    Optional<Note> note(Series series) {
        long count = blank + unfinished;
        long all = series.observations() + count;
        boolean many = (double) count >= MANY * (double) all;
        if (series.kind() == Kind.TIME_WEIGHTED) {
            if (blank > 0) {
                return Optional.of(Notes.of("dropouts-not-counted", count));
            }
            return unfinished == 0 ? Optional.empty() : Optional.of(Notes.of("still-inside", unfinished, many));
        }
        boolean inside = unfinished > blank;
        return inside || many
                ? Optional.of(Notes.of("entities-without-value", inside, count, all, many))
                : Optional.empty();
    }
}

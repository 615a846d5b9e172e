package org.settlesim.watch.run;

import java.util.Objects;
import org.settlesim.core.internal.catalogue.Notes;

/**
 * Which scenario a study is to find, by the mean of the first output.
 *
 * @param best whether the lowest or the highest mean is the best
 * @param indifference the least difference that matters, in the output's own units
 */
public record Goal(Best best, double indifference) {
    /** Which end is the better. */
    public enum Best {
        /** Less is better, as with a wait or a cost. */
        LOWEST,
        /** More is better, as with throughput. */
        HIGHEST
    }

    /** Throws {@link RunException} unless the indifference is above 0. */
    public Goal {
        Objects.requireNonNull(best, "best");
        if (!(indifference > 0 && Double.isFinite(indifference))) {
            throw new RunException(Notes.of("indifference-not-positive", Double.toString(indifference)));
        }
    }
}

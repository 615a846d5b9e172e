package org.settlesim.files.internal.context;

import java.util.Optional;
import org.settlesim.core.Kind;
import org.settlesim.core.Series;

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

    private static String entities(long count) {
        return count + (count == 1 ? " entity" : " entities");
    }

    Optional<String> note(Series series) {
        long count = blank + unfinished;
        long all = series.observations() + count;
        boolean many = (double) count >= MANY * (double) all;
        if (series.kind() == Kind.TIME_WEIGHTED) {
            String doubt = many
                    ? " Any that left with no record of it, such as those turned away, make this number too high."
                    : "";
            if (blank > 0) {
                return Optional.of("This does not count " + entities(count) + " that never finished. The model had room"
                        + " while they would have been waiting, so they were taken to have given up. If they are stuck"
                        + " inside, the number grows without limit.");
            }
            return unfinished == 0
                    ? Optional.empty()
                    : Optional.of("Still inside at the end: " + entities(unfinished) + "." + doubt);
        }
        String share = count + " of " + entities(all) + ".";
        String bias = many
                ? " If they were still waiting or gave up, the mean leaves out those who waited longest, and is too low."
                : "";
        if (unfinished > blank) {
            return Optional.of("Still inside at the end, and so not in this mean: " + share + bias);
        }
        return many ? Optional.of("There is no value for " + share + bias) : Optional.empty();
    }
}

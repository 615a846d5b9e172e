package org.settlesim.core.internal.transients;

import java.util.OptionalInt;
import org.settlesim.core.internal.variance.StandardizedReplications;

/**
 * Peels off the start of a series, one fit of {@link DecayCurves} at a time, until the {@link InitialBiasScan} finds
 * nothing in what is left.
 */
public final class TransientSearch {
    /** With this score still left halfway to a cut, the fit is made again from there, where the end shows better. */
    private static final double PLAIN_TO_SEE = 6;

    /** A transient outlasts the limit when that is more likely than this. */
    private static final double OUTLASTS = 0.7;

    /** A start that has swung past the level will swing back, so its cut grows by about one more swing. */
    private static final double NEXT_SWING = 1.0 / 3;

    private final StandardizedReplications damped;
    private final InitialBiasScan scan;

    public TransientSearch(StandardizedReplications damped) {
        this.damped = damped;
        this.scan = new InitialBiasScan(damped);
    }

    /** Returns the probability that a run with no transient starts as unusually. */
    public double chance() {
        return scan.chance();
    }

    /** Returns the step at which the transient ends, 0 if there is none, or nothing if it outlasts the limit. */
    public OptionalInt end(int limit) {
        if (scan.startsAtRest()) {
            return OptionalInt.of(0);
        }
        int cut = 0;
        boolean above = false;
        boolean below = false;
        for (int window = scan.longestUnusual(0); window > 0 && cut < limit; window = scan.longestUnusual(cut)) {
            DecayCurves decay = new DecayCurves(damped.average, cut, window, scan.longRunVariance());
            above |= decay.amplitude() > 0;
            below |= decay.amplitude() < 0;
            int more = decay.bestCut(limit - cut);
            if (more > 1 && scan.highestScore(cut + more / 2) > PLAIN_TO_SEE) {
                cut += more / 2;
            } else if (decay.chanceOfBias(limit - cut) > OUTLASTS) {
                return OptionalInt.empty();
            } else {
                cut += more;
            }
        }
        return OptionalInt.of(above && below ? Math.min(limit, cut + (int) (NEXT_SWING * cut)) : cut);
    }
}

package org.settlesim.core;

import java.util.Optional;
import java.util.function.Supplier;
import org.settlesim.core.internal.variance.VarianceComponents;

/** What a steady output says about the runs to come: their warm-up, and how much their means will vary. Immutable. */
final class Outlook {
    /** A given warm-up below this share of the recommended one is worth a word. */
    private static final double WELL_SHORT = 2.0 / 3;

    private final Recommendation recommendation;
    private final Supplier<VarianceComponents> variance;
    private final Optional<Span> given;

    /** The variance is needed only for a plan, which most analyses are never asked for. */
    Outlook(Recommendation recommendation, Supplier<VarianceComponents> variance, Optional<Span> given) {
        this.recommendation = recommendation;
        this.variance = variance;
        this.given = given;
    }

    Recommendation recommendation() {
        return recommendation;
    }

    Outlook with(Recommendation changed) {
        return new Outlook(changed, variance, given);
    }

    /** A given warm-up that is long enough stands. */
    Span warmup() {
        Span own = recommendation.span();
        return given.filter(span -> lengthOf(span) >= lengthOf(own)).orElse(own);
    }

    Optional<String> noteOnGiven() {
        Span own = recommendation.span();
        return given.filter(span -> lengthOf(span) < WELL_SHORT * lengthOf(own) && lengthOf(own) > 0)
                .map(span -> "The warm-up that was given, " + span + ", does for these data but is well short of the "
                        + own + " that further runs need: more replications shrink the noise and leave the bias.");
    }

    private double lengthOf(Span span) {
        return recommendation.timeline().lengthOf(span);
    }

    RunPlanner.Goal goal(double halfWidth, double level) {
        return new RunPlanner.Goal(recommendation, variance.get(), halfWidth, level);
    }
}

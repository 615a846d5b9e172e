package org.settlesim.core.internal.warmup;

import java.util.Optional;
import org.settlesim.core.internal.cycle.Cycle;
import org.settlesim.core.internal.series.RawSpan;
import org.settlesim.core.internal.series.Timeline;

/**
 * The warm-up to type into a simulator. The cut that gives the best mean from a pilot is too short for that: later
 * replications shrink the noise and leave the bias, and an empty start often looks like any other quiet spell.
 *
 * <p>The length is 1.5 to 2.25 times the visible transient, plus a number of correlation times for what is left of it in the
 * noise. Each correlation time shrinks an exponential remainder by e<sup>2</sup>. Two are always allowed. Up to 12 are
 * where that costs little, because a fast output can hide a slower part of the model. The constants were set by
 * simulation, so that 30 later replications keep their level. Immutable.
 */
public final class Recommendation {
    private static final double FEWEST_TRANSIENTS = 1.5;

    /** The noise of a single run hides more of the transient than that of an average does. */
    private static final double TRANSIENTS_IN_ONE_RUN = 2.25;

    /** A transient that is this likely by chance is covered, but not multiplied: that could exceed the run. */
    private static final double DOUBTFUL = 0.01;

    private static final double FEWEST_MEMORIES = 2;
    private static final double MOST_MEMORIES = 12;

    /** A warm-up costs little up to this share of all that the pilot simulated. */
    private static final double CHEAP = 0.04;

    /** One reason for a warm-up: a length, and the probability of seeing it in independent values with no transient. */
    public static final class Sign {
        static final Sign NONE = new Sign(0, 1);

        final double length;
        public final double chance;

        Sign(double length, double chance) {
            this.length = length;
            this.chance = length == 0 ? 1 : chance;
        }

        Sign believedUpTo(double threshold) {
            return chance <= threshold ? this : NONE;
        }
    }

    private final Timeline timeline;
    private final Sign visible;
    private final Sign memory;
    private final Optional<Cycle> cycle;

    /** What a cycle or a named method has had deleted, which the recommendation is never less than. */
    private final double least;

    Recommendation(Timeline timeline, Sign visible, Sign memory, Optional<Cycle> cycle, double least) {
        this.timeline = timeline;
        this.visible = visible;
        this.memory = memory;
        this.cycle = cycle;
        this.least = least;
    }

    public Recommendation covering(double length) {
        return new Recommendation(timeline, visible, memory, cycle, Math.max(least, length));
    }

    /** Returns this without the signs whose chances are above these. */
    public Recommendation believing(double transientChance, double memoryChance) {
        return new Recommendation(
                timeline, visible.believedUpTo(transientChance), memory.believedUpTo(memoryChance), cycle, least);
    }

    public RawSpan span() {
        double length = length();
        return length == 0
                ? timeline.none()
                : cycle.map(known -> timeline.cyclesSpan(length, known)).orElseGet(() -> timeline.roundSpan(length));
    }

    /** Returns the length before rounding. */
    public double length() {
        double allowance = Math.max(
                FEWEST_MEMORIES * memory.length, Math.min(MOST_MEMORIES * memory.length, CHEAP * timeline.total()));
        double transients = visible.chance > DOUBTFUL
                ? 1
                : Math.max(FEWEST_TRANSIENTS, TRANSIENTS_IN_ONE_RUN / Math.sqrt(timeline.replications()));
        return Math.max(least, transients * visible.length + allowance);
    }

    /** Returns this with a transient that lasts at least so long, such as that of a tail. */
    public Recommendation outlasting(double length) {
        return length > visible.length ? new Recommendation(timeline, new Sign(length, 0), memory, cycle, least) : this;
    }

    /** Returns how many correlation times all the data last. */
    public double memories() {
        return timeline.total() / Math.max(memory.length, timeline.gap());
    }

    public Timeline timeline() {
        return timeline;
    }

    public Sign visible() {
        return visible;
    }

    public Sign memory() {
        return memory;
    }

    public Optional<Cycle> cycle() {
        return cycle;
    }
}

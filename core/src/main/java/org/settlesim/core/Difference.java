package org.settlesim.core;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.math.RoundNumbers;
import org.settlesim.core.note.Note;

/** One scenario less the baseline. */
public final class Difference {
    /** The chance that the forecast number of replications shows a difference that is really there. */
    private static final double POWER = 0.8;

    private static final double MOST_REPLICATIONS = 1e6;

    private final String scenario;
    private final String baseline;
    private final double value;
    private final Estimate ofBaseline;
    private final @Nullable Interval relativeInterval;
    private final @Nullable Contrast contrast;
    private final @Nullable Interval interval;
    private final @Nullable Note reason;

    /** There is a contrast if both have an interval. It is taken at a level that holds for all differences together. */
    Difference(
            String scenario,
            Estimate own,
            String baseline,
            Estimate ofBaseline,
            @Nullable Contrast contrast,
            double level) {
        this.scenario = scenario;
        this.baseline = baseline;
        this.ofBaseline = ofBaseline;
        this.contrast = contrast;
        if (contrast == null) {
            boolean lacks = own.interval().isEmpty();
            this.value = own.value() - ofBaseline.value();
            this.interval = null;
            this.relativeInterval = null;
            this.reason = Notes.of(
                    "scenario-without-interval",
                    lacks ? scenario : baseline,
                    (lacks ? own : ofBaseline).codedReason().orElseThrow());
        } else {
            double joint = own.interval().orElseThrow().level();
            Interval absolute = contrast.intervalAt(level);
            Interval relative = RelativeDifference.interval(own, ofBaseline, contrast.value, absolute);
            this.value = contrast.value;
            this.interval = new Interval(joint, absolute.low(), absolute.high());
            this.relativeInterval = new Interval(joint, relative.low(), relative.high());
            this.reason = null;
        }
    }

    /** Returns the name of the scenario. */
    public String scenario() {
        return scenario;
    }

    /** Returns the name of the baseline. */
    public String baseline() {
        return baseline;
    }

    /** Returns the estimate. Where the two are paired, it rests only on the replications that both have. */
    public double value() {
        return value;
    }

    /** Returns the interval, or nothing and a {@link #reason()}. Its level is that of all the differences together. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(interval);
    }

    /** Returns why there is no interval, in one plain sentence; nothing if there is one. */
    public Optional<String> reason() {
        return codedReason().map(Note::text);
    }

    /** Returns the {@link #reason()} as a value. */
    public Optional<Note> codedReason() {
        return Optional.ofNullable(reason);
    }

    /** Returns whether the two share their random numbers, and were compared replication by replication. */
    public boolean isPaired() {
        return contrast != null && contrast.paired;
    }

    /** Returns whether the interval leaves out 0, so that the data show which is higher. */
    public boolean isClear() {
        return interval != null && !interval.contains(0);
    }

    /** Returns the difference as a share of the baseline's size; nothing unless the baseline is shown not to be 0. */
    public OptionalDouble relative() {
        return ofBaseline.interval().filter(own -> !own.contains(0)).isPresent()
                ? OptionalDouble.of(value / Math.abs(ofBaseline.value()))
                : OptionalDouble.empty();
    }

    /** Returns the interval of {@link #relative()}, which allows for the baseline's own error. It holds 0 if {@link #interval()} does. */
    public Optional<Interval> relativeInterval() {
        return relative().isEmpty() ? Optional.empty() : Optional.ofNullable(relativeInterval);
    }

    /**
     * Returns about how many replications of each, of the present length, would show a difference of this size four
     * times in five; nothing without an interval, or if that is over a million.
     *
     * @throws IllegalArgumentException unless the size is above 0
     */
    public OptionalInt replicationsToShow(double size) {
        if (!(size > 0)) {
            throw new IllegalArgumentException("A difference to show is above 0, but is " + size + ".");
        }
        if (interval == null || contrast == null) {
            return OptionalInt.empty();
        }
        double powered =
                1 + CriticalValues.normalBeyond(2 * (1 - POWER)) / CriticalValues.normalBeyond(1 - interval.level());
        double needed = contrast.replications * Math.pow(powered * interval.halfWidth() / size, 2);
        return needed > MOST_REPLICATIONS
                ? OptionalInt.empty()
                : OptionalInt.of((int) RoundNumbers.twoDigits(Math.ceil(needed)));
    }

    @Override
    public String toString() {
        return scenario + " - " + baseline + ": " + value
                + interval().map(known -> ", " + known).orElse("");
    }
}

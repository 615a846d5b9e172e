package org.settlesim.anylogic;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the model's time, and refuses a clock that was lost in a snapshot, runs backwards or is another model's. */
final class ModelClock implements Serializable {
    private static final long serialVersionUID = 1;

    /** A restored clock that stands still for this many values belongs to a copy of the model that nothing runs. */
    private static final int MOST_VALUES_AT_REST = 1000;

    private static final String WAY_OUT =
            " Call reattach(this::time) on the Warmup, then register its callbacks again.";
    private static final String LOST = "The snapshot could not keep the model's clock." + WAY_OUT;
    private static final String AT_REST =
            "The clock has not moved since the snapshot was restored, so it may be that of a copy of the model."
                    + WAY_OUT;

    static final String ONE_RUN =
            "A Warmup follows one run: make a new one for each, and do not keep it in a static variable.";

    /** A clock that has never moved is suspect sooner than one that stops, as it does for a batch of entities. */
    private static final int MOST_VALUES_AT_START = 100;

    private transient @Nullable DoubleSupplier source;
    private double latest = Double.NEGATIVE_INFINITY;

    /** Set from a restore until the clock is seen to move. */
    private transient boolean unproven;

    private transient int valuesAtRest;

    /** How many values have come at the latest time, and whether any came before it. */
    private transient long valuesAtLatest;

    private transient boolean moved;

    ModelClock(DoubleSupplier source) {
        replace(source);
    }

    void replace(DoubleSupplier clock) {
        source = Objects.requireNonNull(clock, "The clock is null; pass this::time.");
        unproven = false;
    }

    double timeOfValue() {
        if (source == null) {
            throw new IllegalStateException(LOST);
        }
        double now = source.getAsDouble();
        if (now < latest) {
            throw new IllegalStateException(
                    "The model's clock runs backwards, from " + latest + " to " + now + ". " + ONE_RUN);
        }
        if (unproven && now == latest && valuesAtRest >= MOST_VALUES_AT_REST) {
            throw new IllegalStateException(AT_REST);
        }
        return now;
    }

    void recordedAt(double now) {
        if (unproven) {
            // The first value may be later than the last one saved even if the clock stands still.
            unproven = valuesAtRest++ == 0 || now == latest;
        }
        moved |= now > latest && latest > Double.NEGATIVE_INFINITY;
        valuesAtLatest = now == latest ? valuesAtLatest + 1 : 1;
        latest = now;
    }

    /** Returns the time until which levels hold. A finished or detached model counts as ending at its last value. */
    double now() {
        if (source == null || latest == Double.NEGATIVE_INFINITY) {
            return latest;
        }
        double now = source.getAsDouble();
        return now > latest && Double.isFinite(now) ? now : latest;
    }

    /** Returns why recorded times may be wrong. */
    Optional<String> doubt() {
        if (unproven && valuesAtRest > 1) {
            return Optional.of(AT_REST);
        }
        if (valuesAtLatest < (moved ? MOST_VALUES_AT_REST : MOST_VALUES_AT_START)) {
            return Optional.empty();
        }
        return Optional.of("The clock has stood at " + latest + " for the last " + valuesAtLatest
                + " values, so the warm-up time and the means of levels may be wrong. Give Warmup.on the running model's"
                + " clock, as this::time. " + ONE_RUN);
    }

    Optional<String> problem() {
        return source == null ? Optional.of(LOST) : doubt();
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(Snapshots.canSave(source) ? source : null);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        source = (DoubleSupplier) in.readObject();
        unproven = true;
    }
}

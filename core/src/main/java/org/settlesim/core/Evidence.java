package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One output's part in {@link Readiness}: what it has shown so far, and whether this replication is past its warm-up. */
final class Evidence {
    /** An output that has not moved may only be waiting for a rare event, so some output needs this many values. */
    private static final int FEWEST_VALUES_IF_FLAT = 1000;

    /** Two or three terminating runs often agree by luck, above all on a count. */
    private static final int FEWEST_TERMINATING = 5;

    private @Nullable Analysis analysis;
    private @Nullable Span warmup;

    /** Whether the verdict is not steady, and chance among many outputs does not explain that. */
    private boolean doubted;

    /** Whether it has looked steady for long enough. That outlasts a doubtful look, and the replication. */
    private boolean settled;

    private boolean passed;
    private boolean warmedUp;
    private Advice.Progress progress = Advice.Progress.SHORT;

    /** The half-width over the one that is allowed. */
    private double strain = Double.POSITIVE_INFINITY;

    /** Takes the latest analysis, and the warm-up that a replication has to pass. */
    void describe(Analysis latest, Span toPass, boolean excused) {
        analysis = latest;
        warmup = toPass;
        doubted = !latest.isSteady() && !excused;
    }

    /** Draws the conclusions from the analysis that was described. */
    void weigh(long mostValues, boolean allowed) {
        Analysis latest = Objects.requireNonNull(analysis);
        boolean flat = isFlat(latest);
        boolean mayGain = allowed && !doubted && (!flat || mostValues >= FEWEST_VALUES_IF_FLAT);
        if (latest.isTerminating()) {
            settled = allowed && latest.replications() >= FEWEST_TERMINATING;
        } else if (settled ? !latest.isSteady() : mayGain) {
            settled = (flat && isConstant(latest))
                    || new EarlierLooks(latest.series(), flat)
                            .lastingVerdict(latest.isSteady())
                            .orElse(settled);
        }
        passed = false;
        warmedUp &= settled;
        weighPrecision(latest, !doubted);
    }

    /** An output whose doubt is excused has no interval, so its last one stands. */
    void weighPrecision(Analysis latest, boolean excused) {
        Advice advice = latest.advice().orElse(null);
        if (latest.hasShortRuns() && latest.replications() == 1) {
            // Going on mends a single run. Further replications of the same length would only narrow the interval.
            withdrawPrecision();
        } else if (latest.isSteady() && advice != null) {
            progress = advice.progress;
            strain = latest.interval().orElseThrow().halfWidth()
                    / advice.target().halfWidthAt(latest.mean());
        } else if (advice == null || !excused) {
            withdrawPrecision();
        }
    }

    /** A new target has to be earned again. */
    void withdrawPrecision() {
        progress = Advice.Progress.SHORT;
    }

    void startReplication() {
        passed = false;
        warmedUp = false;
    }

    /** Returns the warm-up that this replication has still to pass, if nothing else is in the way. */
    @Nullable
    Span awaited() {
        return settled && !doubted && !passed && !isTerminating() ? warmup : null;
    }

    /** A terminating run is never reset or cut short, so it has a status only once it has ended. */
    void advance(Predicate<Span> hasPassed, boolean ended) {
        Span awaited = awaited();
        if (awaited != null ? hasPassed.test(awaited) : ended && settled && isTerminating()) {
            passed = true;
            warmedUp = true;
        }
    }

    /** Returns whether the latest look, by itself, lets a model reset its statistics now. */
    boolean allowsReset() {
        return passed && !doubted;
    }

    boolean isWarmedUp() {
        return warmedUp;
    }

    /** Returns the status of an output that has passed its warm-up. A terminating one has nothing to reset. */
    Status statusShortOfPrecise() {
        return isTerminating() ? Status.COLLECTING : Status.WARMED_UP;
    }

    boolean isTerminating() {
        return analysis != null && analysis.isTerminating();
    }

    boolean isSettled() {
        return settled;
    }

    boolean has(Advice.Progress needed) {
        return progress.compareTo(needed) >= 0;
    }

    /** A half-width goes as one over the square root of the run's length. */
    boolean isPreciseOver(double share) {
        return strain <= Math.sqrt(share);
    }

    /**
     * Returns whether this is a level that has never changed, or has left zero only for no time, as a queue does in which
     * nobody waits. At zero it could meet no relative precision.
     */
    boolean isIdle() {
        return analysis != null
                && analysis.kind() == Kind.TIME_WEIGHTED
                && (isConstant(analysis) || (isFlat(analysis) && analysis.rawMean() == 0));
    }

    private static boolean isFlat(Analysis analysis) {
        return analysis.interval().map(one -> one.halfWidth() == 0).orElse(false);
    }

    private static boolean isConstant(Analysis analysis) {
        double first = analysis.series().runs.get(0).record.lastValue();
        return analysis.series().runs.all.stream().allMatch(one -> one.isConstant() && one.record.lastValue() == first);
    }

    void write(ObjectOutput out) throws IOException {
        out.writeBoolean(settled);
        out.writeBoolean(passed);
        out.writeBoolean(warmedUp);
        out.writeUTF(progress.name());
        out.writeDouble(strain);
    }

    /** Reads the conclusions. The analysis is described again afterwards. */
    static Evidence read(ObjectInput in, int format, @Nullable Analysis latest) throws IOException {
        Evidence evidence = new Evidence();
        if (format > 1) {
            evidence.settled = in.readBoolean();
            evidence.passed = in.readBoolean();
            evidence.warmedUp = in.readBoolean();
            evidence.progress = Advice.Progress.valueOf(in.readUTF());
            evidence.strain = in.readDouble();
            return evidence;
        }
        // Format 1 has a status, the length since which the verdict has differed, and whether a warm-up is awaited.
        evidence.settled = Status.valueOf(in.readUTF()) != Status.COLLECTING;
        in.readLong();
        evidence.warmedUp = !in.readBoolean() && evidence.settled;
        if (latest != null) {
            evidence.weighPrecision(latest, false);
        }
        return evidence;
    }
}

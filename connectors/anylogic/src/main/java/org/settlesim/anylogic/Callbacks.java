package org.settlesim.anylogic;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Monitor;
import org.settlesim.core.Precision;
import org.settlesim.core.Status;

/** Fires each callback once, in the order of warm-up first and then ever tighter precision. */
final class Callbacks implements Serializable {
    private static final long serialVersionUID = 1;

    /** The share of a callback that waits only for the warm-up. */
    private static final double ANY_PRECISION = Double.POSITIVE_INFINITY;

    /** While a callback is near, look again each time the run grows by one part in this many. */
    private static final int GROWTH_DIVISOR = 100;

    private final Monitor monitor;

    /** Part of the saved form; the monitor's outputs hold the same. */
    @SuppressWarnings("UnusedVariable")
    private final Map<String, Double> absolutePrecisions;

    private long recorded;
    private long recordedAtReset;
    private long nextLook = Long.MAX_VALUE;
    private Status seen = Status.COLLECTING;
    private int lost;
    private transient List<Waiting> waiting = new ArrayList<>();
    private transient boolean firing;

    Callbacks(Monitor monitor, Map<String, Double> absolutePrecisions) {
        this.monitor = monitor;
        this.absolutePrecisions = absolutePrecisions;
    }

    long recorded() {
        return recorded;
    }

    void whenWarmedUp(Runnable action) {
        register(ANY_PRECISION, action);
    }

    void whenPrecise(double share, Runnable action) {
        register(Precision.relative(share).amount(), action);
    }

    private void register(double share, Runnable action) {
        waiting.add(new Waiting(share, action));
        waiting.sort(Comparator.comparingDouble(one -> -one.share));
        lost = Math.max(0, lost - 1);
        aim();
        fire();
    }

    /** Has the monitor work towards the next precision that something waits for. */
    private void aim() {
        waiting.stream()
                .filter(one -> one.share != ANY_PRECISION)
                .findFirst()
                .ifPresent(
                        next -> monitor.setAnalyzer(monitor.analyzer().withPrecision(Precision.relative(next.share))));
    }

    void afterValue() {
        if (++recorded >= nextLook || monitor.status() != seen) {
            fire();
        }
    }

    private void fire() {
        if (firing) {
            return;
        }
        firing = true;
        // A snapshot taken by a callback, or an Error thrown by one, leaves the rest for the next value.
        nextLook = 0;
        RuntimeException failure = null;
        try {
            while (!waiting.isEmpty() && isDue(waiting.get(0))) {
                failure = run(waiting.remove(0), failure);
            }
        } finally {
            firing = false;
        }
        seen = monitor.status();
        nextLook = isNear() ? recorded + 1 + recorded / GROWTH_DIVISOR : Long.MAX_VALUE;
        if (failure != null) {
            throw failure;
        }
    }

    private @Nullable RuntimeException run(Waiting due, @Nullable RuntimeException earlier) {
        if (due.share == ANY_PRECISION) {
            recordedAtReset = recorded;
        }
        aim();
        try {
            due.action.run();
        } catch (RuntimeException e) {
            if (earlier == null) {
                return e;
            }
            if (!e.equals(earlier)) {
                earlier.addSuppressed(e);
            }
        }
        return earlier;
    }

    /** Returns whether the next callback can fall due with no change in the monitor's status. */
    private boolean isNear() {
        return !waiting.isEmpty()
                && (seen == Status.PRECISE || (seen == Status.WARMED_UP && waiting.get(0).share == ANY_PRECISION));
    }

    private boolean isDue(Waiting next) {
        if (next.share == ANY_PRECISION) {
            return monitor.allowsReset();
        }
        return recorded > recordedAtReset
                && monitor.confirm() == Status.PRECISE
                && monitor.isPreciseOver((double) (recorded - recordedAtReset) / (double) recorded);
    }

    boolean awaitsPrecision() {
        return waiting.stream().anyMatch(one -> one.share != ANY_PRECISION);
    }

    void forget() {
        lost += waiting.size();
        waiting.clear();
    }

    Optional<String> problem() {
        if (lost == 0) {
            return Optional.empty();
        }
        return Optional.of((lost == 1 ? "1 callback was" : lost + " callbacks were")
                + " lost with the snapshot; register " + (lost == 1 ? "it" : "them") + " again.");
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeInt(waiting.size());
        for (Waiting one : waiting) {
            out.writeDouble(one.share);
            out.writeObject(Snapshots.canSave(one.action) ? one.action : null);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        waiting = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            double share = in.readDouble();
            Runnable action = (Runnable) in.readObject();
            if (action == null) {
                lost++;
            } else {
                waiting.add(new Waiting(share, action));
            }
        }
    }

    private static final class Waiting {
        final double share;
        final Runnable action;

        Waiting(double share, Runnable action) {
            this.share = share;
            this.action = action;
        }
    }
}

package org.settlesim.files.internal.table;

import java.util.PriorityQueue;
import org.settlesim.files.internal.context.RereadHints;

/**
 * Counts the entities inside over time, from arrivals and departures that come roughly in order. The count stops at
 * the last arrival: after it a model drains, or a table of finished entities only seems to.
 */
final class Census {
    private final PriorityQueue<Double> arrivals = new PriorityQueue<>();
    private final PriorityQueue<Double> departures = new PriorityQueue<>();
    private final long window;
    private final RereadHints hints;
    private double counted = Double.NEGATIVE_INFINITY;
    private long inside;

    /** @param window how many arrivals to hold back in case an earlier one follows */
    Census(long window, RereadHints hints) {
        this.window = window;
        this.hints = hints;
    }

    Census copy() {
        Census copy = new Census(window, hints);
        copy.arrivals.addAll(arrivals);
        copy.departures.addAll(departures);
        copy.counted = counted;
        copy.inside = inside;
        return copy;
    }

    void arrive(double time, ReplicationRecorder level) {
        if (time < counted) {
            throw hints.widenWindow();
        }
        arrivals.add(time);
        if (arrivals.size() > window) {
            countNext(level);
        }
    }

    /** The entity's arrival has to be given first. */
    void leave(double time) {
        departures.add(time);
    }

    private void countNext(ReplicationRecorder level) {
        double time = arrivals.remove();
        while (!departures.isEmpty() && departures.element() < time) {
            level.add(departures.remove(), (double) --inside);
        }
        level.add(time, (double) ++inside);
        counted = time;
    }

    /** Records what was held back, and starts afresh. */
    void finish(ReplicationRecorder level) {
        while (!arrivals.isEmpty()) {
            countNext(level);
        }
        departures.clear();
        counted = Double.NEGATIVE_INFINITY;
        inside = 0;
    }
}

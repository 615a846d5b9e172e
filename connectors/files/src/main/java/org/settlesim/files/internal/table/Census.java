package org.settlesim.files.internal.table;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.layout.Dropouts;

/**
 * Counts the entities inside over time, from arrivals and departures that come roughly in order. The count stops at
 * the last arrival: after it a model drains, or a table of finished entities only seems to.
 */
final class Census {
    /** @param departure NaN if it never comes, and infinite if {@link #leave} is to bring it */
    private record Arrival(double time, double departure, boolean servedAtOnce) {}

    private final PriorityQueue<Arrival> arrivals = new PriorityQueue<>(Comparator.comparingDouble(Arrival::time));
    private final PriorityQueue<Double> departures = new PriorityQueue<>();
    private final long window;
    private final ReadContext context;
    private final boolean hasDropouts;
    private double counted = Double.NEGATIVE_INFINITY;
    private long inside;
    private Dropouts dropouts = new Dropouts();

    /** @param window how many arrivals to hold back in case an earlier one follows */
    Census(long window, ReadContext context) {
        this.window = window;
        this.context = context;
        this.hasDropouts = context.has(Decision.DROPOUTS);
    }

    Census copy() {
        Census copy = new Census(window, context);
        copy.arrivals.addAll(arrivals);
        copy.departures.addAll(departures);
        copy.counted = counted;
        copy.inside = inside;
        copy.dropouts = dropouts.copy();
        return copy;
    }

    /** For an entity whose departure is not known yet. */
    void arrive(double time, ReplicationRecorder level) {
        hold(new Arrival(time, Double.POSITIVE_INFINITY, false), level);
    }

    /** @param departure NaN for an entity that never finishes */
    void stay(double arrival, double departure, boolean servedAtOnce, ReplicationRecorder level) {
        if (!Double.isNaN(departure) || !hasDropouts) {
            hold(new Arrival(arrival, departure, servedAtOnce), level);
        }
        if (!Double.isNaN(departure)) {
            leave(departure);
        }
    }

    private void hold(Arrival arrival, ReplicationRecorder level) {
        if (arrival.time() < counted) {
            throw context.widenWindow();
        }
        arrivals.add(arrival);
        if (arrivals.size() > window) {
            countNext(level);
        }
    }

    /** The entity's arrival has to be given first. */
    void leave(double time) {
        departures.add(time);
    }

    private void countNext(ReplicationRecorder level) {
        Arrival arrival = arrivals.remove();
        double time = arrival.time();
        dropouts.add(time, arrival.departure(), arrival.servedAtOnce());
        if (dropouts.areShown()) {
            throw context.finding(Decision.DROPOUTS, true);
        }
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
        dropouts = new Dropouts();
    }
}

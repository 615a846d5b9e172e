package org.settlesim.files.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.settlesim.files.internal.context.Counts;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.NamedDuration;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.layout.ClockColumn;
import org.settlesim.files.internal.layout.EventLog;
import org.settlesim.files.internal.layout.EventRoutes;

/**
 * Follows the entities of one replication through a log of events. Events are held back until they can be put in time
 * order, and an entity is forgotten soon after it leaves.
 */
final class Journeys {
    /** So many of those that have left are remembered, to notice an event that was wrongly taken for leaving. */
    private static final int REMEMBERED = 1 << 14;

    /**
     * What all replications of one scenario share.
     *
     * @param outputs the number in {@link TableOutputs} for each pair, and then, if the log derives all, for the time
     *     and the number in the system
     */
    record Spec(
            EventLog log, ClockColumn clock, List<NamedDuration> pairs, List<Integer> outputs, ReadContext context) {}

    private record Event(double time, long order, String entity, String name) {}

    private static final class Journey {
        private final double arrival;

        /** When each pair's first event came, or NaN if the entity is not between the two. */
        private final double[] pairStarts;

        private Event latest;

        Journey(double arrival, double[] pairStarts, Event latest) {
            this.arrival = arrival;
            this.pairStarts = pairStarts;
            this.latest = latest;
        }
    }

    private final Spec spec;
    private final EventRoutes routes;

    private final int pairs;
    private final long window;
    private final Set<String> passedEvents;
    private final PriorityQueue<Event> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(Event::time).thenComparingLong(Event::order));
    private final Map<String, Journey> inside = new HashMap<>();
    private final Map<String, String> exitsTaken = new LinkedHashMap<>();
    private final ReplicationRecorder[] recorders;
    private Census census;
    private LateEvents lateEvents;
    private long events;
    private double first = Double.NaN;
    private double followed = Double.NEGATIVE_INFINITY;

    Journeys(Spec spec, TableOutputs outputs) {
        this.spec = spec;
        this.routes = spec.log().routes();

        this.pairs = spec.pairs().size();
        this.window = spec.context().reorderWindow();
        this.passedEvents = Set.copyOf(spec.context().all(Decision.PASSED_EVENTS));
        this.recorders = outputs.recorders(spec.outputs());
        this.census = new Census(0, spec.context());
        this.lateEvents = new LateEvents(routes);
    }

    Journeys copy(TableOutputs copiedOutputs) {
        Journeys copy = new Journeys(spec, copiedOutputs);
        copy.waiting.addAll(waiting);
        inside.forEach(
                (entity, one) -> copy.inside.put(entity, new Journey(one.arrival, one.pairStarts.clone(), one.latest)));
        copy.exitsTaken.putAll(exitsTaken);
        Arrays.setAll(copy.recorders, i -> recorders[i].copy(copy.recorders[i].output()));
        copy.census = census.copy();
        copy.lateEvents = lateEvents.copy();
        copy.events = events;
        copy.first = first;
        copy.followed = followed;
        return copy;
    }

    void add(double time, String entity, String event) {
        if (time < followed) {
            throw spec.context().widenWindow();
        }
        // At equal times arrivals come first, and the rest keep the order of the rows.
        waiting.add(new Event(time, events++ + (routes.isEntry(event) ? Long.MIN_VALUE : 0), entity, event));
        // Only the end of the log shows which of its possible exits an entity took, or that it dropped out.
        if (waiting.size() > window && routes.possibleExits().isEmpty() && !routes.hasDropouts()) {
            follow(waiting.remove(), false);
        }
    }

    private void follow(Event event, boolean lastOfEntity) {
        followed = event.time();
        first = Double.isNaN(first) ? followed : first;
        double now = spec.clock().timeAt(followed, first);
        Journey journey = inside.get(event.entity());
        if (journey == null) {
            journey = arrive(event, now);
            lateEvents.add("", event.name(), false);
        } else {
            lateEvents.add(journey.latest.name(), event.name(), event.time() > journey.latest.time());
            journey.latest = event;
        }
        for (int i = 0; i < pairs; i++) {
            NamedDuration pair = spec.pairs().get(i);
            if (!Double.isNaN(journey.pairStarts[i]) && pair.end().equals(event.name())) {
                recorders[i].add(now, now - journey.pairStarts[i]);
                journey.pairStarts[i] = Double.NaN;
            } else if (pair.start().equals(event.name())) {
                journey.pairStarts[i] = now;
            }
        }
        boolean passed = routes.isPassed(event.name()) || passedEvents.contains(event.name());
        if (!passed || (lastOfEntity && routes.possibleExits().contains(event.name()))) {
            leave(event, now, journey);
        } else if (lastOfEntity && routes.hasDropouts() && spec.log().derivesAll()) {
            census.leave(now);
        }
    }

    private Journey arrive(Event event, double now) {
        String exit = exitsTaken.remove(event.entity());
        if (exit != null && !routes.isEntry(event.name()) && !passedEvents.contains(exit)) {
            throw spec.context().findingAlso(Decision.PASSED_EVENTS, exit);
        }
        Journey journey = new Journey(now, new double[pairs], event);
        Arrays.fill(journey.pairStarts, Double.NaN);
        inside.put(event.entity(), journey);
        if (spec.log().derivesAll()) {
            census.arrive(now, recorders[pairs + 1]);
        }
        return journey;
    }

    private void leave(Event event, double now, Journey journey) {
        inside.remove(event.entity());
        exitsTaken.put(event.entity(), event.name());
        if (exitsTaken.size() > REMEMBERED) {
            exitsTaken.remove(exitsTaken.keySet().iterator().next());
        }
        if (spec.log().derivesAll()) {
            recorders[pairs].add(now, now - journey.arrival);
            census.leave(now);
        }
    }

    void finish(String label) {
        Map<String, Integer> left = new HashMap<>();
        waiting.forEach(event -> left.merge(event.entity(), 1, Integer::sum));
        while (!waiting.isEmpty()) {
            Event event = waiting.remove();
            follow(event, left.merge(event.entity(), -1, Integer::sum) == 0);
        }
        if (spec.log().derivesAll() && spec.log().until() == null) {
            lateEvents.finish(spec.context());
        }
        for (int i = 0; i < recorders.length; i++) {
            int pair = i;
            recorders[i]
                    .output()
                    .addUnfinished(Counts.of(
                            inside.values(), journey -> pair >= pairs || !Double.isNaN(journey.pairStarts[pair])));
            recorders[i].close(label);
        }
    }
}

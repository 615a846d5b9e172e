package org.settlesim.files.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.settlesim.core.Kind;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.files.internal.cell.ColumnProfile;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.cell.Timestamps;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.NamedDuration;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.layout.ClockColumn;
import org.settlesim.files.internal.layout.Column;
import org.settlesim.files.internal.layout.Durations;
import org.settlesim.files.internal.layout.EventLog;
import org.settlesim.files.internal.layout.TableLayout;
import org.settlesim.files.internal.table.AdjustmentCounts.Adjustment;

/** Sends the rows of a log of events to the {@link Journeys} of their scenario and replication. */
final class EventRouter {
    private static final int FEWEST_ARRIVALS = 10;

    private record Run(List<String> key, String label) {}

    /** A replication that is being read, with what shows where the next one starts if no column numbers them. */
    private static final class Open {
        private final Journeys journeys;
        private String firstEntity = "";
        private double firstArrival = Double.NaN;
        private double lastArrival = Double.NEGATIVE_INFINITY;
        private long arrivals;
        private double lastReading;
        private double daysPassed;

        Open(Journeys journeys) {
            this.journeys = journeys;
        }

        Open copy(TableOutputs outputs) {
            Open copy = new Open(journeys.copy(outputs));
            copy.firstEntity = firstEntity;
            copy.firstArrival = firstArrival;
            copy.lastArrival = lastArrival;
            copy.arrivals = arrivals;
            copy.lastReading = lastReading;
            copy.daysPassed = daysPassed;
            return copy;
        }
    }

    private final TableLayout layout;
    private final EventLog log;
    private final ClockColumn clock;
    private final RowConverter converter;
    private final ReadContext context;
    private final TableOutputs outputs;
    private final List<NamedDuration> pairs;
    private final Map<Run, Open> open = new LinkedHashMap<>();
    private final Set<Run> closed = new HashSet<>();

    EventRouter(TableLayout layout, RowConverter converter, ReadContext context, TableOutputs outputs) {
        this.layout = layout;
        this.log = Objects.requireNonNull(layout.roles().eventLog());
        this.clock = Objects.requireNonNull(layout.firstGroup().clock());
        this.converter = converter;
        this.context = context;
        this.outputs = outputs;
        List<NamedDuration> given = layout.roles().reading().givenPairs();
        this.pairs = Stream.concat(
                        given.stream(),
                        Stream.concat(log.routes().pairs().stream(), context.all(Decision.LATE_PAIRS).stream())
                                .filter(pair -> log.derivesAll()
                                        && given.stream()
                                                .noneMatch(one -> one.start().equals(pair.start())
                                                        && one.end().equals(pair.end()))))
                .toList();
    }

    EventRouter copy(TableOutputs copiedOutputs) {
        EventRouter copy = new EventRouter(layout, converter, context, copiedOutputs);
        open.forEach((run, one) -> copy.open.put(run, one.copy(copiedOutputs)));
        copy.closed.addAll(closed);
        return copy;
    }

    void add(Row row, RowLabels labels) {
        String entity = row.text(log.entity().index());
        double reading = converter.reading(row, log.time(), clock);
        if (entity.isEmpty() || Double.isNaN(reading)) {
            outputs.adjustments().add(Adjustment.NO_ENTITY, row.line());
            return;
        }
        String event = log.eventIn(row);
        Run run = new Run(outputs.modelWide(labels.key()), labels.replication());
        Open current = open(run);
        if (clock.passesMidnight(current.lastReading, reading)) {
            current.daysPassed += Timestamps.DAY;
        } else if (current.daysPassed > 0 && clock.passesMidnight(reading, current.lastReading)) {
            current.daysPassed -= Timestamps.DAY;
        }
        double time = reading + current.daysPassed;
        if (log.routes().isEntry(event)) {
            if (startsAgain(current, entity, time)) {
                current = restart(run, current, row);
                time = reading;
            }
            if (current.arrivals++ == 0) {
                current.firstEntity = entity;
                current.firstArrival = time;
            }
            current.lastArrival = Math.max(current.lastArrival, time);
        }
        current.lastReading = reading;
        current.journeys.add(time, entity, event);
        Column until = log.until();
        double end = until == null ? Double.NaN : converter.reading(row, until, clock);
        if (end >= reading) {
            current.journeys.add(end + current.daysPassed, entity, EventLog.endOf(event));
        }
    }

    private boolean startsAgain(Open run, String entity, double time) {
        return run.arrivals >= FEWEST_ARRIVALS
                && time - run.firstArrival < ColumnProfile.NEAR_START * (run.lastArrival - run.firstArrival)
                && (log.routes().arrivesInOrder() || entity.equals(run.firstEntity))
                && !context.isNone(Option.REPLICATION)
                && context.get(Option.FALLING_CLOCK) != Option.FallingClock.SORT;
    }

    private Open restart(Run run, Open ended, Row row) {
        if (layout.roles().replication() != null && !context.has(Option.FALLING_CLOCK)) {
            throw ReplicationRows.restartWithinReplication(row.line(), context);
        }
        if (layout.roles().values().isEmpty()) {
            outputs.adjustments().add(Adjustment.RESTART, row.line());
        }
        ended.journeys.finish("");
        open.remove(run);
        return open(run);
    }

    private Open open(Run run) {
        Open current = open.get(run);
        if (current != null) {
            return current;
        }
        if (closed.contains(run)) {
            throw context.finding(Decision.INTERLEAVED, true);
        }
        if (!context.has(Decision.INTERLEAVED)) {
            List<Run> earlier = Lists.filter(open.keySet(), other -> other.key().equals(run.key()));
            earlier.forEach(this::close);
            closed.addAll(earlier);
        }
        current = new Open(new Journeys(new Journeys.Spec(log, clock, pairs, numbers(run.key()), context), outputs));
        open.put(run, current);
        return current;
    }

    private List<Integer> numbers(List<String> key) {
        // The time in the system is made first, so that it leads the outputs.
        List<Integer> whole =
                log.derivesAll() ? List.of(outputs.derived(key, Durations.TIME_IN_SYSTEM, Kind.TALLY)) : List.of();
        List<Integer> numbers = new ArrayList<>();
        pairs.forEach(pair -> numbers.add(outputs.derived(key, pair.name(), Kind.TALLY)));
        numbers.addAll(whole);
        if (log.derivesAll()) {
            numbers.add(outputs.derived(key, Durations.NUMBER_IN_SYSTEM, Kind.TIME_WEIGHTED));
        }
        return numbers;
    }

    private void close(Run run) {
        Objects.requireNonNull(open.remove(run))
                .journeys
                .finish(layout.roles().replication() == null ? "" : run.label());
    }

    void finish() {
        List.copyOf(open.keySet()).forEach(this::close);
    }
}

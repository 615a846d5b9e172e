package org.settlesim.files.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.layout.ClockGroup;
import org.settlesim.files.internal.table.AdjustmentCounts.Adjustment;

/**
 * Sends the rows of one clock group under one key to their replications. Each is closed when the next starts, unless
 * their rows interleave.
 */
final class ReplicationRouter {
    private static final Comparator<String> NATURAL_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final ReplicationRows.Spec spec;

    private final TableOutputs outputs;
    private final Map<String, ReplicationRows> open = new HashMap<>();
    private final Set<String> closed = new HashSet<>();
    private @Nullable ReplicationRows current;
    private String currentLabel = "";

    ReplicationRouter(ReplicationRows.Spec spec, TableOutputs outputs) {
        this.spec = spec;

        this.outputs = outputs;
    }

    ReplicationRouter copy(TableOutputs copiedOutputs) {
        ReplicationRouter copy = new ReplicationRouter(spec, copiedOutputs);
        open.forEach((label, replication) -> copy.open.put(label, replication.copy(copiedOutputs)));
        copy.closed.addAll(closed);
        return copy;
    }

    void add(String label, Row row) {
        ClockGroup clockGroup = spec.clockGroup();
        double[] numbers = row.numbers();
        if (!clockGroup.hasValue(numbers)) {
            spec.outputs()
                    .subList(0, clockGroup.values().size())
                    .forEach(number -> outputs.get(number).addBlank());
            return;
        }
        double order = clockGroup.order(numbers);
        if (Double.isNaN(order) && clockGroup.clock() != null) {
            outputs.adjustments().add(Adjustment.NO_CLOCK, row.line());
            return;
        }
        if (current == null || !label.equals(currentLabel)) {
            current = replication(label);
            currentLabel = label;
        }
        current.add(order, numbers, row.line());
    }

    /** Returns the replication of the last row that had a value and a clock reading. */
    @Nullable
    ReplicationRows current() {
        return current;
    }

    private ReplicationRows replication(String label) {
        ReplicationRows known = open.get(label);
        if (known != null) {
            return known;
        }
        if (closed.contains(label)) {
            throw spec.context().finding(Decision.INTERLEAVED, true);
        }
        if (!spec.context().has(Decision.INTERLEAVED)) {
            closed.addAll(open.keySet());
            finish();
        }
        return open.computeIfAbsent(label, any -> new ReplicationRows(spec, spec.labelled() ? label : "", outputs));
    }

    private List<ReplicationRows> inOrder() {
        return open.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(NATURAL_ORDER))
                .map(Map.Entry::getValue)
                .toList();
    }

    void end() {
        inOrder().forEach(ReplicationRows::end);
    }

    void finish() {
        inOrder().forEach(ReplicationRows::finish);
        open.clear();
    }
}

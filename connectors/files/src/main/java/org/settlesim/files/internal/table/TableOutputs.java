package org.settlesim.files.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.settlesim.core.Series;
import org.settlesim.files.internal.context.NormalForms;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadLimits;
import org.settlesim.files.internal.layout.ClockGroup;
import org.settlesim.files.internal.layout.Column;
import org.settlesim.files.internal.layout.ColumnNames;
import org.settlesim.files.internal.layout.TableLayout;

/** The outputs of a table in the order they appear: one for each value column under each key. */
final class TableOutputs {
    record Finished(Series series, KindGuess guess) {}

    private record Id(List<String> key, String name) {}

    private final TableLayout layout;
    private final ReadContext context;
    private final List<Column> keyColumns;
    private final List<OutputBuilder> all = new ArrayList<>();
    private final Map<Id, Integer> numbers = new HashMap<>();

    /** In a table such as name, time, value: the key that names the outputs. Otherwise -1. */
    private final int namingKey;

    TableOutputs(TableLayout layout, ReadContext context) {
        this.layout = layout;
        this.context = context;
        this.keyColumns = layout.roles().keys();
        List<Column> values = layout.roles().values();
        boolean nameless = values.size() == 1
                && (values.get(0).is(ColumnNames.ANY_VALUE) || !values.get(0).isNamed());
        this.namingKey = IntStream.range(0, keyColumns.size())
                .filter(i -> nameless
                        && keyColumns.get(i).isText()
                        && !keyColumns.get(i).is(ColumnNames.SCENARIO))
                .max()
                .orElse(-1);
    }

    TableOutputs copy() {
        TableOutputs copy = new TableOutputs(layout, context);
        all.forEach(output -> copy.all.add(output.copy()));
        copy.numbers.putAll(numbers);
        return copy;
    }

    OutputBuilder get(int number) {
        return all.get(number);
    }

    /** Returns the number of the output for each of the clock group's values. */
    List<Integer> of(List<String> key, ClockGroup clockGroup) {
        return clockGroup.outputs().stream()
                .map(name -> numbers.computeIfAbsent(
                        new Id(key, NormalForms.key(name)), any -> create(key, name, clockGroup)))
                .toList();
    }

    private int create(List<String> key, String columnName, ClockGroup clockGroup) {
        if (all.size() == ReadLimits.OUTPUTS) {
            throw context.broken("it has more than the limit of " + ReadLimits.OUTPUTS
                    + " outputs. If its names are those of entities, give --split-by none.");
        }
        boolean byKey = namingKey >= 0 && !key.get(namingKey).isEmpty();
        KindGuess.Clues clues = new KindGuess.Clues(
                byKey ? String.join(" ", key) : columnName, clockGroup.clock() != null, layout.listsEntities());
        all.add(new OutputBuilder(byKey ? key.get(namingKey) : columnName, key, clues, context));
        return all.size() - 1;
    }

    List<Finished> finish() {
        int[] varying = IntStream.rangeClosed(0, keyColumns.size())
                .filter(i -> i != namingKey
                        && all.stream()
                                .anyMatch(output -> !output.key()
                                        .get(i)
                                        .equals(all.get(0).key().get(i))))
                .toArray();
        Set<String> used = new HashSet<>();
        List<Finished> finished = new ArrayList<>();
        for (OutputBuilder output : all) {
            String parts = Arrays.stream(varying)
                    .mapToObj(i -> part(i, output.key().get(i)))
                    .collect(Collectors.joining(", "));
            String name = output.name() + (parts.isEmpty() ? "" : " (" + parts + ")");
            output.finish(used.add(NormalForms.key(name)) ? name : name + " (" + (finished.size() + 1) + ")")
                    .ifPresent(finished::add);
        }
        return finished;
    }

    private String part(int index, String label) {
        if (index == keyColumns.size()) {
            return "scenario " + label;
        }
        Column column = keyColumns.get(index);
        return label.isEmpty() ? "no " + column.name() : column.isText() ? label : column.name() + " " + label;
    }
}

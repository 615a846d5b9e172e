package org.settlesim.files.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Kind;
import org.settlesim.core.Series;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.Gaps;
import org.settlesim.files.internal.context.NormalForms;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadLimits;
import org.settlesim.files.internal.context.ReadOutput;
import org.settlesim.files.internal.layout.ClockGroup;
import org.settlesim.files.internal.layout.Column;
import org.settlesim.files.internal.layout.ColumnNames;
import org.settlesim.files.internal.layout.ColumnRoles;
import org.settlesim.files.internal.layout.EventLog;
import org.settlesim.files.internal.layout.TableLayout;

/** The outputs of a table in the order they appear: one for each value column under each key, then those worked out. */
final class TableOutputs {
    /**
     * An output that has values.
     *
     * @param ownName its name without any part of its key
     * @param guess null for one that is worked out
     */
    record Finished(
            ReadOutput output, String ownName, @Nullable KindGuess guess) {
        Series series() {
            return output.series();
        }
    }

    private record Id(List<String> key, String name, boolean derived) {}

    private final TableLayout layout;
    private final ReadContext context;
    private final List<Column> keyColumns;
    private final boolean[] modelWide;
    private final List<OutputBuilder> all = new ArrayList<>();
    private final Map<Id, Integer> numbers = new HashMap<>();
    private AdjustmentCounts adjustments = new AdjustmentCounts();

    /** In a table such as name, time, value: the key that names the outputs. Otherwise -1. */
    private final int namingKey;

    TableOutputs(TableLayout layout, ReadContext context) {
        this.layout = layout;
        this.context = context;
        ColumnRoles roles = layout.roles();
        this.keyColumns = roles.keys();
        List<Column> values = roles.values();
        boolean nameless = values.size() == 1
                && !roles.derivesOutputs()
                && (values.get(0).is(ColumnNames.ANY_VALUE) || !values.get(0).isNamed());
        this.namingKey = IntStream.range(0, keyColumns.size())
                .filter(i -> nameless
                        && keyColumns.get(i).isText()
                        && !keyColumns.get(i).is(ColumnNames.SCENARIO)
                        && !roles.isSetting(keyColumns.get(i)))
                .max()
                .orElse(-1);
        this.modelWide = new boolean[keyColumns.size()];
        EventLog log = roles.eventLog();
        for (int i = 0; i < modelWide.length; i++) {
            Column key = keyColumns.get(i);
            modelWide[i] = roles.holdsScenarios(key)
                    || (log != null && context.has(Option.SPLIT_BY) && key.isConstantWithin(log.entity()));
        }
    }

    TableOutputs copy() {
        TableOutputs copy = new TableOutputs(layout, context);
        all.forEach(output -> copy.all.add(output.copy()));
        copy.numbers.putAll(numbers);
        copy.adjustments = adjustments.copy();
        return copy;
    }

    /** Returns what was skipped or changed on the way to these outputs. */
    AdjustmentCounts adjustments() {
        return adjustments;
    }

    OutputBuilder get(int number) {
        return all.get(number);
    }

    /** Returns an empty recorder for each of these outputs. */
    ReplicationRecorder[] recorders(List<Integer> outputs) {
        return outputs.stream().map(all::get).map(ReplicationRecorder::new).toArray(ReplicationRecorder[]::new);
    }

    /** Returns the number of each of the clock group's outputs. */
    List<Integer> of(List<String> key, ClockGroup clockGroup) {
        List<Integer> found = new ArrayList<>();
        for (String name : clockGroup.outputs()) {
            int i = found.size();
            found.add(
                    i < clockGroup.values().size()
                            ? number(new Id(key, NormalForms.key(name), false), () -> create(key, name, clockGroup, i))
                            : derived(key, name, i < clockGroup.cells().length ? Kind.TALLY : Kind.TIME_WEIGHTED));
        }
        return found;
    }

    /** Returns the number of an output that is worked out. */
    int derived(List<String> key, String name, Kind kind) {
        return number(
                new Id(key, name, true),
                () -> OutputBuilder.derived(name, key, kind, layout.firstGroup().clock() != null, context));
    }

    /** Returns a key without the parts that change while an entity goes its way. */
    List<String> modelWide(List<String> key) {
        List<String> kept = new ArrayList<>(key);
        for (int i = 0; i < modelWide.length; i++) {
            kept.set(i, modelWide[i] ? key.get(i) : OutputNames.ANY);
        }
        return kept;
    }

    private int number(Id id, Supplier<OutputBuilder> output) {
        return numbers.computeIfAbsent(id, any -> {
            if (all.size() == ReadLimits.OUTPUTS) {
                throw context.broken(Notes.of("too-many-outputs", ReadLimits.OUTPUTS));
            }
            all.add(output.get());
            return all.size() - 1;
        });
    }

    private OutputBuilder create(List<String> key, String columnName, ClockGroup clockGroup, int value) {
        boolean byKey = namingKey >= 0 && !key.get(namingKey).isEmpty();
        KindGuess.Clues clues = new KindGuess.Clues(
                byKey ? String.join(" ", key) : columnName, clockGroup.clock() != null, layout.listsEntities());
        return new OutputBuilder(
                byKey ? key.get(namingKey) : columnName,
                key,
                clues,
                clockGroup.values().get(value),
                context);
    }

    List<Finished> finish(NoValueMarks marks) {
        List<OutputBuilder> filled = all.stream()
                .filter(OutputBuilder::hasKind)
                .sorted(Comparator.comparing(output -> output.column() == null))
                .toList();
        OutputNames names = new OutputNames(
                layout.roles(),
                filled.stream().map(OutputBuilder::key).distinct().toList(),
                namingKey,
                context.has(Option.SETTINGS));
        OutputNotes notes = new OutputNotes(layout, context, names);
        boolean perEntity = layout.expectsValueInEachRow();
        EventLog log = layout.roles().eventLog();
        boolean hasDropouts =
                context.has(Decision.DROPOUTS) || (log != null && log.routes().hasDropouts());
        Set<String> used = new HashSet<>();
        List<Finished> finished = new ArrayList<>();
        for (OutputBuilder builder : filled) {
            String name = names.full(builder.name(), builder.key());
            String unique = used.add(NormalForms.key(name)) ? name : name + " (" + (finished.size() + 1) + ")";
            Column column = builder.column();
            boolean marked = column != null && marks.foundIn(column);
            builder.series()
                    .ifPresent(series -> finished.add(new Finished(
                            new ReadOutput(
                                    notes.add(series.withName(unique), builder, marked),
                                    unique.equals(name) ? names.base(builder.name(), builder.key()) : unique,
                                    names.scenario(builder.key()),
                                    names.settings(
                                            builder.key(), layout.headRows().parser()),
                                    builder.labels(),
                                    column == null || ((perEntity || marked) && series.kind() == Kind.TALLY)
                                            ? builder.gaps(hasDropouts)
                                            : Gaps.NONE),
                            builder.name(),
                            column == null ? null : builder.guess())));
        }
        return finished;
    }
}

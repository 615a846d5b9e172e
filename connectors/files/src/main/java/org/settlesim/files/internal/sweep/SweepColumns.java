package org.settlesim.files.internal.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.RereadHints;
import org.settlesim.files.internal.layout.Column;
import org.settlesim.files.internal.layout.ColumnRoles;
import org.settlesim.files.internal.layout.SettingValues;
import org.settlesim.files.internal.layout.TableLayout;

/**
 * Watches the columns that stay the same within each numbered run. One that differs between runs holds a setting,
 * unless its values look like seeds or results, and runs with different settings must not be pooled.
 */
public final class SweepColumns {
    /** What the watched columns hold in one run: a number, or else a text. */
    private static final class Cells {
        private final double[] numbers;
        private final String[] texts;

        private final RunLevels levels;

        Cells(double[] numbers, String[] texts, RunLevels levels) {
            this.numbers = numbers;
            this.texts = texts;
            this.levels = levels;
        }
    }

    private final TableLayout layout;
    private final RereadHints hints;
    private final List<Column> columns;
    private final Map<String, Cells> runs = new LinkedHashMap<>();
    private final int[] moving;
    private int[] unchanged;
    private String label = "";
    private @Nullable Cells current;

    public SweepColumns(TableLayout layout, ReadContext context) {
        this.layout = layout;
        this.hints = context.hints();
        ColumnRoles roles = layout.roles();
        Column replication = roles.replication();
        this.columns = replication == null
                        || roles.listsRuns()
                        || roles.declaresSettings()
                        || !context.options().splitBy().isEmpty()
                ? List.of()
                : Stream.concat(
                                roles.unassigned().stream(),
                                layout.columns().stream().filter(this::isDecided))
                        .filter(column -> (column.isNumeric() || column.isText())
                                && !hints.varyingColumns.contains(column.index())
                                && (isDecided(column) || column.isConstantWithin(replication)))
                        .distinct()
                        .toList();
        this.moving = roles.values().stream()
                .filter(value -> !columns.contains(value))
                .mapToInt(Column::index)
                .toArray();
        this.unchanged = IntStream.range(0, columns.size()).toArray();
    }

    private SweepColumns(SweepColumns other) {
        this.layout = other.layout;
        this.hints = other.hints;
        this.columns = other.columns;
        this.moving = other.moving;
        this.unchanged = other.unchanged;
        other.runs.forEach((run, cells) -> runs.put(run, new Cells(cells.numbers, cells.texts, cells.levels.copy())));
    }

    public SweepColumns copy() {
        return new SweepColumns(this);
    }

    private boolean isDecided(Column column) {
        return hints.sweptColumns.contains(column.index()) || hints.perRunColumns.contains(column.index());
    }

    public boolean isWatching() {
        return unchanged.length > 0;
    }

    public void read(Row row, String run) {
        if (!isWatching()) {
            return;
        }
        if (current == null || !run.equals(label)) {
            label = run;
            current = runs.get(run);
            if (current == null) {
                current = cells(row);
                runs.put(run, current);
                judge(List.of(current));
            }
        }
        Cells expected = current;
        expected.levels.add(row.numbers());
        for (int i : unchanged) {
            int cell = columns.get(i).index();
            if (row.isNumber(cell)
                    ? row.numbers()[cell] != expected.numbers[i]
                    : !row.isBlank(cell) && !row.text(cell).equals(expected.texts[i])) {
                drop(i);
            }
        }
    }

    private Cells cells(Row row) {
        return new Cells(
                columns.stream()
                        .mapToDouble(column -> layout.headRows()
                                .parser()
                                .read(row, column.index())
                                .number())
                        .toArray(),
                columns.stream().map(column -> row.text(column.index())).toArray(String[]::new),
                new RunLevels(moving));
    }

    private void drop(int changed) {
        int index = columns.get(changed).index();
        if (isDecided(columns.get(changed))) {
            hints.sweptColumns.remove(index);
            hints.perRunColumns.remove(index);
            hints.varyingColumns.add(index);
            throw new RereadHints.Reread();
        }
        boolean waiting = !anyOutputVaries();
        unchanged = Arrays.stream(unchanged).filter(i -> i != changed).toArray();
        if (waiting) {
            judge(List.copyOf(runs.values()));
        }
    }

    private boolean anyOutputVaries() {
        Set<Column> still = Arrays.stream(unchanged).mapToObj(columns::get).collect(Collectors.toSet());
        return layout.roles().derivesOutputs()
                || !still.containsAll(layout.roles().values());
    }

    /** Compares the latest runs with the first. */
    private void judge(List<Cells> latest) {
        if (runs.size() < 2 || !anyOutputVaries()) {
            return;
        }
        Cells first = runs.values().iterator().next();
        int before = hints.sweptColumns.size() + hints.perRunColumns.size();
        int swept = hints.sweptColumns.size();
        for (Cells run : latest) {
            for (int i : unchanged) {
                judge(i, first, run, runs.size() > 2 && latest.size() == 1);
            }
        }
        if (swept == 0 && !hints.sweptColumns.isEmpty()) {
            // The other settings of the sweep are no outputs either. A column of zeros may be one.
            Arrays.stream(unchanged)
                    .filter(i -> first.numbers[i] != 0 && columns.get(i).isNumeric() && !isDecided(columns.get(i)))
                    .forEach(i -> hints.sweptColumns.add(columns.get(i).index()));
        }
        if (hints.sweptColumns.size() > swept || hints.sweptColumns.size() + hints.perRunColumns.size() > before) {
            throw new RereadHints.Reread();
        }
    }

    /** Two runs are little to go by, so this looks again at each column's numbers in all of them. */
    public void finish() {
        int[] differing = Arrays.stream(unchanged)
                .filter(i -> runs.values().stream()
                                .map(run -> run.texts[i])
                                .distinct()
                                .count()
                        > 1)
                .toArray();
        // Scenarios may share their seeds, which then come round as regularly as a setting.
        boolean oneScenario = layout.roles().keys().stream().allMatch(layout.roles()::isSetting);
        for (int i : differing) {
            Column column = columns.get(i);
            double[] numbers =
                    runs.values().stream().mapToDouble(run -> run.numbers[i]).toArray();
            if (isDecided(column)
                    && Arrays.stream(numbers).allMatch(Double::isFinite)
                    && !SettingValues.describesRun(column)) {
                boolean swept = oneScenario && differing.length == 1 && SettingValues.areSwept(numbers);
                // A sweep over random points looks drawn too, but it moves the outputs.
                boolean drawn = SettingValues.areDrawn(numbers)
                        && RunLevels.agree(
                                runs.values().stream().map(run -> run.levels).toList());
                revise(column.index(), swept, drawn, differing);
            }
        }
    }

    private void revise(int index, boolean swept, boolean drawn, int[] differing) {
        if (swept && hints.perRunColumns.remove(index)) {
            hints.sweptColumns.add(index);
            hints.revisedColumns.add(index);
        } else if (drawn && hints.sweptColumns.remove(index)) {
            hints.perRunColumns.add(index);
            hints.revisedColumns.add(index);
        } else if (!swept && !drawn && hints.revisedColumns.remove(index)) {
            // A file that is being followed has brought further runs.
            hints.sweptColumns.remove(index);
            hints.perRunColumns.remove(index);
        } else {
            return;
        }
        if (Arrays.stream(differing)
                .noneMatch(i -> hints.sweptColumns.contains(columns.get(i).index()))) {
            hints.sweptColumns.clear();
        }
        throw new RereadHints.Reread();
    }

    /** @param shared whether several runs have had the first value, which no seed would do */
    private void judge(int i, Cells first, Cells run, boolean shared) {
        Column column = columns.get(i);
        double one = first.numbers[i];
        double other = run.numbers[i];
        boolean same = first.texts[i].equals(run.texts[i]);
        if (hints.revisedColumns.contains(column.index())) {
            return;
        }
        if (same
                && runs.size() > 2
                && shared
                && column.isNumeric()
                && one != Math.rint(one)
                && hints.perRunColumns.remove(column.index())) {
            hints.sweptColumns.add(column.index());
        } else if (!same && !isDecided(column)) {
            boolean labels = column.isText() || Double.isNaN(one + other);
            boolean perRun = labels
                    ? SettingValues.areStamps(first.texts[i], run.texts[i])
                    : (SettingValues.areSeeds(one, other) || SettingValues.areResults(column, one, other));
            (SettingValues.describesRun(column) || (perRun && !shared) ? hints.perRunColumns : hints.sweptColumns)
                    .add(column.index());
        }
    }
}

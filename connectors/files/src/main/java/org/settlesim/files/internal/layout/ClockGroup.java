package org.settlesim.files.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Value columns that share a clock. A table has several when smaller tables stand side by side. */
public final class ClockGroup {
    private final @Nullable ClockColumn clock;
    private final int orderCell;
    private final List<Column> values;
    private final int[] cells;
    private final int stayCell;
    private final int waitCell;
    private final List<String> outputs;

    /**
     * Without a clock, a counter may still show where replications start. Each value has the name of its output. What
     * is worked out from a row is stored after its last cell: each duration, then the two ends of the stay.
     */
    ClockGroup(
            @Nullable ClockColumn clock,
            @Nullable Column counter,
            List<Column> values,
            List<String> outputs,
            Durations durations,
            int width) {
        this.clock = clock;
        Column order = clock == null ? counter : clock.column();
        this.orderCell = order == null ? -1 : order.index();
        this.values = values;
        int end = width + durations.differences().size();
        this.cells = IntStream.concat(values.stream().mapToInt(Column::index), IntStream.range(width, end))
                .toArray();
        this.stayCell = durations.stay() == null ? -1 : end;
        this.outputs =
                Stream.concat(outputs.stream(), durations.names().stream()).toList();
        this.waitCell = IntStream.range(0, cells.length)
                .filter(i -> ColumnNames.squashed(this.outputs.get(i)).matches("wait(ing)?(time)?"))
                .map(i -> cells[i])
                .findFirst()
                .orElse(-1);
    }

    public @Nullable ClockColumn clock() {
        return clock;
    }

    public boolean hasOrder() {
        return orderCell >= 0;
    }

    /** Returns the reading of the clock or counter in a row, and 0 if there is neither. */
    public double order(double[] row) {
        return order(row, 0);
    }

    /** Returns the same for the row that starts at this index. */
    public double order(double[] rows, int start) {
        return orderCell < 0 ? 0 : rows[start + orderCell];
    }

    public int[] cells() {
        return cells;
    }

    /** Returns the columns behind the first of the outputs. The others are worked out. */
    public List<Column> values() {
        return values;
    }

    /** Returns where the time of arriving lies, with that of leaving after it, or -1. Both count from the clock. */
    public int stayCell() {
        return stayCell;
    }

    /** Returns where an entity's whole wait lies, or -1. */
    public int waitCell() {
        return waitCell;
    }

    /** Returns the cells that are needed to record a row later. */
    public int[] keptCells() {
        return stayCell < 0
                ? cells
                : IntStream.concat(Arrays.stream(cells), IntStream.of(stayCell, stayCell + 1))
                        .toArray();
    }

    /** Returns a name for each of the cells, and then for the number inside if there is a stay. */
    public List<String> outputs() {
        return outputs;
    }

    public boolean hasValue(double[] row) {
        for (int cell : cells) {
            if (!Double.isNaN(row[cell])) {
                return true;
            }
        }
        return stayCell >= 0 && !Double.isNaN(row[stayCell]);
    }
}

package org.settlesim.files.internal.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Value columns that share a clock. A table has several when smaller tables stand side by side. */
public final class ClockGroup {
    private final @Nullable ClockColumn clock;
    private final int orderCell;
    private final int[] cells;
    private final List<String> outputs;

    /** Without a clock, a counter may still show where replications start. Each value has the name of its output. */
    ClockGroup(@Nullable ClockColumn clock, @Nullable Column counter, List<Column> values, List<String> outputs) {
        this.clock = clock;
        Column order = clock == null ? counter : clock.column();
        this.orderCell = order == null ? -1 : order.index();
        this.cells = values.stream().mapToInt(Column::index).toArray();
        this.outputs = outputs;
    }

    public @Nullable ClockColumn clock() {
        return clock;
    }

    public boolean hasOrder() {
        return orderCell >= 0;
    }

    /** Returns the reading of the clock or counter in a row, and 0 if there is neither. */
    public double order(double[] row) {
        return orderCell < 0 ? 0 : row[orderCell];
    }

    public int[] cells() {
        return cells;
    }

    public List<String> outputs() {
        return outputs;
    }

    public boolean hasValue(double[] row) {
        for (int cell : cells) {
            if (!Double.isNaN(row[cell])) {
                return true;
            }
        }
        return false;
    }
}

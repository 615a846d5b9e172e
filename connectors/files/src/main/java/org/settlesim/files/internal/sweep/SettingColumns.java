package org.settlesim.files.internal.sweep;

import java.util.Arrays;
import java.util.List;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.layout.Column;
import org.settlesim.files.internal.layout.SettingValues;

/**
 * Watches numeric columns that have hardly varied. One that changes only where a run starts over holds a setting, such
 * as the number of servers, and runs with different settings must not be pooled.
 */
public final class SettingColumns {
    private final List<Column> columns;
    private final ReadContext context;
    private final double[] last;
    private final boolean[] varies;

    public SettingColumns(List<Column> columns, ReadContext context) {
        this.columns = columns;
        this.context = context;
        this.last = new double[columns.size()];
        this.varies = new boolean[columns.size()];
        Arrays.fill(last, Double.NaN);
    }

    public SettingColumns copy() {
        SettingColumns copy = new SettingColumns(columns, context);
        System.arraycopy(last, 0, copy.last, 0, last.length);
        System.arraycopy(varies, 0, copy.varies, 0, varies.length);
        return copy;
    }

    /** Returns whether {@link #read} has nothing to do in the row that starts at this index. */
    public boolean leaves(double[] rows, int start) {
        for (int i = 0; i < last.length; i++) {
            if (!varies[i] && rows[start + columns.get(i).index()] != last[i]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Takes in one row.
     *
     * @param startsOver whether the clock, or the number of the replication, has gone back
     * @param numbered whether a column numbers the replications
     */
    public void read(Row row, boolean startsOver, boolean numbered) {
        for (int i = 0; i < last.length; i++) {
            Column column = columns.get(i);
            double now = row.numbers()[column.index()];
            if (varies[i] || now == last[i] || Double.isNaN(now)) {
                continue;
            }
            if (startsOver && !Double.isNaN(last[i])) {
                boolean countsRuns = !numbered
                        && !context.has(Option.REPLICATION)
                        && (SettingValues.areSeeds(last[i], now)
                                || ((!column.isNamed() || column.name().equalsIgnoreCase("r"))
                                        && (last[i] == 0 || last[i] == 1)
                                        && now == last[i] + 1));
                throw countsRuns
                        ? context.finding(Decision.RUN_COUNTER, column.index())
                        : context.findingAlso(Decision.SPLITTING, column.index());
            }
            varies[i] = !Double.isNaN(last[i]);
            last[i] = now;
        }
    }
}

package org.settlesim.files.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.settlesim.core.Source.Tool;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Overrides;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.table.RowReader;
import org.settlesim.files.internal.table.TableReader;

/** A JaamSim log: facts about the simulation, then for each run a banner and a table that starts with the clock. */
final class JaamSimLog {
    private JaamSimLog() {}

    static Optional<RowReader> open(HeadRows headRows, ReadContext context) {
        Optional<Row> header = headRows.leadingRow(
                row -> row.text(row.first()).toLowerCase(Locale.ROOT).startsWith("this.simtime"));
        if (header.isEmpty()) {
            if (headRows.whole()
                    && fact(headRows, "SoftwareName").isPresent()
                    && headRows.rows().size() < 20) {
                throw context.empty();
            }
            return Optional.empty();
        }
        Overrides options = context.options();
        if (options.headerLine() == null) {
            options = options.withHeaderLine((int) header.get().line());
        }
        List<String> notes = fact(headRows, "InitializationDuration")
                .filter(row -> headRows.parser().read(row, 2).number() > 0)
                .map(row -> List.of("The model already has an InitializationDuration of " + row.text(2)
                        + ", and JaamSim's loggers leave that time out" + " unless IncludeInitialization is TRUE."))
                .orElse(List.of());
        return Optional.of(
                new TableReader(headRows, context.withOptions(options), "a JaamSim log", Tool.JAAMSIM, notes));
    }

    private static Optional<Row> fact(HeadRows headRows, String name) {
        return headRows.leadingRow(
                row -> row.text(0).equalsIgnoreCase("Simulation") && row.text(1).equalsIgnoreCase(name));
    }
}

package org.settlesim.files.internal.format;

import java.util.List;
import java.util.Optional;
import org.settlesim.core.Source.Tool;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.layout.BehaviorSpaceColumns;
import org.settlesim.files.internal.table.RowReader;
import org.settlesim.files.internal.table.TableReader;

/** A NetLogo BehaviorSpace table: six lines about the experiment, then a header that starts with the run's number. */
final class BehaviorSpace {
    private BehaviorSpace() {}

    static Optional<RowReader> open(HeadRows headRows, ReadContext context) {
        Optional<Row> header = headRows.leadingRow(row ->
                !row.isAllNumbers() && row.filled().stream().anyMatch(BehaviorSpaceColumns.RUN::equalsIgnoreCase));
        if (header.isEmpty()) {
            if (headRows.whole()
                    && headRows.rows().size() < 7
                    && headRows.leadingRow(row -> row.text(0).startsWith("BehaviorSpace results"))
                            .isPresent()) {
                throw context.empty();
            }
            return Optional.empty();
        }
        if (!context.has(Option.HEADER_LINE)
                && header.get().isNumber(header.get().first() + 1)) {
            throw context.broken(Notes.of("netlogo-spreadsheet"));
        }
        ReadContext table =
                context.assuming(Option.HEADER_LINE, (int) header.get().line());
        return Optional.of(new TableReader(headRows, table, Notes.of("format-netlogo"), Tool.UNKNOWN, List.of()));
    }
}

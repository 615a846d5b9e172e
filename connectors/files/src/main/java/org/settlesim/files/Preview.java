package org.settlesim.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.RereadHints;
import org.settlesim.files.internal.format.ArenaBinary;
import org.settlesim.files.internal.format.Formats;
import org.settlesim.files.internal.format.Sheets;
import org.settlesim.files.internal.format.TextReader;
import org.settlesim.files.internal.format.WorkbookReader;
import org.settlesim.files.internal.layout.Column;
import org.settlesim.files.internal.layout.ColumnRoles;
import org.settlesim.files.internal.layout.TableHeader;
import org.settlesim.files.internal.layout.TableLayout;

/**
 * The first rows of a plain table and the part that each column plays in them, for a person to check.
 *
 * @param names one for each column, empty where there is none
 * @param roles one for each column
 * @param rows the first few rows of data, each with a text for every column
 */
public record Preview(List<String> names, List<Role> roles, List<List<String>> rows) {
    /** What a column is read as. */
    public enum Role {
        /** Its values are analysed. */
        OUTPUT,
        /** It holds the model's time, or the time of day beside a date. */
        CLOCK,
        /** It tells the replications apart. */
        REPLICATION,
        /** Each name in it makes an output of its own. */
        SPLIT,
        /** It is left out, as ids and remarks are. */
        UNUSED,
        /** The table cannot be read with these options. */
        UNDECIDED
    }

    private static final int ROWS = 4;

    /** A workbook has to be held whole, even for its first rows. */
    private static final int WORKBOOK_BYTES = 32 << 20;

    /** Makes a preview of these lists, none of which may be null. */
    public Preview {
        Objects.requireNonNull(names, "names");
        Objects.requireNonNull(roles, "roles");
        Objects.requireNonNull(rows, "rows");
    }

    /**
     * Looks at the start of a stream. Returns nothing for a simulator's own format, what is no table, or a workbook that
     * is large or has several sheets of which none is named. The stream is left open.
     *
     * @throws IOException if the stream cannot be read
     */
    public static Optional<Preview> of(InputStream in, ReadOptions options) throws IOException {
        Objects.requireNonNull(in, "in");
        Objects.requireNonNull(options, "options");
        BufferedInputStream content = new BufferedInputStream(in);
        content.mark(HeadRows.HEAD_BYTES);
        byte[] head = content.readNBytes(HeadRows.HEAD_BYTES);
        content.reset();
        ReadContext context = new ReadContext("", options.overrides());
        try {
            if (WorkbookReader.open(head, context).isPresent()) {
                return Sheets.soleSheet(content.readNBytes(WORKBOOK_BYTES), context)
                        .flatMap(headRows -> of(headRows, context));
            }
            Ending ending = head.length < HeadRows.HEAD_BYTES ? Ending.COMPLETE : Ending.MORE_FOLLOWS;
            return ArenaBinary.open(head, context).isPresent()
                    ? Optional.empty()
                    : RereadHints.repeatPass(
                            () -> of(TextReader.start(head, ending, context).headRows(), context));
        } catch (ReadFailure e) {
            return Optional.empty();
        }
    }

    private static Optional<Preview> of(HeadRows headRows, ReadContext context) {
        TableHeader header = TableHeader.find(headRows, context);
        int width = header.names().size();
        List<Role> roles;
        try {
            if (Formats.ofSimulator(headRows, context).isPresent()) {
                return Optional.empty();
            }
            TableLayout layout = TableLayout.of(headRows, context);
            roles = layout.columns().stream()
                    .map(column -> role(column, layout.roles()))
                    .toList();
        } catch (ReadFailure e) {
            roles = header.names().stream().map(name -> Role.UNDECIDED).toList();
        }
        List<List<String>> rows = header.data().stream()
                .limit(ROWS)
                .map(row ->
                        IntStream.range(0, width).mapToObj(i -> cell(row, i)).toList())
                .toList();
        return Optional.of(new Preview(header.names(), roles, rows));
    }

    private static String cell(Row row, int index) {
        return row.isNumber(index) && Double.isFinite(row.numbers()[index])
                ? BigDecimal.valueOf(row.numbers()[index]).stripTrailingZeros().toPlainString()
                : row.text(index);
    }

    private static Role role(Column column, ColumnRoles roles) {
        if (roles.values().contains(column)) {
            return Role.OUTPUT;
        }
        if (roles.clocks().contains(column) || column.equals(roles.timeOfDay())) {
            return Role.CLOCK;
        }
        if (column.equals(roles.replication())) {
            return Role.REPLICATION;
        }
        return roles.keys().contains(column) ? Role.SPLIT : Role.UNUSED;
    }
}

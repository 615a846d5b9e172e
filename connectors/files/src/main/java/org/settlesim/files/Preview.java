package org.settlesim.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.settlesim.core.Detail;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.context.Choices;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadSource;
import org.settlesim.files.internal.format.Formats;
import org.settlesim.files.internal.format.TextReader;
import org.settlesim.files.internal.format.WorkbookReader;
import org.settlesim.files.internal.layout.TableHeader;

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
        UNDECIDED,
        /** It holds an input of the model, whose values tell the scenarios apart. */
        SETTING
    }

    /** A workbook has to be held whole, even for its first rows. */
    private static final int WORKBOOK_BYTES = 32 << 20;

    /** Makes a preview of these lists, none of which may be null. */
    public Preview {
        Objects.requireNonNull(names, "names");
        Objects.requireNonNull(roles, "roles");
        Objects.requireNonNull(rows, "rows");
    }

    /**
     * Reads a stream to its end, since late rows may change what a column is, and leaves it open. Returns what {@link
     * Dataset#preview()} does, or the first rows as {@link Role#UNDECIDED} if the table is refused.
     *
     * @throws IOException if the stream cannot be read
     */
    public static Optional<Preview> of(InputStream in, ReadOptions options) throws IOException {
        Objects.requireNonNull(in, "in");
        Objects.requireNonNull(options, "options");
        ReadContext context = new ReadContext("", options.choices());
        BufferedInputStream content = new BufferedInputStream(in);
        byte[] head = peek(content, HeadRows.HEAD_BYTES);
        boolean workbook = WorkbookReader.open(head, context).isPresent();
        byte[] start = workbook ? peek(content, WORKBOOK_BYTES) : head;
        try {
            return Exports.readStream("", content, options.withDetail(Detail.SUMMARY))
                    .preview();
        } catch (ExportException refused) {
            return undecided(start, workbook, context);
        }
    }

    private static byte[] peek(BufferedInputStream content, int count) throws IOException {
        content.mark(count);
        byte[] bytes = content.readNBytes(count);
        content.reset();
        return bytes;
    }

    static Optional<Preview> of(ReadSource origin) {
        Reading reading = new Reading(origin.reading());
        Map<String, Choices> sheets = origin.reading().get(Decision.SHEETS);
        return Formats.TABLE.equals(origin.reading().get(Decision.FORMAT)) && (sheets == null || sheets.size() == 1)
                ? Optional.of(new Preview(reading.names(), reading.roles(), origin.firstRows()))
                : Optional.empty();
    }

    private static Optional<Preview> undecided(byte[] start, boolean workbook, ReadContext context) {
        Ending ending = start.length < HeadRows.HEAD_BYTES ? Ending.COMPLETE : Ending.MORE_FOLLOWS;
        try {
            Optional<HeadRows> rows = workbook
                    ? new WorkbookReader(context).soleSheet(start)
                    : Optional.of(TextReader.start(start, ending, context).headRows());
            return rows.filter(headRows -> !Formats.isOfSimulator(headRows, context))
                    .map(headRows -> TableHeader.find(headRows, context))
                    .map(header -> new Preview(
                            header.names(),
                            Collections.nCopies(header.names().size(), Role.UNDECIDED),
                            header.firstRows()));
        } catch (ReadFailure noTable) {
            return Optional.empty();
        }
    }
}

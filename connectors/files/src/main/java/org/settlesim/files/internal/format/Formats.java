package org.settlesim.files.internal.format;

import java.util.List;
import java.util.Optional;
import org.settlesim.core.Source.Tool;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.table.RowReader;
import org.settlesim.files.internal.table.TableReader;

/** Every format that can be read. The first that recognises the content gets the file. */
public final class Formats {
    /** Recognises a file by its first bytes. */
    interface OfBytes {
        Optional<ByteReader> open(byte[] head, ReadContext context);
    }

    /** Recognises a text file or a sheet by its first rows. */
    interface OfRows {
        Optional<RowReader> open(HeadRows headRows, ReadContext context);
    }

    private static final List<OfBytes> BINARY = List.of(ArenaBinary::open, WorkbookReader::open);

    private static final List<OfRows> TABULAR = List.of(
            ArenaText::openStatistic,
            ArenaText::openAnalyzerExport,
            JaamSimLog::open,
            BehaviorSpace::open,
            OmnetVectors::open,
            AnyLogicTables::openLog,
            AnyLogicTables::openPairs);

    private Formats() {}

    /** Returns whether the first bytes are those of a format that has no lines. */
    public static boolean isBinary(byte[] head, ReadContext context) {
        return BINARY.stream().anyMatch(format -> format.open(head, context).isPresent());
    }

    /** Returns a reader that has been fed nothing.  */
    public static ByteReader open(byte[] head, Ending ending, ReadContext context) {
        for (OfBytes format : BINARY) {
            Optional<ByteReader> reader = format.open(head, context);
            if (reader.isPresent()) {
                return reader.get();
            }
        }
        return TextReader.open(head, ending, context);
    }

    /** Returns a reader that has been given no row. */
    public static RowReader open(HeadRows headRows, ReadContext context) {
        return ofSimulator(headRows, context)
                .orElseGet(() -> new TableReader(headRows, context, Notes.of("format-table"), Tool.UNKNOWN, List.of()));
    }

    /** Returns nothing for a plain table. */
    public static Optional<RowReader> ofSimulator(HeadRows headRows, ReadContext context) {
        for (OfRows format : TABULAR) {
            Optional<RowReader> reader = format.open(headRows, context);
            if (reader.isPresent()) {
                return reader;
            }
        }
        return Optional.empty();
    }
}

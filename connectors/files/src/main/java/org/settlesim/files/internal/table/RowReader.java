package org.settlesim.files.internal.table;

import org.settlesim.files.internal.cell.RowSink;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.context.Revision;

/** Reads one format from the rows of a text file or a sheet. It may throw {@link Revision}. */
public interface RowReader extends RowSink {
    /** Returns a reader in the same state that shares nothing changeable with this one. */
    RowReader copy();

    /** Hears that no more rows will come, which may settle a doubt about the last ones. */
    default void end() {}

    /** Returns the result. The reader cannot be used afterwards. */
    ReadResult finish();
}

package org.settlesim.files.internal.format;

import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.context.Revision;

/** Reads one format from bytes that come in any pieces. Either method may throw {@link Revision}. */
public interface ByteReader {
    void feed(byte[] bytes, int from, int to);

    /** Returns what has been read so far, and changes nothing. */
    ReadResult snapshot(Ending ending);
}

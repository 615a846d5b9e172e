package org.settlesim.files;

import java.io.ByteArrayOutputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadLimits;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.context.Revision;
import org.settlesim.files.internal.format.ByteReader;
import org.settlesim.files.internal.format.Formats;
import org.settlesim.files.internal.format.TextReader;
import org.settlesim.files.internal.text.LineSplitter;

/**
 * Reads one export from bytes that come in any pieces, such as a file that a simulator is still writing. The result
 * depends only on the bytes, never on the pieces or on earlier snapshots. Not safe for use from several threads.
 *
 * <p>Always feed the bytes that start at {@link #position()}. It goes back to 0 when later rows show that the file
 * has to be read another way, for instance because they are out of order. That happens a few times at most, and
 * never where the options hold the file's own {@link Reading}.
 *
 * <pre>{@code
 * int count;
 * while ((count = channel.read(ByteBuffer.wrap(buffer), follower.position())) > 0) {
 *     follower.feed(buffer, 0, count);
 * }
 * Optional<Dataset> soFar = follower.snapshot(LastLine.WAITS);
 * }</pre>
 */
public final class Follower {
    /** What to do with a last line that has no line ending. */
    public enum LastLine {
        /** Read it: the writer has finished. */
        COUNTS,
        /** Leave it out: it may be half written. */
        WAITS
    }

    private static final int HEAD_LINE_ENDS = 200;
    private static final int LONGEST_HEAD = 2 * ReadLimits.LINE_BYTES;

    private final ReadContext given;
    private ReadContext context;
    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private int headBytes = HeadRows.HEAD_BYTES;
    private @Nullable ByteReader reader;
    private @Nullable ExportException failure;
    private int lineEnds;
    private int lines;
    private boolean afterReturn;
    private int lineBytes;
    private long position;

    /** Starts on a file that messages and the {@link org.settlesim.core.Source} call by this name. */
    public Follower(String name, ReadOptions options) {
        this(new ReadContext(
                Objects.requireNonNull(name, "name"),
                Objects.requireNonNull(options, "options").choices()));
    }

    Follower(ReadContext context) {
        this.given = context;
        this.context = context;
    }

    /** Returns the offset in the file of the next byte to feed. */
    public long position() {
        return position;
    }

    /**
     * Takes the next bytes, which start at {@link #position()} in the file. The array may be reused afterwards.
     *
     * @throws ExportException if they cannot be read; every later call then throws the same
     */
    public void feed(byte[] bytes, int offset, int length) {
        Objects.requireNonNull(bytes, "bytes");
        Objects.checkFromIndexSize(offset, length, bytes.length);
        requireUnbroken();
        position += length;
        try {
            requireWithinLimit(position, context);
            int end = offset + length;
            int next = fillHead(bytes, offset, end);
            if (reader != null) {
                reader.feed(bytes, next, end);
            }
        } catch (Revision revision) {
            rewind(revision);
        } catch (ReadFailure e) {
            failure = new ExportException(e);
            throw failure;
        }
    }

    /**
     * Returns what has been read so far, or nothing if {@link #position()} has gone back to 0.
     *
     * @throws ExportException if the bytes so far are no valid export; feeding can go on, as more may complete them
     */
    public Optional<Dataset> snapshot(LastLine lastLine) {
        Objects.requireNonNull(lastLine, "lastLine");
        requireUnbroken();
        try {
            return readSoFar(lastLine == LastLine.COUNTS ? Ending.COMPLETE : Ending.GROWING)
                    .map(Dataset::new);
        } catch (ReadFailure e) {
            throw new ExportException(e);
        }
    }

    private Optional<ReadResult> readSoFar(Ending ending) {
        if (reader == null) {
            byte[] all = head.toByteArray();
            // What these few rows show need not hold for the file, so it is not kept.
            return Optional.of(
                    Revision.settle(given, trial -> started(all, ending, trial).snapshot(ending)));
        }
        try {
            return Optional.of(reader.snapshot(ending));
        } catch (Revision revision) {
            rewind(revision);
            return Optional.empty();
        }
    }

    static void requireWithinLimit(long size, ReadContext context) {
        if (size > ReadLimits.FILE_BYTES) {
            throw context.broken(Notes.of("file-too-large"));
        }
    }

    private int fillHead(byte[] bytes, int from, int to) {
        int next = from;
        while (reader == null && next < to) {
            int count = Math.min(to - next, headBytes - head.size());
            countLines(bytes, next, next + count);
            head.write(bytes, next, count);
            next += count;
            if (head.size() == headBytes) {
                if (headBytes < LONGEST_HEAD && lineEnds < HEAD_LINE_ENDS && isText()) {
                    headBytes *= 2;
                } else {
                    byte[] full = head.toByteArray();
                    reader = Revision.settle(context, pass -> started(full, Ending.MORE_FOLLOWS, pass));
                    head.reset();
                    lineEnds = 0;
                    lines = 0;
                    lineBytes = 0;
                }
            }
        }
        return next;
    }

    private static ByteReader started(byte[] bytes, Ending ending, ReadContext context) {
        ByteReader started = Formats.open(bytes, ending, context);
        started.feed(bytes, 0, bytes.length);
        return started;
    }

    /** Stops at an endless line while the head is still small enough for any heap. */
    private void countLines(byte[] bytes, int from, int to) {
        for (int i = from; i < to && lineEnds < HEAD_LINE_ENDS; i++) {
            boolean ends = LineSplitter.endsLine(bytes[i]);
            lineEnds += ends ? 1 : 0;
            lines += ends && !(bytes[i] == '\n' && afterReturn) ? 1 : 0;
            afterReturn = bytes[i] == '\r';
            lineBytes = ends ? 0 : lineBytes + 1;
            if (lineBytes > ReadLimits.LINE_BYTES) {
                throw LineSplitter.tooLong(context, 1L + lines);
            }
        }
    }

    private boolean isText() {
        if (head.size() > HeadRows.HEAD_BYTES) {
            return true;
        }
        byte[] start = head.toByteArray();
        if (Formats.ofBinary(start, context).isPresent()) {
            return false;
        }
        TextReader.requireText(start, context);
        return true;
    }

    private void rewind(Revision revision) {
        context = revision.applyTo(context);
        reader = null;
        position = 0;
    }

    private void requireUnbroken() {
        if (failure != null) {
            throw failure;
        }
    }
}

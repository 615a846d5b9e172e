package org.settlesim.files.internal.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.RowSink;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadLimits;

/** Cuts UTF-8 or Windows-1252 bytes that come in any pieces into rows. Large pieces are scanned on two threads. */
public final class LineSplitter {
    private static final int LONGEST_PENDING = ReadLimits.LINE_BYTES + (1 << 21);
    private static final int CHUNK_BYTES = 1 << 15;

    private final ReadContext context;
    private final RowScanner scanner;
    private final Lookahead lookahead;
    private byte[] pending = new byte[0];
    private int length;

    /** Without a decimal mark, every cell is left as text. */
    public LineSplitter(ReadContext context, Delimiter delimiter, @Nullable DecimalMark mark) {
        this(context, delimiter, mark, new BitSet());
    }

    /** @param spelled the cells whose fractions are left as text */
    public LineSplitter(ReadContext context, Delimiter delimiter, @Nullable DecimalMark mark, BitSet spelled) {
        this(context, new RowScanner(context, delimiter, mark, spelled), LineSplitter::onSpareCore, CHUNK_BYTES);
    }

    LineSplitter(ReadContext context, RowScanner scanner, Executor executor, int chunkBytes) {
        this.context = context;
        this.scanner = scanner;
        this.lookahead = new Lookahead(scanner, executor, chunkBytes);
    }

    private static void onSpareCore(Runnable task) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            ForkJoinPool.commonPool().execute(task);
        }
    }

    public static boolean endsLine(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Passes on every row that these bytes complete, apart from blank ones. */
    public void feed(byte[] bytes, int from, int to, RowSink rows) {
        int before = length;
        length += to - from;
        if (length > pending.length) {
            pending = Arrays.copyOf(pending, Math.max(length, Math.min(2 * pending.length, LONGEST_PENDING)));
        }
        System.arraycopy(bytes, from, pending, before, to - from);
        int end = length;
        while (end > before && !endsLine(pending[end - 1])) {
            end--;
        }
        if (end > before) {
            int used = lookahead.scan(pending, end, rows);
            length -= used;
            System.arraycopy(pending, used, pending, 0, length);
        }
        scanner.requireWithinLimit(length);
    }

    /** Passes on the line that has no ending yet, and returns the splitter that did. This one stays as it is. */
    public LineSplitter finished(RowSink rows) {
        LineSplitter twin = new LineSplitter(context, scanner.twin(), LineSplitter::onSpareCore, CHUNK_BYTES);
        byte[] last = Arrays.copyOf(pending, length + 1);
        last[length] = '\n';
        twin.feed(last, 0, last.length, rows);
        if (twin.length > 0) {
            throw context.broken(twin.scanner.line(), Notes.of("quote-never-closes"));
        }
        return twin;
    }

    public boolean sawCodePage() {
        return scanner.sawCodePage();
    }

    public boolean sawEndMark() {
        return scanner.sawEndMark();
    }

    public static ReadFailure tooLong(ReadContext context, long line) {
        return context.broken(line, Notes.of("line-too-long", ReadLimits.LINE_BYTES >> 20));
    }
}

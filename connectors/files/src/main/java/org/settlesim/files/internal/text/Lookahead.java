package org.settlesim.files.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.cell.RowSink;
import org.settlesim.files.internal.context.ReadFailure;

/**
 * Lets a second thread scan chunks of lines ahead of the rows that are being passed on. It guesses that each chunk starts
 * outside quotes. A chunk counts only if the scan before it ends just there, and if it has no fault; any other is scanned
 * again in its turn. So rows, lines and errors are those of a single scan, however the threads run.
 */
final class Lookahead {
    /** Lines that either thread may scan, with a scanner of their own that counts them from 0. */
    private static final class Chunk {
        private final RowScanner scanner;
        private final RowBlock block = new RowBlock();
        private CompletableFuture<Boolean> whole = new CompletableFuture<>();
        private int from;
        private int to;

        Chunk(RowScanner scanner) {
            this.scanner = scanner;
        }

        void scan(byte[] bytes) {
            boolean complete = false;
            try {
                complete = scanner.scanAlone(bytes, from, to, block);
            } catch (ReadFailure fault) {
                // If the fault is real, it comes again in its turn and with its true line.
            } finally {
                whole.complete(complete);
            }
        }
    }

    /** The chunks of one piece of text, which the threads claim in order. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Round(byte[] bytes, List<Chunk> chunks, AtomicInteger claimed) {
        boolean scanNext() {
            int next = claimed.getAndIncrement();
            if (next < chunks.size()) {
                chunks.get(next).scan(bytes);
            }
            return next < chunks.size();
        }

        void scanUntil(@Nullable Chunk wanted) {
            boolean more = true;
            while (more && (wanted == null || !wanted.whole.isDone())) {
                more = scanNext();
            }
        }
    }

    private static final int MOST_CHUNKS = 32;

    private final RowScanner scanner;
    private final Executor executor;
    private final int chunkBytes;
    private final List<Chunk> pool = new ArrayList<>();
    private final Row row = new Row();

    /** @param executor need never run its tasks, since the caller scans whatever is left */
    Lookahead(RowScanner scanner, Executor executor, int chunkBytes) {
        this.scanner = scanner;
        this.executor = executor;
        this.chunkBytes = chunkBytes;
    }

    /** Does what {@link RowScanner#scan} does, from the start of the bytes. It cannot be used after it has thrown. */
    int scan(byte[] bytes, int end, RowSink rows) {
        int at = 0;
        int from = 0;
        while (end - from > 4 * chunkBytes) {
            Round round = new Round(bytes, cut(bytes, from, end), new AtomicInteger());
            executor.execute(() -> round.scanUntil(null));
            try {
                for (Chunk chunk : round.chunks) {
                    round.scanUntil(chunk);
                    if (chunk.whole.join() && at == chunk.from && scanner.startsLineAt(bytes, at)) {
                        chunk.block.replay(scanner.line(), row, rows);
                        scanner.skip(chunk.scanner);
                        at = chunk.to;
                    } else if (chunk.from - at <= chunkBytes) {
                        // A longer quoted cell waits for the end, or it would be scanned again for each chunk.
                        at = scanner.scan(bytes, at, chunk.to, rows);
                    }
                    from = chunk.to;
                }
            } finally {
                round.claimed.set(MOST_CHUNKS);
            }
        }
        return scanner.scan(bytes, at, end, rows);
    }

    private List<Chunk> cut(byte[] bytes, int from, int end) {
        int count = 0;
        for (int at = from; at < end && count < MOST_CHUNKS; count++) {
            if (count == pool.size()) {
                pool.add(new Chunk(scanner.twin()));
            }
            Chunk chunk = pool.get(count);
            chunk.whole = new CompletableFuture<>();
            chunk.from = at;
            at = Math.min(end, at + chunkBytes);
            while (at < end && !(bytes[at - 1] == '\n' || (bytes[at - 1] == '\r' && bytes[at] != '\n'))) {
                at++;
            }
            chunk.to = at;
        }
        return List.copyOf(pool.subList(0, count));
    }
}

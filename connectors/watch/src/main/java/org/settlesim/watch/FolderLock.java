package org.settlesim.watch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** The sole right to write results in a folder. The system takes it from a process that ends, however it ends. */
final class FolderLock implements AutoCloseable {
    private static final String NAME = ".settle-watch.lock";

    /** Long enough for a watcher that has just been killed, and its guard, to let go. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Duration RETRY = Duration.ofMillis(20);

    /** On Unix, closing any channel to a file drops the process's lock on it, so no second one may be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Returns the lock, or nothing if another watcher keeps it. */
    static Optional<FolderLock> take(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(NAME);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        Optional<FolderLock> lock = Optional.empty();
        try {
            Deadline limit = Deadline.in(PATIENCE);
            for (lock = attempt(file); lock.isEmpty() && !limit.hasPassed(); lock = attempt(file)) {
                LockSupport.parkNanos(RETRY.toNanos());
            }
            return lock;
        } finally {
            if (lock.isEmpty()) {
                HELD.remove(file);
            }
        }
    }

    private static Optional<FolderLock> attempt(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        // The last holder may have deleted the file since it was opened.
        if (locks(channel) && Files.exists(file)) {
            return Optional.of(new FolderLock(file, channel));
        }
        channel.close();
        return Optional.empty();
    }

    private static boolean locks(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException unsupported) {
            // Some network shares have no locks, which is no reason to refuse them.
            return true;
        }
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // A file that is left behind locks nothing.
        } finally {
            HELD.remove(file);
        }
    }
}

package org.settlesim.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings some kinds of result file into line with the latest updates, and keeps trying while one is held open. */
final class ResultWriter {
    private static final Duration RETRY = Duration.ofMillis(50);

    /** How long a file may resist before the user is told. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Stands for the export of a name that no longer has one. */
    private static final Update GONE = new Update("", Update.State.REMOVED);

    private final Path folder;
    private final List<ResultFile> kinds;
    private final StatusRow row;
    private final Duration pause;
    private final Consumer<String> warnings;
    private final Semaphore changes = new Semaphore(0);
    private final Map<String, List<Target>> targets = new HashMap<>();
    private volatile boolean finished;

    ResultWriter(Path folder, List<ResultFile> kinds, StatusRow row, Duration pause, Consumer<String> warnings) {
        this.folder = folder;
        this.kinds = kinds;
        this.row = row;
        this.pause = pause;
        this.warnings = warnings;
    }

    void start(Supplier<Map<String, Update>> wanted) {
        Watch.daemon("writer", () -> run(wanted)).start();
    }

    void wake() {
        changes.release();
    }

    private void run(Supplier<Map<String, Update>> wanted) {
        boolean done = true;
        try {
            while (!finished) {
                changes.tryAcquire(done ? Long.MAX_VALUE : RETRY.toNanos(), TimeUnit.NANOSECONDS);
                changes.drainPermits();
                Map<String, Update> updates = wanted.get();
                synchronized (this) {
                    done = finished || align(updates);
                }
                Thread.sleep(pause.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Writes these last updates, and returns a message for each file that could not be. */
    synchronized List<String> finish(Map<String, Update> wanted) {
        finished = true;
        wake();
        Deadline limit = Deadline.in(PATIENCE);
        while (!align(wanted) && !limit.hasPassed()) {
            LockSupport.parkNanos(RETRY.toNanos());
        }
        return targets.values().stream()
                .flatMap(List::stream)
                .map(target -> target.failure)
                .filter(failure -> !failure.isEmpty())
                .sorted()
                .toList();
    }

    private boolean align(Map<String, Update> wanted) {
        for (String name : wanted.keySet()) {
            targets.computeIfAbsent(
                    name,
                    any -> kinds.stream().map(kind -> new Target(kind, name)).toList());
        }
        boolean done = true;
        for (Map.Entry<String, List<Target>> entry : targets.entrySet()) {
            for (Target target : entry.getValue()) {
                done &= target.show(wanted.getOrDefault(entry.getKey(), GONE));
            }
        }
        return done;
    }

    /** One file, and what it is known to show. */
    private final class Target {
        private final ResultFile kind;
        private final Path file;
        private @Nullable Update shown;
        private @Nullable Deadline removal;
        private @Nullable Deadline complaint;
        private boolean complained;
        private String failure = "";

        Target(ResultFile kind, String name) {
            this.kind = kind;
            this.file = folder.resolve(name + kind.ending());
        }

        boolean show(Update update) {
            try {
                if (!update.equals(shown) && !replace(update)) {
                    return false;
                }
                shown = update;
                complaint = null;
                complained = false;
                failure = "";
                return true;
            } catch (IOException e) {
                if (kind == ResultFile.STATUS
                        && (shown == null || update.status().compareTo(shown.status()) < 0)) {
                    StatusFiles.withdraw(file);
                    shown = null;
                }
                fail(file + " cannot be written (" + Reasons.of(e) + ").");
                return false;
            } catch (RuntimeException | OutOfMemoryError e) {
                shown = update;
                warnings.accept(new Update(file, Update.State.BROKEN, Reasons.unexpected(e)).message());
                return true;
            }
        }

        private boolean replace(Update update) throws IOException {
            Optional<String> text = kind.text(update, row);
            if (text.isPresent()) {
                removal = null;
                if (!Files.isDirectory(folder) && update.isExport()) {
                    Files.createDirectories(folder);
                }
                if (update.isExport() || Files.exists(file)) {
                    kind.write(file, text.get());
                }
                return true;
            }
            // An export that is rewritten whole has results again in a moment, and readers should not find a gap.
            removal = removal == null ? Deadline.in(FollowedFile.QUIET) : removal;
            if (!finished && !removal.hasPassed()) {
                return false;
            }
            if (kind.isAt(file)) {
                Files.delete(file);
            }
            return true;
        }

        private void fail(String message) {
            failure = message;
            complaint = complaint == null ? Deadline.in(PATIENCE) : complaint;
            if (complaint.hasPassed() && !complained && !finished) {
                complained = true;
                warnings.accept(message + " Settle keeps trying.");
            }
        }
    }
}

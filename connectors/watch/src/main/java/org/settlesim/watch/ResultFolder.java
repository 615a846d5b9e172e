package org.settlesim.watch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Says what the output folder should hold. Pages have a writer of their own, so that they never delay a status. */
final class ResultFolder implements AutoCloseable {
    private final Map<String, Update> exports = new HashMap<>();
    private final Set<String> unseen = new HashSet<>();
    private final Set<String> explained = new HashSet<>();
    private final Consumer<String> warnings;
    private final List<ResultWriter> writers;
    private final Path folder;
    private final boolean live;
    private final FolderLock lock;
    private final @Nullable StatusGuard guard;

    /** The statuses of a live watcher stand only while it runs. */
    ResultFolder(Path folder, boolean live, StatusRow row, Consumer<String> warnings) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        this.folder = folder;
        this.live = live;
        this.lock = lock(folder);
        resetStatuses(folder, row, warnings);
        this.guard = live ? guard(folder, warnings) : null;
        this.warnings = warnings;
        this.writers = List.of(
                new ResultWriter(folder, List.of(ResultFile.JSON, ResultFile.STATUS), row, Duration.ZERO, warnings),
                new ResultWriter(folder, List.of(ResultFile.PAGE), row, Duration.ofSeconds(1), warnings));
        writers.forEach(writer -> writer.start(this::wanted));
    }

    private static FolderLock lock(Path folder) throws IOException {
        try {
            return FolderLock.take(folder)
                    .orElseThrow(() -> new IOException("Another watcher keeps its results in " + folder
                            + ". Stop that one, or give this one another folder."));
        } catch (FileSystemException unwritable) {
            StatusFiles.withdrawAll(folder);
            throw new FileSystemException(folder.toString(), null, Reasons.of(unwritable));
        }
    }

    private static @Nullable StatusGuard guard(Path folder, Consumer<String> warnings) {
        try {
            return StatusGuard.start(folder);
        } catch (IOException e) {
            warnings.accept("The guard of the status files cannot start (" + Reasons.of(e)
                    + "). If this watcher is killed, delete them before the next run.");
            return null;
        }
    }

    /** A status left by an earlier watcher may be about a run that is long gone. */
    private static void resetStatuses(Path folder, StatusRow row, Consumer<String> warnings) {
        String collecting = row.of(new Update("", Update.State.REMOVED));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + StatusFiles.ENDING)) {
            for (Path file : files) {
                try {
                    if (ResultFile.STATUS.isAt(file)) {
                        ResultFile.STATUS.write(file, collecting);
                    }
                } catch (IOException e) {
                    if (!StatusFiles.withdraw(file)) {
                        warnings.accept(file + " is out of date, but cannot be reset (" + Reasons.of(e) + ").");
                    }
                }
            }
        } catch (IOException e) {
            warnings.accept("The statuses in " + folder + " cannot be reset (" + Reasons.of(e) + ").");
        }
    }

    synchronized void expect(Collection<String> files) {
        unseen.addAll(files);
    }

    synchronized void keep(Update update) {
        unseen.remove(update.name());
        if (update.isExport()) {
            exports.put(update.name(), update);
        } else {
            exports.remove(update.name());
        }
        writers.forEach(ResultWriter::wake);
    }

    /** Returns the update for each result name, apart from names that a file not yet read may still contest. */
    private Map<String, Update> wanted() {
        Map<String, Update> wanted = new HashMap<>();
        List<String> clashes = new ArrayList<>();
        synchronized (this) {
            Set<String> possible = new HashSet<>(unseen);
            possible.addAll(exports.keySet());
            Map<String, String> atWorst = ResultNames.of(possible);
            ResultNames.of(exports.keySet()).forEach((file, name) -> {
                if (name.equals(atWorst.get(file))) {
                    wanted.put(name, exports.get(file));
                }
                if (!name.equals(ResultNames.stem(file)) && explained.add(file)) {
                    clashes.add(file + " shares its name with another export, so its status is in " + name
                            + ResultFile.STATUS.ending() + ".");
                }
            });
        }
        clashes.forEach(warnings);
        return wanted;
    }

    @Override
    public void close() throws IOException {
        List<String> failures = new ArrayList<>();
        try (lock;
                guard) {
            writers.forEach(writer -> failures.addAll(writer.finish(wanted())));
            if (live) {
                failures.addAll(StatusFiles.withdrawAll(folder));
            }
        }
        if (!failures.isEmpty()) {
            throw new IOException(String.join("\n", failures));
        }
    }
}

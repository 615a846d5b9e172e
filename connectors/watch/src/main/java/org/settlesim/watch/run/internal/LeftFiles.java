package org.settlesim.watch.run.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** What a run has left: its exports, and the logs where a headless simulator says what went wrong. */
public final class LeftFiles {
    private static final Pattern LOG = Pattern.compile("(?i).*(\\.(log|err|out|lst)|(log|errors?)\\.txt)");
    private static final int MOST_NAMED = 5;
    private static final int BYTES_QUOTED = 1024;

    private LeftFiles() {}

    public static Optional<String> firstMissing(Path folder, List<String> exports) {
        return exports.stream()
                .filter(name -> !Files.isRegularFile(folder.resolve(name))
                        || folder.resolve(name).toFile().length() == 0)
                .findFirst();
    }

    /** Names and quotes each log in a run's folder. */
    public static List<Note> logsIn(Path folder, List<String> notLogs) {
        return logs(folder, Instant.MIN).stream()
                .filter(log -> !notLogs.contains(String.valueOf(log.getFileName())))
                .map(log -> Notes.of("log-left", log.toString(), ending(log)))
                .toList();
    }

    /** Other programs write to a shared folder too, so its logs are only named. */
    public static List<String> logsChangedIn(Path folder, Instant since) {
        return logs(folder, since).stream().map(Path::toString).toList();
    }

    private static List<Path> logs(Path folder, Instant since) {
        List<Path> logs = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (logs.size() < MOST_NAMED
                        && LOG.matcher(String.valueOf(file.getFileName())).matches()
                        && Files.isRegularFile(file)
                        && Files.size(file) > 0
                        && !Files.getLastModifiedTime(file).toInstant().isBefore(since)) {
                    logs.add(file);
                }
            }
        } catch (IOException | UncheckedIOException moved) {
            // The message that these lines follow matters more.
            return logs;
        }
        return logs;
    }

    private static List<String> ending(Path log) {
        try (Tail tail = new Tail()) {
            tail.write(endOf(log, BYTES_QUOTED).getBytes(StandardCharsets.ISO_8859_1));
            return tail.lines();
        } catch (IOException heldOpen) {
            return List.of();
        }
    }

    /** Returns a file's last bytes as Latin-1 text. */
    static String endOf(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - bytes));
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        }
    }
}

package org.settlesim.watch.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The logs that a run has left, where a headless simulator says what went wrong. */
final class LeftFiles {
    private static final Pattern LOG = Pattern.compile("(?i).*(\\.(log|err|out|lst)|(log|errors?)\\.txt)");
    private static final int MOST_NAMED = 5;
    private static final int BYTES_QUOTED = 1024;

    private LeftFiles() {}

    /** Returns lines that name and quote the logs in a run's folder, to follow a message; empty if there are none. */
    static String logsIn(Path folder, Simulator simulator) {
        StringBuilder text = new StringBuilder();
        for (Path log : logs(folder, Instant.MIN)) {
            if (!simulator.isExportOrTemplate(String.valueOf(log.getFileName()))) {
                text.append("\nIt left the log ").append(log).append(ending(log));
            }
        }
        return text.toString();
    }

    /** Other programs write to a shared folder too, so its logs are only named. */
    static String logsChangedIn(Path folder, Instant since) {
        List<String> names = logs(folder, since).stream().map(Path::toString).toList();
        return names.isEmpty() ? "" : "\nLogs written meanwhile in the current folder: " + String.join(", ", names);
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

    private static String ending(Path log) {
        try (Tail tail = new Tail()) {
            tail.write(endOf(log, BYTES_QUOTED).getBytes(StandardCharsets.ISO_8859_1));
            return tail.quoted("It ends with:");
        } catch (IOException heldOpen) {
            return "";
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

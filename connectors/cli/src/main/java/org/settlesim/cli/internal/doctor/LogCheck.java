package org.settlesim.cli.internal.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.settlesim.cli.internal.terminal.Terminal;

/** Says where the native libraries keep their log, and tries it by their rules, which are in {@code files.c}. */
public final class LogCheck {
    private static final Path THIS_PROCESS = Path.of("/proc/self");
    private static final String REMEDY = "Set SETTLE_LOG to the name of a file in a folder of your own.";

    private LogCheck() {}

    public static Diagnosis diagnosis() {
        if (!Terminal.isWindows() && !Files.exists(THIS_PROCESS)) {
            return Diagnosis.note("Only the native libraries keep a log, and there is none for this system.");
        }
        String named = Objects.toString(System.getenv("SETTLE_LOG"), "").replaceFirst("^\"(.*)\"$", "$1");
        try {
            Path log = (named.isEmpty() ? usual() : Path.of(named)).toAbsolutePath();
            return isWritable(log)
                    ? Diagnosis.ok("The native libraries' log is " + log + ", and it can be written.")
                    : Diagnosis.fault("The native libraries' log, " + log + ", cannot be written.", REMEDY);
        } catch (IOException | InvalidPathException e) {
            return Diagnosis.fault("The native libraries' log has no usable name (" + e.getMessage() + ").", REMEDY);
        }
    }

    private static Path usual() throws IOException {
        if (Terminal.isWindows()) {
            return Path.of(System.getProperty("java.io.tmpdir"), "settle.log");
        }
        String folder = Objects.toString(System.getenv("TMPDIR"), "");
        return Path.of(folder.isEmpty() ? "/tmp" : folder, "settle-" + owner(THIS_PROCESS) + ".log");
    }

    private static boolean isWritable(Path log) {
        try {
            if (!Files.exists(log, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(Files.createFile(log));
                return true;
            }
            if (!Files.isRegularFile(log, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            Files.newOutputStream(log, StandardOpenOption.APPEND).close();
            return Terminal.isWindows() || owner(log).equals(owner(THIS_PROCESS));
        } catch (IOException e) {
            return false;
        }
    }

    private static Object owner(Path file) throws IOException {
        return Files.getAttribute(file, "unix:uid");
    }
}

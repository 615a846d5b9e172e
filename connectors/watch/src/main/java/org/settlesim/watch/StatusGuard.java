package org.settlesim.watch;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;

/** A small process that withdraws the statuses of a watcher that is killed. It hears of that when their pipe closes. */
final class StatusGuard implements AutoCloseable {
    private final Process process;

    private StatusGuard(Process process) {
        this.process = process;
    }

    static StatusGuard start(Path folder) throws IOException {
        // Java's command line cannot hold every letter that a folder's name can, so no folder is named on it.
        Path code = code();
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "-Xint",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        String.valueOf(code.getFileName()),
                        StatusGuard.class.getName())
                .directory(Objects.requireNonNull(code.getParent()).toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().keySet().removeIf(name -> name.matches("JAVA_TOOL_OPTIONS|(JDK)?_JAVA_OPTIONS"));
        Process process = builder.start();
        DataOutputStream pipe = new DataOutputStream(process.getOutputStream());
        pipe.writeUTF(folder.toAbsolutePath().toString());
        pipe.flush();
        return new StatusGuard(process);
    }

    private static Path code() throws IOException {
        CodeSource source = StatusGuard.class.getProtectionDomain().getCodeSource();
        try {
            if (source != null && source.getLocation().getProtocol().equals("file")) {
                return Path.of(source.getLocation().toURI());
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("its jar cannot be found", e);
        }
        throw new IOException("its jar is not a file");
    }

    /** Dismisses the guard of a watcher that has tidied up by itself. */
    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(new DataInputStream(System.in).readUTF());
        // As a hook it also runs when the console that both share is closed.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> withdrawUnlessWatched(folder)));
        System.in.transferTo(OutputStream.nullOutputStream());
    }

    private static void withdrawUnlessWatched(Path folder) {
        try {
            Optional<FolderLock> free = FolderLock.take(folder);
            if (free.isPresent()) {
                try {
                    StatusFiles.withdrawAll(folder);
                } finally {
                    free.get().close();
                }
            }
        } catch (IOException e) {
            // The folder has gone, or cannot be written, and nobody is left to tell.
        }
    }
}

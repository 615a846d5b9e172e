package org.settlesim.bridge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Windows installation of the tests' own, made on first use and removed at the end. */
final class Wine {
    static final Path JAVA = Path.of(
            System.getenv().getOrDefault("SETTLE_CACHE", System.getenv("HOME") + "/.cache/settle"), "windows-java");

    private static final String WINE32 = "/usr/lib/wine/wine";
    private static final String WINE64 = "/usr/lib/wine/wine64";
    private static final String SERVER = "/usr/lib/wine/wineserver64";

    /** A heap at a random address now and then covers a page that Wine needs, and it then exits with 1 and no word. */
    private static final boolean FIXES_ADDRESSES = succeeds(new ProcessBuilder("setarch", "-R", "true"));

    /** Outside the build folder, because it holds a link to the root of the file system. */
    static final Path PREFIX = boot();

    private Wine() {}

    static ProcessBuilder run64(Path program) {
        return in(PREFIX, WINE64, program.toString());
    }

    /** Goes through qemu if the kernel runs no i386 programs, or {@code -Dsettle.qemu} asks for it. */
    static ProcessBuilder run32(Path program) {
        if (!Boolean.getBoolean("settle.qemu") && succeeds(in(PREFIX, WINE32, "--version"))) {
            return in(PREFIX, WINE32, program.toString());
        }
        String preload = "LD_PRELOAD=" + Build.HOSTS + "/qemu/$LIB/fix.so";
        ProcessBuilder builder = in(PREFIX, "qemu-i386", "-E", preload, WINE32, program.toString());
        builder.environment().put("WINELOADERNOEXEC", "1");
        return builder;
    }

    private static boolean succeeds(ProcessBuilder command) {
        try {
            return command.start().onExit().join().exitValue() == 0;
        } catch (IOException notExecutable) {
            return false;
        }
    }

    private static ProcessBuilder in(Path prefix, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        if (FIXES_ADDRESSES) {
            builder.command().addAll(0, List.of("setarch", "-R"));
        }
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "WINEARCH", "WINEPATH"));
        environment.put("WINEPREFIX", prefix.toString());
        environment.put("WINEDEBUG", "-all");
        environment.put("WINEDLLOVERRIDES", "mscoree,mshtml=;winemenubuilder.exe=d");
        return builder;
    }

    private static Path boot() {
        Build.require(JAVA.resolve("bin/java.exe"));
        try {
            Path prefix = Files.createTempDirectory("settle-wine");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(prefix)));
            // Kept up between tests, or each would wait for Windows to start.
            Build.run(in(prefix, SERVER, "-p300"), 0);
            Build.run(in(prefix, WINE64, "wineboot", "-i"), 0);
            Path system32Bit = Files.createDirectories(prefix.resolve("drive_c/windows/syswow64"));
            try (Stream<Path> libraries = Files.list(Path.of("/usr/lib/i386-linux-gnu/wine/i386-windows"))) {
                for (Path library : libraries.toList()) {
                    Path link = system32Bit.resolve(library.getFileName());
                    if (!Files.exists(link)) {
                        Files.createSymbolicLink(link, library);
                    }
                }
            }
            return prefix;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Wine did not start. Run .ci/windows-tools.", e);
        }
    }

    private static void remove(Path prefix) {
        try {
            in(prefix, SERVER, "-k").start().waitFor();
            try (Stream<Path> files = Files.walk(prefix)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

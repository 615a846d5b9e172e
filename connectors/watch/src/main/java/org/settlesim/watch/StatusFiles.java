package org.settlesim.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Takes back statuses that nobody keeps up to date. It needs no other jar, so that {@link StatusGuard} can use it. */
final class StatusFiles {
    static final String ENDING = ".status.csv";

    /** Matches the start of any status file, and hardly any export. */
    static final Pattern START = Pattern.compile("(-1|[012])(,[-0-9.E]+){9,}\r\n\\z");

    private static final int LONGEST = 2048;

    private StatusFiles() {}

    /** Withdraws every status in the folder, and returns a message for each that could not be. */
    static List<String> withdrawAll(Path folder) throws IOException {
        List<String> failures = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
                for (Path file : files) {
                    if (!withdraw(file)) {
                        failures.add(file + " cannot be set to 0. Delete it before the next run, which it could stop.");
                    }
                }
            }
        }
        return failures;
    }

    /**
     * Turns a status of 1 or 2 to 0 and keeps the figures, or else deletes the file. One byte is written in place, which
     * works on a full disk and in a read-only folder. Returns false if such a status may still be there.
     */
    static boolean withdraw(Path file) {
        try {
            if (Files.isRegularFile(file) && tellsToAct(file)) {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                    out.write('0');
                } catch (IOException readOnly) {
                    Files.delete(file);
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean tellsToAct(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String row = new String(in.readNBytes(LONGEST), StandardCharsets.ISO_8859_1);
            return START.matcher(row).lookingAt() && (row.startsWith("1") || row.startsWith("2"));
        }
    }
}

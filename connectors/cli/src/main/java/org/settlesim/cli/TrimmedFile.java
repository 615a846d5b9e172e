package org.settlesim.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.settlesim.report.Report;
import org.settlesim.report.internal.AtomicFile;

/** The file that {@code --trimmed} asks for. It replaces nothing but an earlier file of its own kind. */
final class TrimmedFile {
    private static final Pattern OWN_HEADER =
            Pattern.compile("\uFEFF?replication,(time( \\([a-z]+\\))?,)?output,value\n");

    private final Path path;

    TrimmedFile(Path path, List<Path> inputs, @Nullable Path report) {
        this.path = path;
        // Only its checks are needed, as it writes nothing but whole strings.
        new OutputFile("--trimmed", path, inputs);
        if (report != null && absolute(report).equals(absolute(path))) {
            throw refusal("is also the name of the report. Give another name.");
        }
        // "--trimmed a.csv b.csv" is a slip that would destroy a.csv.
        if (Files.isRegularFile(path) && !isReplaceable()) {
            throw refusal("exists and is not trimmed data, so it is left alone. Delete it, or give another name.");
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private boolean isReplaceable() {
        try (InputStream in = Files.newInputStream(path)) {
            String head = new String(in.readNBytes(100), StandardCharsets.UTF_8);
            return head.isEmpty() || OWN_HEADER.matcher(head).lookingAt();
        } catch (IOException e) {
            return false;
        }
    }

    void write(Report report) {
        try {
            AtomicFile.write(path, report::writeTrimmed);
        } catch (IllegalStateException e) {
            throw refusal("is not written. " + e.getMessage() + " Trim a shorter run.");
        } catch (IOException e) {
            throw refusal("cannot be written in full (" + e.getMessage()
                    + "). Close it if it is open, or give another name.");
        }
    }

    private Refusal refusal(String cause) {
        return new Refusal("--trimmed: " + path + " " + cause);
    }
}

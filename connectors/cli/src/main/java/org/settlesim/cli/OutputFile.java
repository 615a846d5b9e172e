package org.settlesim.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.settlesim.files.internal.place.OwnResults;
import org.settlesim.report.internal.AtomicFile;

/** A file that an option asks for. It is checked before the work starts, and is never one of the inputs. */
final class OutputFile {

    private final String option;
    private final Path path;
    private final String content;

    OutputFile(String option, Path path, String content, List<Path> inputs) {
        this.option = option;
        this.content = content;
        this.path = path;
        Path folder = path.toAbsolutePath().getParent();
        if (Files.isDirectory(path)) {
            throw refusal("is a folder. Give the name of a file.");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw refusal("is in a folder that does not exist. Make the folder first.");
        }
        requireNoneOf(inputs);
    }

    void requireNoneOf(List<Path> inputs) {
        if (inputs.stream().anyMatch(this::isSameFile)) {
            throw refusal("is one of the files to analyse, and would be overwritten. Give another name.");
        }
    }

    /** Returns the file of {@code --report}, which replaces nothing but a web page. */
    static OutputFile report(Path path, List<Path> inputs) {
        OutputFile file = new OutputFile("--report", path, "the report", inputs);
        // "--report a.csv b.csv" is a slip that would destroy a.csv.
        if (Files.isRegularFile(path) && !path.toString().matches("(?is).*\\.html?")) {
            throw file.refusal("exists and is not a web page, so it is left alone. Give a name that ends in .html.");
        }
        return file;
    }

    /** Refuses a name that another option writes to. */
    void requireApartFrom(OutputFile other) {
        if (other.path.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())) {
            throw refusal("is also the name of " + other.content + ". Give another name.");
        }
    }

    /** Refuses to replace a file of another kind: "--trimmed a.csv b.csv" is a slip that would destroy a.csv. */
    void requireNewOrStarting(Pattern ownHeader) {
        if (Files.isRegularFile(path) && path.toFile().length() > 0 && !OwnResults.starts(path, ownHeader)) {
            throw refusal("exists and is not " + content + ", so it is left alone. Delete it, or give another name.");
        }
    }

    private boolean isSameFile(Path input) {
        try {
            return Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    void write(String text) {
        write(out -> out.append(text));
    }

    void write(AtomicFile.Content text) {
        try {
            AtomicFile.write(path, text);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private Refusal unwritable(IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return refusal("cannot be written (" + reason + "). Close it if it is open, or give another name.");
    }

    @Override
    public String toString() {
        return path.toString();
    }

    Refusal refusal(String cause) {
        return new Refusal(option + ": " + path + " " + cause);
    }
}

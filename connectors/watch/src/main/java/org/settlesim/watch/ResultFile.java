package org.settlesim.watch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.settlesim.files.internal.place.OwnResults;
import org.settlesim.report.internal.AtomicFile;
import org.settlesim.report.internal.answer.Answer;

/** The three files that each export gets. */
enum ResultFile {
    JSON(".json", OwnResults.JSON),
    STATUS(StatusFiles.ENDING, StatusFiles.START),
    PAGE(".html", Pattern.compile("(?s)<!DOCTYPE html>.*Content-Security-Policy.*Settle"));

    private static final int START_BYTES = 2048;

    private final String ending;
    private final Pattern start;

    ResultFile(String ending, Pattern start) {
        this.ending = ending;
        this.start = start;
    }

    String ending() {
        return ending;
    }

    /** Returns the file's text, or nothing if there should be no such file. */
    Optional<String> text(Update update, StatusRow row) {
        return switch (this) {
            case JSON -> update.answer().map(Answer::json);
            case STATUS -> Optional.of(row.of(update));
            case PAGE -> update.answer().map(Answer::html);
        };
    }

    /** Returns whether the file is there and is one of this kind, and so may be replaced or deleted. */
    boolean isAt(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return start.matcher(new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        }
    }

    /** Replaces the file in one step, so that a reader sees all of the old text or all of the new. */
    void write(Path file, String text) throws IOException {
        if (Files.exists(file) && !isAt(file) && !(Files.isRegularFile(file) && Files.size(file) == 0)) {
            throw new IOException(
                    "Settle did not write what is there now; move it, or choose another folder for the results");
        }
        AtomicFile.replace(file, text);
    }
}

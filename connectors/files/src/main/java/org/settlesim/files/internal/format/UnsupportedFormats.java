package org.settlesim.files.internal.format;

import java.util.Map;
import java.util.regex.Pattern;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.text.Encodings;

/** Recognises files that are not exports, so that they are refused by name and not for some cell. */
final class UnsupportedFormats {
    private static final int PROBED_BYTES = 4096;
    private static final Pattern MARKUP =
            Pattern.compile("(\u00EF\u00BB\u00BF)?\\s*(<[?!a-zA-Z]|\\{\\s*\"|\\[\\s*[{\\[])");
    private static final Map<String, Note> SIGNATURES = Map.of(
            "\u00D0\u00CF\u0011\u00E0", Notes.of("office-file"),
            "\u001F\u008B", Notes.of("gzip-file"),
            "%PDF", Notes.of("pdf-file"),
            "SQLite format", Notes.of("database-file"));

    private UnsupportedFormats() {}

    static void refuse(byte[] text, ReadContext context) {
        String start = Encodings.start(text, PROBED_BYTES);
        SIGNATURES.forEach((signature, description) -> {
            if (start.startsWith(signature)) {
                throw context.notAnExport(description);
            }
        });
        if (MARKUP.matcher(start).lookingAt()) {
            throw context.notAnExport(Notes.of("markup-file"));
        }
        long controls = start.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\u001A\u001B".indexOf(c) < 0)
                .count();
        if (controls > 2 && 50 * controls > start.length()) {
            throw context.notAnExport(Notes.of("binary-file"));
        }
    }
}

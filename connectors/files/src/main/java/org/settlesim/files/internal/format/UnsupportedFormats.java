package org.settlesim.files.internal.format;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure.Problem;

/** Recognises files that are not exports, so that they are refused by name and not for some cell. */
final class UnsupportedFormats {
    private static final int PROBED_BYTES = 4096;
    private static final Pattern MARKUP =
            Pattern.compile("(\u00EF\u00BB\u00BF)?\\s*(<[?!a-zA-Z]|\\{\\s*\"|\\[\\s*[{\\[])");
    private static final Map<String, String> SIGNATURES = Map.of(
            "\u00D0\u00CF\u0011\u00E0",
                    "an old Excel workbook (.xls), a workbook with a password, or another Office file. Save it as .xlsx or CSV, without a password",
            "\u001F\u008B", "compressed with gzip. Unpack it first",
            "%PDF", "a PDF document. Export the values themselves, as CSV",
            "SQLite format", "a database. Export its table as CSV");

    private UnsupportedFormats() {}

    static void refuse(byte[] text, ReadContext context) {
        String start = new String(text, 0, Math.min(PROBED_BYTES, text.length), StandardCharsets.ISO_8859_1);
        SIGNATURES.forEach((signature, description) -> {
            if (start.startsWith(signature)) {
                throw context.error(Problem.NOT_AN_EXPORT, "this is " + description + ".");
            }
        });
        if (MARKUP.matcher(start).lookingAt()) {
            throw context.error(
                    Problem.NOT_AN_EXPORT, "this is JSON, XML or HTML, not a table. Save the values as CSV or .xlsx.");
        }
        long controls = start.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\u001A\u001B".indexOf(c) < 0)
                .count();
        if (controls > 2 && 50 * controls > start.length()) {
            throw context.error(
                    Problem.NOT_AN_EXPORT,
                    "this is not text, an .xlsx workbook or an Arena output file. If it is text, name its encoding with --encoding.");
        }
    }
}

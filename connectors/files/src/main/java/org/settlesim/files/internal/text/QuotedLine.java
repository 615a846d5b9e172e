package org.settlesim.files.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;

/** Reads a line that needs the full rules of CSV: text after a closing quote, or quotes that are still open. */
public final class QuotedLine {
    /** ASCII's unit separator stands in where a line is one cell. */
    private static final char NO_SEPARATOR = 0x1F;

    private static final int FEWEST_SHORT_ROWS = 3;

    private QuotedLine() {}

    static char separator(Delimiter delimiter) {
        return switch (delimiter) {
            case TAB -> '\t';
            case SEMICOLON -> ';';
            case PIPE -> '|';
            case COMMA -> ',';
            case SPACE -> ' ';
            case NONE -> NO_SEPARATOR;
        };
    }

    /**
     * Returns the line breaks in a cell that seems to hold rows, and otherwise 0. Two stray quotation marks make one cell
     * of all that lies between them, which then has numbers, and about a row's separators for each break. Rows
     * that leave out their last cells have fewer, and show by being mostly digits.
     */
    public static long rowsWithin(String cell, Delimiter delimiter, int width) {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
            return 0;
        }
        char separator = separator(delimiter);
        int separators = 0;
        for (int at = cell.indexOf(separator); at >= 0; at = cell.indexOf(separator, at + 1)) {
            separators++;
        }
        if (separators == 0) {
            return 0;
        }
        long breaks = cell.lines().count() - 1;
        long digits = cell.chars().filter(Character::isDigit).count();
        boolean wholeRows = 10L * separators >= 9 * breaks * (width - 1) && digits > 0;
        boolean shortRows = breaks >= FEWEST_SHORT_ROWS
                && separators >= breaks
                && 2 * digits > cell.length() - separators - 2 * breaks;
        return wholeRows || shortRows ? breaks : 0;
    }

    /** Returns the index of the first line ending outside quotes, or {@code to} if there is none. */
    static int end(byte[] bytes, int from, int to, Delimiter delimiter) {
        char separator = separator(delimiter);
        boolean quoted = false;
        boolean mayOpen = true;
        for (int at = from; at < to; at++) {
            byte b = bytes[at];
            if (quoted) {
                boolean doubled = b == '"' && bytes[at + 1] == '"';
                quoted = b != '"' || doubled;
                at += doubled ? 1 : 0;
            } else if (LineSplitter.endsLine(b)) {
                return at;
            } else if (b == separator || (b == '\t' && delimiter == Delimiter.SPACE)) {
                mayOpen = true;
            } else if (b != ' ' && b != '\t') {
                quoted = mayOpen && b == '"';
                mayOpen = false;
            }
        }
        return to;
    }

    static List<String> cells(String text, Delimiter delimiter, ReadContext context, long line) {
        boolean spaced = delimiter == Delimiter.SPACE;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator(delimiter))
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                // This mode gives null for the nothing between two spaces, but not for "".
                .setQuoteMode(spaced ? QuoteMode.ALL_NON_NULL : QuoteMode.MINIMAL)
                .get();
        try (CSVParser parser = CSVParser.parse(spaced ? text.replace('\t', ' ') : text, format)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw context.broken(line, Notes.of("stray-quote"));
        }
    }
}

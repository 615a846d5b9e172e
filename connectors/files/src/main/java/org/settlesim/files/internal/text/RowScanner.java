package org.settlesim.files.internal.text;

import static org.settlesim.files.internal.text.LineSplitter.endsLine;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.PlainNumber;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.cell.RowSink;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadLimits;

/**
 * Cuts whole lines of UTF-8 or Windows-1252 into rows. It does the simple cases itself, without allocating for numbers,
 * and hands any line with awkward quotes to commons-csv.
 */
final class RowScanner {
    private static final int AWKWARD = -1;
    private static final byte END_OF_FILE_MARK = 0x1A;

    private final ReadContext context;
    private final Delimiter delimiter;
    private final byte separator;
    private final boolean spaced;
    private final @Nullable DecimalMark mark;
    private final @Nullable PlainNumber number;
    private final @Nullable NumberLines numberLines;
    private final BitSet spelled;
    private final Row row = new Row();
    private final CellTexts texts = new CellTexts();
    private long line = 1;

    /** The line breaks inside the cells of the row that is being cut. */
    private int innerBreaks;

    private boolean afterReturn;
    private boolean sawCodePage;
    private boolean sawEndMark;

    /** @param spelled the cells whose fractions are left as text */
    RowScanner(ReadContext context, Delimiter delimiter, @Nullable DecimalMark mark, BitSet spelled) {
        this.context = context;
        this.spelled = spelled;
        this.delimiter = delimiter;
        this.separator = (byte) QuotedLine.separator(delimiter);
        this.spaced = delimiter == Delimiter.SPACE;
        this.mark = mark;
        boolean markSeparates = mark == DecimalMark.COMMA && delimiter == Delimiter.COMMA;
        char markChar = mark == DecimalMark.COMMA ? ',' : '.';
        this.number = mark == null || markSeparates ? null : new PlainNumber(markChar);
        this.numberLines = number == null || !spelled.isEmpty() ? null : new NumberLines(separator, markChar);
    }

    /** Returns a scanner in the same state. */
    RowScanner twin() {
        RowScanner twin = new RowScanner(context, delimiter, mark, spelled);
        twin.line = line;
        twin.sawCodePage = sawCodePage();
        twin.sawEndMark = sawEndMark;
        return twin;
    }

    /** Fills a block with rows whose lines count from 0, and returns whether the last of them ends with the bytes. */
    boolean scanAlone(byte[] bytes, int from, int end, RowBlock block) {
        block.clear();
        int at = numberLines == null ? from : numberLines.scan(bytes, from, end, block);
        line = block.rows();
        afterReturn = false;
        sawEndMark = false;
        return scan(bytes, at, end, block) == end;
    }

    /** Moves past the lines that the other has scanned alone. */
    void skip(RowScanner other) {
        line += other.line;
        afterReturn = other.afterReturn;
        sawCodePage |= other.sawCodePage();
        sawEndMark |= other.sawEndMark;
    }

    /** Returns false for the second half of a line ending. */
    boolean startsLineAt(byte[] bytes, int at) {
        return !(afterReturn && bytes[at] == '\n');
    }

    long line() {
        return line;
    }

    boolean sawCodePage() {
        return sawCodePage || texts.sawCodePage();
    }

    boolean sawEndMark() {
        return sawEndMark;
    }

    /**
     * Passes on the rows that are not blank, and returns where it stopped: at the end, or at a row whose quotes are still
     * open there.
     *
     * @param end just after a line ending
     */
    int scan(byte[] bytes, int from, int end, RowSink rows) {
        int at = from;
        while (at < end) {
            if (afterReturn && bytes[at] == '\n') {
                afterReturn = false;
                at++;
                continue;
            }
            int start = afterMarks(bytes, at);
            row.start(line);
            innerBreaks = 0;
            int stop = splitSimple(bytes, start, end);
            if (stop == AWKWARD) {
                stop = QuotedLine.end(bytes, start, end, delimiter);
                if (stop == end) {
                    break;
                }
                splitAwkward(bytes, start, stop);
            }
            requireWithinLimit(stop - at);
            if (row.first() < row.size()) {
                rows.add(row);
            }
            line += 1 + innerBreaks;
            afterReturn = bytes[stop] == '\r';
            at = stop + 1;
        }
        return at;
    }

    /** Files joined end to end leave byte-order marks and end-of-file marks at the start of a line. */
    private int afterMarks(byte[] bytes, int at) {
        if (bytes[at] == END_OF_FILE_MARK) {
            sawEndMark = true;
            return at + 1;
        }
        return bytes[at] == (byte) 0xEF && bytes[at + 1] == (byte) 0xBB && bytes[at + 2] == (byte) 0xBF ? at + 3 : at;
    }

    private int splitSimple(byte[] bytes, int from, int limit) {
        int at = from;
        while (true) {
            while (bytes[at] == ' ' || (spaced && bytes[at] == '\t')) {
                at++;
            }
            if (spaced && endsLine(bytes[at])) {
                return at;
            }
            int end = number == null ? PlainNumber.NONE : number.read(bytes, at);
            if (number != null && end != PlainNumber.NONE && endsCell(bytes[end])) {
                addNumber(number.value(), bytes, at, end);
            } else if (bytes[at] == '"') {
                end = addQuoted(bytes, at + 1, limit);
            } else {
                end = addSimpleText(bytes, at, Math.max(at, end));
            }
            if (end == AWKWARD || endsLine(bytes[end])) {
                return end;
            }
            requireFewColumns();
            at = end + 1;
        }
    }

    private void addNumber(double value, byte[] bytes, int from, int to) {
        if (spelled.get(row.size()) && value != Math.rint(value)) {
            row.add(texts.decode(bytes, from, to));
        } else {
            row.add(value);
        }
    }

    private boolean endsCell(byte b) {
        return b == separator || endsLine(b) || (spaced && b == '\t');
    }

    /** @param digitsEnd where the number that the cell starts with ends, if it has one */
    private int addSimpleText(byte[] bytes, int from, int digitsEnd) {
        int end = digitsEnd;
        for (; !endsCell(bytes[end]); end++) {
            // Within a word, as in 12" pipe, a quotation mark is a character like any other.
            if (bytes[end] == '"' && bytes[from] <= ' ') {
                return AWKWARD;
            }
        }
        if (from < end && !isPadding(bytes[from]) && !isPadding(bytes[end - 1])) {
            // It has been tried as a number just as it is.
            row.add(texts.decode(bytes, from, end));
        } else {
            addCell(bytes, from, end);
        }
        return end;
    }

    private int addQuoted(byte[] bytes, int from, int limit) {
        int end = from;
        int doubled = 0;
        for (; bytes[end] != '"' || bytes[end + 1] == '"'; end++) {
            if (endsLine(bytes[end])) {
                if (spaced || end + 1 == limit) {
                    return AWKWARD;
                }
                innerBreaks += bytes[end] == '\r' && bytes[end + 1] == '\n' ? 0 : 1;
            } else if (bytes[end] == '"') {
                doubled++;
                end++;
            }
        }
        int after = end + 1;
        while (!spaced && bytes[after] == ' ') {
            after++;
        }
        if (!endsCell(bytes[after]) || (spaced && doubled > 0)) {
            return AWKWARD;
        }
        if (doubled == 0) {
            addCell(bytes, from, end);
        } else {
            byte[] cell = new byte[end - from - doubled + 1];
            for (int i = 0, at = from; at < end; at += bytes[at] == '"' ? 2 : 1) {
                cell[i++] = bytes[at];
            }
            addCell(cell, 0, cell.length - 1);
        }
        return after;
    }

    private void splitAwkward(byte[] bytes, int from, int to) {
        // One char for each byte, so that the cells can be decoded as the simple ones are.
        String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        row.start(line);
        for (String cell : QuotedLine.cells(text, delimiter, context, line)) {
            requireFewColumns();
            addCell((cell + "\n").getBytes(StandardCharsets.ISO_8859_1), 0, cell.length());
        }
        innerBreaks = (int) text.lines().count() - 1;
    }

    private void addCell(byte[] bytes, int from, int to) {
        int start = from;
        int end = to;
        while (end > start && isPadding(bytes[end - 1])) {
            sawEndMark |= bytes[--end] == END_OF_FILE_MARK;
        }
        while (start < end && isPadding(bytes[start])) {
            start++;
        }
        if (number != null && start < end && number.read(bytes, start) == end) {
            addNumber(number.value(), bytes, start, end);
            return;
        }
        row.add(texts.decode(bytes, start, end));
    }

    private static boolean isPadding(byte b) {
        return b == ' ' || b == '\t' || b == END_OF_FILE_MARK;
    }

    private void requireFewColumns() {
        if (row.size() >= ReadLimits.COLUMNS) {
            throw context.broken(line, Notes.of("too-many-columns", ReadLimits.COLUMNS));
        }
    }

    void requireWithinLimit(int lineBytes) {
        if (lineBytes > ReadLimits.LINE_BYTES) {
            throw LineSplitter.tooLong(context, line);
        }
    }
}

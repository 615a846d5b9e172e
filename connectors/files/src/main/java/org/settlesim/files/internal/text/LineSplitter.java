package org.settlesim.files.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.cell.PlainNumber;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Overrides.DecimalMark;
import org.settlesim.files.internal.context.Overrides.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadLimits;

/**
 * Cuts UTF-8 or Windows-1252 bytes into rows. It does the simple cases itself, without allocating for numbers, and
 * hands any line with awkward quotes to commons-csv.
 */
public final class LineSplitter {
    private static final int AWKWARD = -1;
    private static final int LONGEST_PENDING = ReadLimits.LINE_BYTES + (1 << 18);
    private static final byte END_OF_FILE_MARK = 0x1A;

    private final ReadContext context;
    private final Delimiter delimiter;
    private final byte separator;
    private final boolean spaced;
    private final @Nullable DecimalMark mark;
    private final @Nullable PlainNumber number;
    private final Row row = new Row();
    private final CellTexts texts = new CellTexts();
    private byte[] pending = new byte[0];
    private int length;
    private long line = 1;
    private boolean afterReturn;
    private boolean sawCodePage;
    private boolean sawEndMark;

    /** Without a decimal mark, every cell is left as text. */
    public LineSplitter(ReadContext context, Delimiter delimiter, @Nullable DecimalMark mark) {
        this.context = context;
        this.delimiter = delimiter;
        this.separator = (byte) QuotedLine.separator(delimiter);
        this.spaced = delimiter == Delimiter.SPACE;
        this.mark = mark;
        boolean markSeparates = mark == DecimalMark.COMMA && delimiter == Delimiter.COMMA;
        this.number = mark == null || markSeparates ? null : new PlainNumber(mark == DecimalMark.COMMA ? ',' : '.');
    }

    public static boolean endsLine(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Passes on every row that these bytes complete, apart from blank ones. */
    public void feed(byte[] bytes, int from, int to, Consumer<Row> rows) {
        int before = length;
        length += to - from;
        if (length > pending.length) {
            pending = Arrays.copyOf(pending, Math.max(length, Math.min(2 * pending.length, LONGEST_PENDING)));
        }
        System.arraycopy(bytes, from, pending, before, to - from);
        int end = length;
        while (end > before && !endsLine(pending[end - 1])) {
            end--;
        }
        if (end > before) {
            int used = splitLines(end, rows);
            length -= used;
            System.arraycopy(pending, used, pending, 0, length);
        }
        requireWithinLimit(length);
    }

    /** Passes on the line that has no ending yet, and returns the splitter that did. This one stays as it is. */
    public LineSplitter finished(Consumer<Row> rows) {
        LineSplitter twin = new LineSplitter(context, delimiter, mark);
        twin.line = line;
        twin.sawCodePage = sawCodePage();
        twin.sawEndMark = sawEndMark;
        byte[] last = Arrays.copyOf(pending, length + 1);
        last[length] = '\n';
        twin.feed(last, 0, last.length, rows);
        if (twin.length > 0) {
            throw context.broken(twin.line, "a quotation mark opens here and never closes. Remove it, or close it.");
        }
        return twin;
    }

    public boolean sawCodePage() {
        return sawCodePage || texts.sawCodePage();
    }

    public boolean sawEndMark() {
        return sawEndMark;
    }

    private int splitLines(int end, Consumer<Row> rows) {
        byte[] bytes = pending;
        int at = 0;
        while (at < end) {
            if (afterReturn && bytes[at] == '\n') {
                afterReturn = false;
                at++;
                continue;
            }
            int start = afterMarks(bytes, at);
            row.start(line);
            int stop = splitSimple(bytes, start);
            if (stop == AWKWARD) {
                stop = QuotedLine.end(bytes, start, end, delimiter);
                if (stop == end) {
                    break;
                }
                splitAwkward(bytes, start, stop);
            }
            requireWithinLimit(stop - at);
            if (row.first() < row.size()) {
                rows.accept(row);
            }
            line++;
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

    private int splitSimple(byte[] bytes, int from) {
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
                row.add(number.value());
            } else {
                end = addSimpleText(bytes, at);
            }
            if (end == AWKWARD || endsLine(bytes[end])) {
                return end;
            }
            requireFewColumns();
            at = end + 1;
        }
    }

    private boolean endsCell(byte b) {
        return b == separator || endsLine(b) || (spaced && b == '\t');
    }

    private int addSimpleText(byte[] bytes, int from) {
        if (bytes[from] == '"') {
            return addQuoted(bytes, from + 1);
        }
        int end = from;
        for (; !endsCell(bytes[end]); end++) {
            // Within a word, as in 12" pipe, a quotation mark is a character like any other.
            if (bytes[end] == '"' && bytes[from] <= ' ') {
                return AWKWARD;
            }
        }
        addCell(bytes, from, end);
        return end;
    }

    private int addQuoted(byte[] bytes, int from) {
        int end = from;
        int doubled = 0;
        for (; bytes[end] != '"' || bytes[end + 1] == '"'; end++) {
            if (endsLine(bytes[end])) {
                return AWKWARD;
            }
            if (bytes[end] == '"') {
                doubled++;
                end++;
            }
        }
        if (!endsCell(bytes[end + 1]) || (spaced && doubled > 0)) {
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
        return end + 1;
    }

    private void splitAwkward(byte[] bytes, int from, int to) {
        // One char for each byte, so that the cells can be decoded as the simple ones are.
        String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        row.start(line);
        for (String cell : QuotedLine.cells(text, delimiter, context, line)) {
            requireFewColumns();
            addCell((cell + "\n").getBytes(StandardCharsets.ISO_8859_1), 0, cell.length());
        }
        line += text.lines().count() - 1;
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
            row.add(number.value());
            return;
        }
        row.add(texts.decode(bytes, start, end));
    }

    private static boolean isPadding(byte b) {
        return b == ' ' || b == '\t' || b == END_OF_FILE_MARK;
    }

    private void requireFewColumns() {
        if (row.size() >= ReadLimits.COLUMNS) {
            throw context.broken(
                    line,
                    "it has more than the limit of " + ReadLimits.COLUMNS
                            + " columns. Each output has to run down a column, not along a line.");
        }
    }

    private void requireWithinLimit(int lineBytes) {
        if (lineBytes > ReadLimits.LINE_BYTES) {
            throw tooLong(context, line);
        }
    }

    public static ReadFailure tooLong(ReadContext context, long line) {
        return context.broken(
                line,
                "it is longer than the limit of " + (ReadLimits.LINE_BYTES >> 20)
                        + " MB. Look for a quotation mark that is never closed, or missing line endings.");
    }
}

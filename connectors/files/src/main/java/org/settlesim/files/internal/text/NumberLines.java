package org.settlesim.files.internal.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.settlesim.files.internal.cell.PlainNumber;
import org.settlesim.files.internal.context.ReadLimits;

/** Scans the commonest lines, each with as many numbers such as -12.5 and nothing else, eight digits at a time. */
final class NumberLines {
    /** It takes the digits of a number in at most this many bytes, and looks at the two that follow. */
    private static final int LOOKED_AT = 2 + 4 * Long.BYTES + 2;

    private static final long ZEROS = 0x3030303030303030L;
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private final byte separator;
    private final byte mark;

    NumberLines(byte separator, char mark) {
        this.separator = separator;
        this.mark = (byte) mark;
    }

    /** Adds rows to an empty block, and returns the start of the first line that it leaves to {@link RowScanner}. */
    int scan(byte[] bytes, int from, int to, RowBlock block) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int last = Math.min(to, bytes.length - LOOKED_AT);
        int lineStart = from;
        int cells = 0;
        int width = 0;
        for (int at = from; at < last; ) {
            boolean negative = bytes[at] == '-';
            at += negative ? 1 : 0;
            long word = words.getLong(at) ^ ZEROS;
            int count = leadingDigits(word);
            long digits = value(word, count);
            if (count == Long.BYTES) {
                word = words.getLong(at + Long.BYTES) ^ ZEROS;
                int more = leadingDigits(word);
                digits = digits * POWERS[more] + value(word, more);
                count += more;
            }
            at += count;
            int decimals = 0;
            if (bytes[at] == mark) {
                word = words.getLong(++at) ^ ZEROS;
                decimals = leadingDigits(word);
                digits = digits * POWERS[decimals] + value(word, decimals);
                if (decimals == Long.BYTES) {
                    word = words.getLong(at + Long.BYTES) ^ ZEROS;
                    int more = leadingDigits(word);
                    digits = digits * POWERS[more] + value(word, more);
                    decimals += more;
                }
                at += decimals;
            }
            if (count == 0 || !PlainNumber.isExact(digits, count + decimals) || ++cells >= ReadLimits.COLUMNS) {
                break;
            }
            double magnitude = PlainNumber.exact(digits, decimals);
            block.addNumber(negative ? -magnitude : magnitude);
            byte next = bytes[at++];
            if (next != separator) {
                boolean ends = next == '\n' || (next == '\r' && at < to && bytes[at++] == '\n');
                if (!ends || (width > 0 && cells != width)) {
                    break;
                }
                block.endNumberRow();
                lineStart = at;
                width = cells;
                cells = 0;
            }
        }
        block.dropOpenRow();
        return lineStart;
    }

    /** Adding 0x76 sets the top bit of each byte over 9. A carry reaches only the bytes after such a one. */
    private static int leadingDigits(long word) {
        return Long.numberOfTrailingZeros(((word + 0x7676767676767676L) | word) & 0x8080808080808080L) >>> 3;
    }

    /** Joins the first digits of a word into pairs, then fours, then eight. */
    private static long value(long word, int count) {
        int half = 4 * (Long.BYTES - count);
        long ones = (word << half) << half;
        long pairs = ((ones * (1 + (10 << 8))) >>> 8) & 0x00FF00FF00FF00FFL;
        long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000FFFF0000FFFFL;
        return (fours * (1 + (10_000L << 32))) >>> 32;
    }
}

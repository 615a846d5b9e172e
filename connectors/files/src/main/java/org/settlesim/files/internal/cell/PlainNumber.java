package org.settlesim.files.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import org.settlesim.files.internal.context.ReadLimits;

/** Reads numbers such as -12.5e3 straight from bytes, to the same double as {@link Double#parseDouble}. */
public final class PlainNumber {
    public static final int NONE = -1;

    private static final long LARGEST_EXACT = 1L << 53;
    private static final int MOST_DIGITS = 18;
    private static final double[] EXACT_POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private final byte mark;
    private double value;

    public PlainNumber(char decimalMark) {
        this.mark = (byte) decimalMark;
    }

    public double value() {
        return value;
    }

    /** Returns where the number at this index ends, or {@link #NONE}. A line ending must follow somewhere. */
    public int read(byte[] bytes, int from) {
        int at = from;
        boolean negative = bytes[at] == '-';
        if (negative || bytes[at] == '+') {
            at++;
        }
        int start = at;
        long digits = 0;
        int digit;
        while ((digit = (bytes[at] - '0') & 0xFF) < 10) {
            digits = 10 * digits + digit;
            at++;
        }
        int count = at - start;
        int decimals = 0;
        if (bytes[at] == mark) {
            int fraction = ++at;
            while ((digit = (bytes[at] - '0') & 0xFF) < 10) {
                digits = 10 * digits + digit;
                at++;
            }
            decimals = at - fraction;
            count += decimals;
        }
        if (count == 0) {
            return NONE;
        }
        if (!isExact(digits, count) || (bytes[at] | 0x20) == 'e') {
            return readInexact(bytes, from, at);
        }
        double magnitude = exact(digits, decimals);
        value = negative ? -magnitude : magnitude;
        return at;
    }

    /** Returns whether this many digits cannot have overflowed, and fit a double. */
    public static boolean isExact(long digits, int count) {
        return count <= MOST_DIGITS && digits <= LARGEST_EXACT;
    }

    /** Takes digits that pass {@link #isExact}. Both operands are then exact, so the quotient is rounded correctly. */
    public static double exact(long digits, int decimals) {
        return (double) digits / EXACT_POWERS[decimals];
    }

    private int readInexact(byte[] bytes, int from, int digitsEnd) {
        int end = digitsEnd;
        if ((bytes[end] | 0x20) == 'e') {
            int exponent = end + (bytes[end + 1] == '-' || bytes[end + 1] == '+' ? 2 : 1);
            end = exponent;
            while (bytes[end] >= '0' && bytes[end] <= '9') {
                end++;
            }
            if (end == exponent) {
                return NONE;
            }
        }
        if (mark == '.') {
            value = JavaDoubleParser.parseDouble(bytes, from, end - from);
        } else {
            byte[] pointed = Arrays.copyOfRange(bytes, from, end);
            for (int i = 0; i < pointed.length; i++) {
                if (pointed[i] == mark) {
                    pointed[i] = '.';
                    break;
                }
            }
            value = JavaDoubleParser.parseDouble(pointed);
        }
        return Math.abs(value) <= ReadLimits.MAGNITUDE ? end : NONE;
    }
}

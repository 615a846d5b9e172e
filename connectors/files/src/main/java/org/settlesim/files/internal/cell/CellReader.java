package org.settlesim.files.internal.cell;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.Option.DateOrder;

/**
 * Reads many cells to the same values as a {@link CellParser}, but faster. The parser's patterns are matched once for
 * each shape of cell, such as 00.00.0000 00:00, and later cells of that shape are read from their digits alone.
 */
public final class CellReader {
    private static final int LONGEST_SHAPE = 64;
    private static final int SLOT_BITS = 11;
    private static final int SLOTS = 1 << SLOT_BITS;
    private static final CellShape UNUSUAL = (digits, order) -> null;

    @SuppressWarnings("ArrayRecordComponent")
    private record Known(char[] mask, boolean startsWithZero, CellShape shape) {}

    private final CellParser parser;

    /** The last cell with 0 for each digit. */
    private final char[] mask = new char[LONGEST_SHAPE];

    private final byte[] digits = new byte[LONGEST_SHAPE];
    private final @Nullable Known[] known = new Known[SLOTS];
    private int shapes;

    public CellReader(CellParser parser) {
        this.parser = parser;
    }

    /** Returns what {@link CellParser#read(Row, int)} does. */
    public CellValue read(Row row, int cell) {
        return row.isNumber(cell) ? parser.read(row, cell) : read(row.text(cell));
    }

    public CellValue read(String text) {
        CellValue value = byShape(text, DateOrder.DAY_FIRST);
        return value == null ? parser.read(text) : value;
    }

    /** Returns the same, except that a date is read in this order only, and is text if that is impossible. */
    public CellValue read(Row row, int cell, DateOrder order) {
        return row.isNumber(cell) ? parser.read(row, cell) : read(row.text(cell), order);
    }

    public CellValue read(String text, DateOrder order) {
        CellValue value = byShape(text, order);
        if (value != null) {
            return value;
        }
        value = parser.read(text);
        return value.type() == CellValue.Type.DATE ? Timestamps.read(text, order) : value;
    }

    @Nullable
    CellValue byShape(String text, DateOrder order) {
        if (text.length() > LONGEST_SHAPE) {
            return null;
        }
        CellValue value = shape(text).read(digits, order);
        return value == null || parser.isDeclaredMissing(text, value) ? null : value;
    }

    /** Leaves the text's digits in {@link #digits}. */
    private CellShape shape(String text) {
        int count = 0;
        int hash = 0;
        int length = text.length();
        text.getChars(0, length, mask, 0);
        for (int i = 0; i < length; i++) {
            char c = mask[i];
            if ((char) (c - '0') < 10) {
                digits[count++] = (byte) (c - '0');
                mask[i] = '0';
            } else {
                hash = 31 * hash + c + (i << 8);
            }
        }
        // The only digit that changes the way a cell is read: 0,123 has no thousands separator.
        boolean startsWithZero = count > 0 && digits[0] == 0;
        int slot = ((hash + count) * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        for (Known one = known[slot]; one != null; one = known[slot]) {
            if (one.startsWithZero == startsWithZero && Arrays.equals(one.mask, 0, one.mask.length, mask, 0, length)) {
                return one.shape;
            }
            slot = (slot + 1) % SLOTS;
        }
        return learn(text, count, startsWithZero, slot);
    }

    private CellShape learn(String text, int digitCount, boolean startsWithZero, int slot) {
        CellValue value = parser.read(text);
        CellShape shape;
        if (digitCount == 0 && value.type() != CellValue.Type.DATE) {
            shape = (any, order) -> value;
        } else if (value.isQuantity()) {
            shape = value.isNumber() ? parser.numberShape(text) : TimestampShape.of(text);
        } else {
            // Other digits may yet give this shape a value.
            return UNUSUAL;
        }
        shape = shape == null ? UNUSUAL : shape;
        if (++shapes > SLOTS / 2) {
            Arrays.fill(known, null);
            shapes = 0;
        } else {
            known[slot] = new Known(Arrays.copyOf(mask, text.length()), startsWithZero, shape);
        }
        return shape;
    }
}

package org.settlesim.files.internal.cell;

import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.Option.DateOrder;

/** How to read all the cells that differ from one another only in their digits. */
interface CellShape {
    /** Returns the value of the cell with these digits, or null to leave it to {@link CellParser}. */
    @Nullable
    CellValue read(byte[] digits, DateOrder order);

    /** Some of a cell's digits, by their places among all its digits. With none, it reads as 0. */
    record Field(int from, int to) {
        static final Field ABSENT = new Field(0, 0);

        int length() {
            return to - from;
        }

        long read(byte[] digits) {
            long number = 0;
            for (int i = from; i < to; i++) {
                number = 10 * number + digits[i];
            }
            return number;
        }
    }

    static int digitsBefore(String text, int end) {
        int count = 0;
        for (int i = 0; i < end; i++) {
            count += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return count;
    }
}

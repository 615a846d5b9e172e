package org.settlesim.files.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.files.internal.cell.CellParser;
import org.settlesim.files.internal.cell.CellValue;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.ReadLimits;

/** Which columns of the head rows hold numbers, before it is known where the table starts. */
final class NumericColumns {
    private static final int INSPECTED_ROWS = 500;

    private final CellParser parser;
    private final int[] quantities;
    private final int[] texts;
    private final int denseColumns;
    private int numericRows;

    NumericColumns(HeadRows headRows) {
        this.parser = headRows.parser();
        int width = headRows.rows().stream().mapToInt(Row::size).max().orElse(0);
        this.quantities = new int[width];
        this.texts = new int[width];
        headRows.rows().stream().limit(INSPECTED_ROWS).forEach(this::count);
        this.denseColumns =
                (int) IntStream.range(0, width).filter(this::isDense).count();
    }

    private void count(Row row) {
        CellValue[] values = new CellValue[row.size()];
        boolean any = false;
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = parser.read(row, cell);
            any |= values[cell].isQuantity();
        }
        for (int cell = 0; any && cell < values.length; cell++) {
            quantities[cell] += values[cell].isQuantity() ? 1 : 0;
            texts[cell] += values[cell].type() == CellValue.Type.TEXT ? 1 : 0;
        }
        numericRows += any ? 1 : 0;
    }

    boolean isNumeric(int cell) {
        return quantities[cell] > texts[cell];
    }

    private boolean isDense(int cell) {
        return isNumeric(cell) && 2 * quantities[cell] >= numericRows;
    }

    /** Returns whether the row has numbers where the table has them, and no words there. */
    boolean isData(Row row) {
        boolean any = false;
        for (int cell = 0; cell < row.size(); cell++) {
            if (isNumeric(cell) && row.isNumber(cell)) {
                any = true;
            } else if (isNumeric(cell)) {
                CellValue value = parser.read(row, cell);
                if (value.type() == CellValue.Type.TEXT) {
                    return false;
                }
                any |= value.isQuantity();
            }
        }
        return any;
    }

    /** Returns whether the row fills most of the columns that most rows fill. */
    boolean isFull(Row row) {
        List<Integer> filled = Lists.indices(row.size(), cell -> isDense(cell) && !row.isBlank(cell));
        return 2 * filled.size() > denseColumns || denseColumns == 0;
    }

    boolean startsWithText(Row row) {
        return isWord(row, row.first());
    }

    /** Returns whether a row above a table with no header is a title or a comment, rather than damaged data. */
    boolean isTitle(Row row) {
        boolean labelled =
                !isNumeric(row.first()) && row.filled().size() > denseColumns && row.isNumber(row.width() - 1);
        return !isData(row)
                && (TableHeader.isComment(row)
                        || (startsWithText(row) && !labelled)
                        || row.words().chars().noneMatch(Character::isDigit));
    }

    /** Returns 0 for a row that cannot be the header, and otherwise more for more columns named. */
    long rankAsHeader(Row row) {
        long filled = 0;
        long words = 0;
        int numbers = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            if (isNumeric(cell) && !row.isBlank(cell)) {
                CellValue value = parser.read(row, cell);
                if (value.isQuantity() && (cell == row.first() || value.number() != Math.rint(value.number()))) {
                    return 0;
                }
                filled++;
                numbers += value.isQuantity() ? 1 : 0;
                words += isWord(row, cell) ? 1 : 0;
            }
        }
        boolean loneTitle = filled == 1
                && denseColumns > 1
                && IntStream.range(0, row.first()).noneMatch(this::isDense)
                && row.filled().size() == 1;
        // Several columns may be headed by numbers, but one number among words is a damaged row of data.
        return words == 0 || loneTitle || numbers == 1 ? 0 : filled * ReadLimits.COLUMNS + words;
    }

    private boolean isWord(Row row, int cell) {
        return parser.read(row, cell).type() == CellValue.Type.TEXT
                && row.text(cell).chars().anyMatch(Character::isLetter)
                && !row.text(cell).matches("#[A-Z/0]+[!?]");
    }
}

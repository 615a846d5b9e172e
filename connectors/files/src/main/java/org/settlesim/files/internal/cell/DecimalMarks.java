package org.settlesim.files.internal.cell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;

/** Finds the decimal mark from cells that only one mark explains. */
public final class DecimalMarks {
    private static final int ENOUGH_VOTES = 100;

    private DecimalMarks() {}

    /** Returns the mark of these rows of text cells, or null if they hold only whole numbers. */
    public static @Nullable DecimalMark find(List<Row> rows, Delimiter delimiter, ReadContext context) {
        int points = 0;
        int commas = 0;
        Set<Integer> wholeColumns = new HashSet<>();
        Map<Integer, List<Row>> doubtful = new TreeMap<>();
        for (int i = 0; i < rows.size() && points + commas < ENOUGH_VOTES; i++) {
            Row row = rows.get(i);
            for (int cell = 0; cell < row.size(); cell++) {
                String text = row.text(cell);
                if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
                    if (!text.isEmpty()
                            && text.length() <= 3
                            && Character.isDigit(text.charAt(text.length() - 1))
                            && i > 0) {
                        wholeColumns.add(cell);
                    }
                    continue;
                }
                if (CellParser.keepsPoint(text)) {
                    continue;
                }
                boolean point = CellParser.POINT.read(text).isNumber();
                boolean comma = CellParser.COMMA.read(text).isNumber();
                points += point && !comma ? 1 : 0;
                commas += comma && !point ? 1 : 0;
                if (point && comma) {
                    doubtful.computeIfAbsent(cell, any -> new ArrayList<>()).add(row);
                }
            }
        }
        if (points + commas > 0) {
            return points >= commas ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        return doubtful.isEmpty() ? null : settle(doubtful, wholeColumns, delimiter, context);
    }

    /** Every number with a mark looks like 1,234 or 1.234. */
    private static DecimalMark settle(
            Map<Integer, List<Row>> doubtful, Set<Integer> wholeColumns, Delimiter delimiter, ReadContext context) {
        for (Map.Entry<Integer, List<Row>> column : doubtful.entrySet()) {
            // Beside 987, a 1,230 is in the thousands: whatever drops the zeros of 987,000 would write 1,23.
            for (Row row : column.getValue()) {
                String text = row.text(column.getKey());
                if (wholeColumns.contains(column.getKey())
                        && text.endsWith("0")
                        && (text.contains(",") || delimiter != Delimiter.COMMA)) {
                    return text.contains(",") ? DecimalMark.POINT : DecimalMark.COMMA;
                }
            }
        }
        Map.Entry<Integer, List<Row>> first = doubtful.entrySet().iterator().next();
        Row row = first.getValue().get(0);
        String text = row.text(first.getKey());
        boolean comma = text.contains(",");
        if (delimiter == Delimiter.SEMICOLON ? comma : !comma) {
            return comma ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        if (delimiter == Delimiter.COMMA && wholeColumns.contains(first.getKey())) {
            return DecimalMark.POINT;
        }
        throw context.broken(row.line(), Notes.of("decimal-or-thousands", text));
    }
}

package org.settlesim.files.internal.layout;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.settlesim.files.internal.cell.CellParser;
import org.settlesim.files.internal.cell.CellValue;
import org.settlesim.files.internal.cell.ColumnProfile;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Phrases;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;

/** One column of a table, as its first rows show it. */
public final class Column {
    private final int index;
    private final String heading;
    private final String stem;
    private final List<Row> rows;
    private final CellValue.Type type;
    private final String unit;
    private final int filled;
    private final ColumnProfile profile;

    Column(int index, String heading, List<Row> rows, CellParser parser) {
        this.index = index;
        this.heading = heading;
        this.stem = ColumnNames.stem(heading);
        this.rows = rows;
        CellValue[] values = new CellValue[rows.size()];
        Arrays.setAll(values, row -> parser.read(rows.get(row), index));
        CellValue usual = usual(values);
        this.type = usual.type();
        this.unit = usual.unit();
        double[] numbers = new double[values.length];
        int count = 0;
        int present = 0;
        for (CellValue value : values) {
            present += value.type() == CellValue.Type.MISSING ? 0 : 1;
            if (value.type() == type && value.isQuantity()) {
                numbers[count++] = value.number();
            }
        }
        this.filled = present;
        this.profile = new ColumnProfile(Arrays.copyOf(numbers, count));
    }

    /** Returns a value of the commonest type and unit. Infinities and blanks count only if there is nothing else. */
    private static CellValue usual(CellValue[] values) {
        int texts = 0;
        int quantities = 0;
        int lead = 0;
        CellValue leader = CellValue.MISSING;
        for (CellValue value : values) {
            if (value.isQuantity()) {
                quantities++;
                leader = lead == 0 ? value : leader;
                lead += value.type() == leader.type() && value.unit().equals(leader.unit()) ? 1 : -1;
            } else if (value.type() == CellValue.Type.TEXT) {
                texts++;
            } else if (value.type() == CellValue.Type.INFINITE && quantities == 0) {
                leader = value;
            }
        }
        return texts > quantities ? CellValue.TEXT : leader;
    }

    public int index() {
        return index;
    }

    public boolean isNamed() {
        return !heading.isEmpty();
    }

    public String name() {
        return isNamed() ? heading : "column " + (index + 1);
    }

    public String quotedName() {
        return isNamed() ? Phrases.quoted(heading) : name();
    }

    public boolean is(Pattern pattern) {
        return isNamed() && pattern.matcher(stem).matches();
    }

    public CellValue.Type type() {
        return type;
    }

    public boolean isNumeric() {
        return type == CellValue.Type.NUMBER;
    }

    public boolean isText() {
        return type == CellValue.Type.TEXT;
    }

    public boolean isWhole() {
        return isNumeric() && profile.isWhole();
    }

    public boolean isSparse() {
        return 2 * filled < rows.size() || filled == 0;
    }

    public int filled() {
        return filled;
    }

    public String unit() {
        return unit;
    }

    public ColumnProfile profile() {
        return profile;
    }

    public List<String> labels() {
        return rows.stream().map(row -> row.text(index)).toList();
    }

    public int distinctLabels() {
        return new HashSet<>(labels()).size();
    }

    /** Returns whether each label comes once, for a long stretch of rows. */
    public boolean comesInStretches() {
        List<String> labels = labels();
        long changes = IntStream.range(1, labels.size())
                .filter(i -> !labels.get(i).equals(labels.get(i - 1)))
                .count();
        return 10 * changes < labels.size();
    }

    /** Returns whether it tells one entity from another. */
    public boolean identifiesEntities() {
        if (isText()) {
            boolean named = is(ColumnNames.ENTITY)
                    || is(ColumnNames.ID)
                    || ColumnNames.ENTITY
                            .matcher(ColumnNames.squashed(labels().get(0)))
                            .matches();
            return (named && distinctLabels() > 5 && 20 * distinctLabels() > filled)
                    || (filled > 5 && 10 * distinctLabels() > 9 * filled);
        }
        return isWhole() && is(ColumnNames.ENTITY);
    }

    /** Returns the error for this column's cell in a line. */
    public ReadFailure brokenAt(long line, String cause, ReadContext context) {
        return isNamed() ? context.broken(line, heading, cause) : context.broken(line, index + 1, cause);
    }
}

package org.settlesim.files.internal.layout;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.NormalForms;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.TableReading;

/**
 * The row that names a table's columns, found among titles, settings and comments.
 *
 * @param names one for each column, empty where there is none
 * @param row null if the table has no header
 * @param above the row before the header, if any
 * @param units a row of units under the header, if any
 * @param data the rest of the head rows
 */
public record TableHeader(
        List<String> names,
        @Nullable Row row,
        @Nullable Row above,
        @Nullable Row units,
        List<Row> data) {

    private static final int SHOWN_ROWS = 4;
    private static final int MOST_SETTINGS = 30;
    private static final Pattern MISTYPED = Pattern.compile("[-+]?\\d[\\d.,]*[a-zA-Z][\\d.,]*");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|[-%#$]|units?|count|pcs|kg|m|ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?");

    public static TableHeader find(HeadRows headRows, ReadContext context) {
        List<Row> rows = headRows.rows();
        NumericColumns numericColumns = new NumericColumns(headRows);
        Integer given = context.get(Option.HEADER_LINE);
        TableReading stated = context.get(Decision.TABLE);
        int at;
        if (stated != null) {
            at = indexOfLine(stated.headerLine(), rows).orElseThrow(context::misfit);
        } else if (given != null) {
            at = indexOfLine(given, rows).orElseThrow(() -> context.broken(given, Notes.of("no-names-in-line")));
        } else {
            at = search(rows, numericColumns);
        }
        int first = at + 1;
        Row units = at >= 0 && first < rows.size() && isUnits(rows.get(first)) ? rows.get(first++) : null;
        while (at < 0 && given == null && first < rows.size() && numericColumns.isTitle(rows.get(first))) {
            first++;
        }
        List<Row> data = rows.subList(first, rows.size());
        List<Row> numeric = Lists.filter(data, numericColumns::isData);
        if (numeric.isEmpty() && rows.size() <= 5) {
            throw context.empty();
        }
        if (numeric.isEmpty() || (data.size() > 5 && 4 * numeric.size() < data.size() && given == null)) {
            throw noTable(context);
        }
        int width = usualWidth(numeric);
        List<String> names = at < 0 ? List.of() : names(rows.get(at), width, numericColumns, headRows.delimiter());
        return new TableHeader(
                names.isEmpty() ? Collections.nCopies(width, "") : names,
                at < 0 ? null : rows.get(at),
                at < 1 ? null : rows.get(at - 1),
                units,
                data);
    }

    static ReadFailure noTable(ReadContext context) {
        return context.notAnExport(Notes.of("no-table"));
    }

    public boolean hasNames() {
        return names.stream().anyMatch(name -> !name.isEmpty());
    }

    /** Returns 0 if the table has no header. */
    public long line() {
        return row == null ? 0 : row.line();
    }

    public long firstDataLine() {
        return data.get(0).line();
    }

    /** Returns a few rows for a person to look at, each with a text for every column. */
    public List<List<String>> firstRows() {
        return data.stream()
                .limit(SHOWN_ROWS)
                .map(one -> Lists.generate(names.size(), cell -> shown(one, cell)))
                .toList();
    }

    private static String shown(Row row, int cell) {
        return row.isNumber(cell) && Double.isFinite(row.numbers()[cell])
                ? Wording.plain(BigDecimal.valueOf(row.numbers()[cell]))
                : row.text(cell);
    }

    /** Returns whether a later row repeats the header, its units or the row above it. */
    public boolean isRepeatedBy(Row later) {
        return repeats(row, later) || repeats(units, later) || repeats(above, later);
    }

    private static boolean repeats(@Nullable Row original, Row later) {
        int first = later.first();
        return original != null
                && original.text(first).equalsIgnoreCase(later.text(first))
                && original.words().equalsIgnoreCase(later.words());
    }

    private static OptionalInt indexOfLine(long line, List<Row> rows) {
        return line == 0
                ? OptionalInt.of(-1)
                : IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).line() == line)
                        .findFirst();
    }

    /** Of the rows before the numbers start, takes the last of those that name the most columns. */
    private static int search(List<Row> rows, NumericColumns numericColumns) {
        int best = -1;
        long bestRank = 0;
        int settings = 0;
        for (int i = 0; i < Math.min(rows.size() - 1, HeadRows.MOST_LEADING_ROWS); i++) {
            Row row = rows.get(i);
            if (numericColumns.isData(row)) {
                if (best < 0
                        && (numbersTheColumns(row, 3) || headsAnIndex(row, rows.get(i + 1)))
                        && !numbersTheColumns(rows.get(i + 1), 3)
                        && !rows.get(i + 1).words().equals(row.words())) {
                    return i;
                }
                if (numericColumns.isFull(row) && (!numericColumns.startsWithText(row) || ++settings > MOST_SETTINGS)) {
                    break;
                }
                continue;
            }
            long rank = numericColumns.rankAsHeader(row);
            boolean afterGap = i > 0 && row.line() > rows.get(i - 1).line() + 1;
            boolean leavesData =
                    settings == 0 || ((afterGap || best < 0 || rank > bestRank) && rows.size() - i > 2 * settings);
            boolean glossesBest = best >= 0
                    && best == i - 1
                    && !afterGap
                    && rank <= bestRank
                    && (isUnits(row)
                            || MISTYPED.matcher(row.words()).matches()
                            || (isComment(row) && !isComment(rows.get(best))));
            if (rank > 0 && rank >= bestRank && leavesData && !glossesBest) {
                best = i;
                bestRank = rank;
            }
        }
        return best;
    }

    public static boolean isComment(Row row) {
        String first = row.text(row.first());
        return first.startsWith("//") || (first.startsWith("#") && !first.matches("(?i)#(\\d.*|n/?a|nv|[a-z/0]+[!?])"));
    }

    private static boolean isUnits(Row row) {
        List<String> cells = row.filled();
        return cells.stream().allMatch(cell -> UNIT.matcher(cell).matches())
                && cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter));
    }

    /** Spreadsheets and data frames may head their columns 0, 1, 2 or 1, 2, 3. */
    private static boolean numbersTheColumns(Row row, int fewest) {
        int first = row.first();
        double[] numbers = Arrays.copyOfRange(row.numbers(), first, row.width());
        return numbers.length >= fewest
                && (numbers[0] == 0 || numbers[0] == 1)
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    }

    /** A data frame leaves the cell over its index empty. */
    private static boolean headsAnIndex(Row row, Row next) {
        return row.first() == 1 && next.first() == 0 && row.numbers()[1] == 0 && numbersTheColumns(row, 1);
    }

    private static int usualWidth(List<Row> rows) {
        int[] sizes = rows.stream().mapToInt(Row::size).sorted().toArray();
        return Math.max(rows.get(0).size(), sizes[sizes.length / 2]);
    }

    private static List<String> names(
            Row row, int width, NumericColumns numericColumns, @Nullable Delimiter delimiter) {
        boolean spaced = delimiter == Delimiter.SPACE;
        List<String> names = new ArrayList<>();
        for (int cell = 0; cell < row.size(); cell++) {
            String name =
                    NormalForms.normalized(row.text(cell), Normalizer.Form.NFC).replaceAll("[\\s\\h]+", " ");
            if (cell == 0 && name.matches("[#%].*") && (spaced || name.length() > 1)) {
                name = name.replaceFirst("[#%]+ ?", "");
            }
            if (spaced && row.size() > width && !names.isEmpty() && name.matches("[(\\[].*")) {
                names.add(names.remove(names.size() - 1) + " " + name);
            } else if (!(spaced && cell == 0 && name.isEmpty() && row.size() > width)) {
                names.add(name);
            }
        }
        if (names.size() == width - 1
                && !isComment(row)
                && (spaced || (delimiter != null && !numericColumns.isNumeric(0)))) {
            // R writes no name over its row labels.
            names.add(0, "");
        }
        while (delimiter == null && names.size() < width) {
            names.add("");
        }
        return spaced && names.size() != width ? List.of() : names;
    }

    /** Returns whether the row is nothing but X, Y, X, Y and so on, which leaves the names to the row above. */
    public static boolean isXyPairs(Row header) {
        return !header.isAllNumbers()
                && header.width() > 0
                && header.words().toLowerCase(Locale.ROOT).replace("x y", "").isBlank();
    }
}

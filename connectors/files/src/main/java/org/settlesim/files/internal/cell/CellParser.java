package org.settlesim.files.internal.cell;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.NormalForms;
import org.settlesim.files.internal.context.Option.DateOrder;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadLimits;

/** Reads the cells that are not plain numbers: 1,234.5, 12%, 0.01[h], NA, dates and so on. */
public final class CellParser {
    private static final int LONGEST_VALUE = 400;
    private static final Set<String> MISSING = Set.of(
            "",
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "nan",
            "-nan",
            "+nan",
            "nan(ind)",
            "-nan(ind)",
            "<na>",
            "nat",
            "null",
            "none",
            "nil",
            "missing",
            "-",
            "--",
            "---",
            "\u2013",
            "\u2014",
            ".",
            "?",
            "#n/a",
            "#na",
            "#nv",
            "\\n",
            "1.#qnan",
            "-1.#ind");
    private static final Set<String> INFINITE = Set.of(
            "inf", "+inf", "-inf", "infinity", "+infinity", "-infinity", "\u221E", "-\u221E", "1.#inf", "-1.#inf");
    private static final String UNIT =
            "\\[[^\\]]{1,20}\\]|%|\\p{Sc}|(?i:ms|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?|kg|km|pcs|units?|eur|usd|gbp)";
    private static final Pattern WITH_POINT = numberPattern("\\.", ",");
    private static final Pattern WITH_COMMA = numberPattern(",", ".");

    public static final CellParser POINT = new CellParser(DecimalMark.POINT, true, List.of());
    public static final CellParser COMMA = new CellParser(DecimalMark.COMMA, true, List.of());

    private final DecimalMark mark;
    private final boolean markIsKnown;
    private final Set<String> declaredMissing = new HashSet<>();
    private final double[] missingNumbers;

    public CellParser(DecimalMark mark, boolean markIsKnown, List<String> missing) {
        this.mark = mark;
        this.markIsKnown = markIsKnown;
        missing.forEach(text -> declaredMissing.add(NormalForms.trim(text).toLowerCase(Locale.ROOT)));
        this.missingNumbers = missing.stream()
                .map(text -> number(text, DecimalMark.POINT))
                .filter(CellValue::isNumber)
                .mapToDouble(CellValue::number)
                .toArray();
    }

    private static Pattern numberPattern(String mark, String grouping) {
        String grouped = "[1-9]\\d{0,2}(?:[" + grouping + " '\u2019]\\d{2,3})*[" + grouping + " '\u2019]\\d{3}";
        return Pattern.compile("(?<sign>[-+]?)(?<money>\\p{Sc}?) ?(?<inner>-?)(?=" + mark + "?\\d)(?:(?<grouped>"
                + grouped + ")|(?<whole>\\d*))(?:" + mark
                + "(?<fraction>\\d*))?(?:[eEdD](?<exponent>[-+]?\\d+))?(?<after>-?) ?(?<unit>" + UNIT + ")?");
    }

    public static boolean isValueWithEitherMark(String text) {
        return POINT.read(text).isQuantity() || COMMA.read(text).isQuantity();
    }

    public CellValue read(Row row, int cell) {
        if (!row.isNumber(cell)) {
            return read(row.text(cell));
        }
        return isDeclaredMissing(row.numbers()[cell])
                ? CellValue.MISSING
                : new CellValue(CellValue.Type.NUMBER, row.numbers()[cell]);
    }

    /** A date such as 01/02/2026 is read in whichever order is possible; a clock column reads it again with care. */
    public CellValue read(String text) {
        if (text.length() > LONGEST_VALUE) {
            return CellValue.TEXT;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        if (MISSING.contains(lower) || declaredMissing.contains(lower)) {
            return CellValue.MISSING;
        }
        if (INFINITE.contains(lower)) {
            return CellValue.INFINITE;
        }
        CellValue value = number(text, mark);
        if (value.type() == CellValue.Type.TEXT) {
            value = Timestamps.read(text, DateOrder.DAY_FIRST);
        }
        if (value.type() == CellValue.Type.TEXT) {
            value = Timestamps.read(text, DateOrder.MONTH_FIRST);
        }
        return value.isNumber() && isDeclaredMissing(value.number()) ? CellValue.MISSING : value;
    }

    /** Returns a bare number that has a comma as Java writes it, and any other text as it is. */
    public String withPoint(String text) {
        NumberParts parts = text.contains(",") ? parts(text, mark) : null;
        return parts == null || !parts.unit().isEmpty() ? text : parts.literal().replaceFirst("\\.$", "");
    }

    public boolean hasMissingNumbers() {
        return missingNumbers.length > 0;
    }

    /** Takes a text with the value that it would otherwise have. */
    boolean isDeclaredMissing(String text, CellValue value) {
        return !declaredMissing.isEmpty()
                && ((value.isNumber() && isDeclaredMissing(value.number()))
                        || declaredMissing.contains(text.toLowerCase(Locale.ROOT)));
    }

    private boolean isDeclaredMissing(double number) {
        for (double missing : missingNumbers) {
            if (missing == number) {
                return true;
            }
        }
        return false;
    }

    /** Starts again with the other decimal mark, if this is the first cell with a fraction and only that mark fits. */
    public void rereadIfOtherMarkFits(String text, ReadContext context) {
        DecimalMark other = mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
        if (!markIsKnown && number(text, other).isNumber()) {
            throw context.finding(Decision.DECIMAL_MARK, other);
        }
    }

    /** A spreadsheet leaves JaamSim's 12.441[min] as it is while it gives the plain numbers a decimal comma. */
    static boolean keepsPoint(String text) {
        return text.endsWith("]") && text.indexOf(',') < 0 && text.indexOf('.') == text.lastIndexOf('.');
    }

    /**
     * A number as a cell spells it.
     *
     * @param whole the digits before the decimal mark, without separators
     * @param exponent with its sign, or empty
     */
    record NumberParts(String sign, String whole, String fraction, String exponent, String unit, boolean grouped) {
        String literal() {
            return sign + whole + "." + fraction + (exponent.isEmpty() ? "" : "e" + exponent);
        }
    }

    @Nullable
    CellShape numberShape(String cell) {
        NumberParts parts = parts(cell, mark);
        return parts == null ? null : NumberShape.of(cell, parts);
    }

    private static CellValue number(String cell, DecimalMark mark) {
        NumberParts parts = parts(cell, mark);
        if (parts == null) {
            return CellValue.TEXT;
        }
        double number = Double.parseDouble(parts.literal());
        return Math.abs(number) <= ReadLimits.MAGNITUDE
                ? new CellValue(CellValue.Type.NUMBER, number, parts.unit(), parts.grouped())
                : CellValue.INFINITE;
    }

    private static @Nullable NumberParts parts(String cell, DecimalMark mark) {
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return null;
        }
        String text = NormalForms.normalized(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        // A leading apostrophe is how a spreadsheet keeps a number as text.
        String bare = bracketed ? text.substring(1, text.length() - 1) : text.substring(text.startsWith("'") ? 1 : 0);
        Matcher parts = (mark == DecimalMark.POINT || keepsPoint(bare) ? WITH_POINT : WITH_COMMA).matcher(bare);
        if (!parts.matches()) {
            return null;
        }
        String signs = (bracketed ? "-" : "") + parts.group("sign") + parts.group("inner") + parts.group("after");
        if (signs.length() > 1) {
            return null;
        }
        String grouped = parts.group("grouped");
        return new NumberParts(
                signs,
                grouped == null ? parts.group("whole") : grouped.replaceAll("\\D", ""),
                Objects.requireNonNullElse(parts.group("fraction"), ""),
                Objects.requireNonNullElse(parts.group("exponent"), ""),
                parts.group("money") + Objects.requireNonNullElse(parts.group("unit"), ""),
                grouped != null);
    }
}

package org.settlesim.report.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;
import org.settlesim.core.internal.text.ControlCharacters;

/**
 * Writes cells that a spreadsheet neither runs nor splits. This module goes inside users' models, so it brings no CSV
 * library along.
 */
public final class CsvCells {
    private static final String FORMULA = "(?=[\\s\\h\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])";

    /** A spreadsheet that is set to the other delimiter starts a new cell after one, whatever the quotes. */
    public static final CsvCells DECIMAL_POINT = new CsvCells('.', ",", "(^|;)");

    private static final CsvCells DECIMAL_COMMA = new CsvCells(',', ";", "(^|,)");

    private final char decimalMark;
    private final String delimiter;
    private final Pattern beforeFormula;

    private CsvCells(char decimalMark, String delimiter, String cellStart) {
        this.decimalMark = decimalMark;
        this.delimiter = delimiter;
        this.beforeFormula = Pattern.compile(cellStart + FORMULA);
    }

    public static CsvCells of(char decimalMark) {
        if (decimalMark != '.' && decimalMark != ',') {
            throw new IllegalArgumentException("The decimal mark is '.' or ',', but is '" + decimalMark + "'.");
        }
        return decimalMark == '.' ? DECIMAL_POINT : DECIMAL_COMMA;
    }

    /** Returns what a file with this text starts with. Without the mark, Excel assumes the machine's code page. */
    public static String byteOrderMark(String text) {
        return text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
    }

    String delimiter() {
        return delimiter;
    }

    /** Returns the text on one line, with an apostrophe before whatever could start a formula. */
    public String text(String words) {
        String text = beforeFormula.matcher(ControlCharacters.escaped(words)).replaceAll("$1'");
        return text.chars().anyMatch(c -> ",;|\"".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Gives the shortest digits that read back exactly, which Double.toString does only from JDK 19 on. */
    public String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        Number plain = Json.plain(value);
        return plain instanceof Long
                ? plain.toString()
                : NumberOutput.toString(value, true).replace('.', decimalMark);
    }
}

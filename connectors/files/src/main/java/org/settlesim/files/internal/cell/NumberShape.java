package org.settlesim.files.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.Option.DateOrder;
import org.settlesim.files.internal.context.ReadLimits;

/** The shape of a number with a unit, a currency or thousands separators. */
final class NumberShape implements CellShape {
    private final CellParser.NumberParts example;
    private final boolean negative;
    private final Field mantissa;
    private final int decimals;

    /** The number as Java writes one, whose digits are replaced for each cell. */
    private final char[] literal;

    private NumberShape(CellParser.NumberParts example) {
        this.example = example;
        this.negative = example.sign().equals("-");
        this.decimals = example.fraction().length();
        this.mantissa = new Field(0, example.whole().length() + decimals);
        this.literal = example.literal().toCharArray();
    }

    /** Returns null if the cell's digits are not exactly the number's, as in 5[m2]. */
    static @Nullable CellShape of(String cell, CellParser.NumberParts parts) {
        return digits(parts.unit()) == 0 && digits(cell) == digits(parts.literal()) ? new NumberShape(parts) : null;
    }

    private static int digits(String text) {
        return CellShape.digitsBefore(text, text.length());
    }

    @Override
    public @Nullable CellValue read(byte[] digits, DateOrder order) {
        long whole = mantissa.read(digits);
        double number;
        if (example.exponent().isEmpty() && PlainNumber.isExact(whole, mantissa.length())) {
            double magnitude = PlainNumber.exact(whole, decimals);
            number = negative ? -magnitude : magnitude;
        } else {
            number = parse(digits);
        }
        return Math.abs(number) <= ReadLimits.MAGNITUDE
                ? new CellValue(CellValue.Type.NUMBER, number, example.unit(), example.grouped())
                : null;
    }

    private double parse(byte[] digits) {
        int next = 0;
        for (int i = 0; i < literal.length; i++) {
            if (literal[i] >= '0' && literal[i] <= '9') {
                literal[i] = (char) ('0' + digits[next++]);
            }
        }
        return JavaDoubleParser.parseDouble(literal);
    }
}

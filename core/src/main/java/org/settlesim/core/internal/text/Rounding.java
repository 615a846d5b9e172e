package org.settlesim.core.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Decimal rounding to significant digits, under every figure that is written for people. */
public final class Rounding {
    private Rounding() {}

    /** Returns the value to so many significant digits, with no trailing zeros. */
    public static BigDecimal significant(BigDecimal value, int digits, RoundingMode mode) {
        return value.round(new MathContext(digits, mode)).stripTrailingZeros();
    }

    /** Rounds as {@link #significant} does, but never before the point: 12345.6 to three digits is 12346. */
    public static BigDecimal keepingIntegerPart(BigDecimal value, int digits, RoundingMode mode) {
        return significant(value, Math.max(digits, exponent(value) + 1), mode);
    }

    /** Returns the power of ten of the leading digit. */
    public static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}

package org.settlesim.core.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers inside sentences, the same in every locale. */
public final class Wording {
    private Wording() {}

    public static String number(double value) {
        return rounded(value, RoundingMode.HALF_UP);
    }

    /** For lengths, where a little too much is harmless and too little is not. */
    public static String roundedUp(double value) {
        return rounded(value, RoundingMode.CEILING);
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String rounded(double value, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return Rounding.keepingIntegerPart(BigDecimal.valueOf(value), 3, mode).toPlainString();
    }
}

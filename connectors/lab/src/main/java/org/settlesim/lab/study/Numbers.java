package org.settlesim.lab.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.settlesim.core.internal.text.Rounding;

/** The study's figures. They round the exact binary value, since Double.toString changed its digits in JDK 19. */
final class Numbers {
    private Numbers() {}

    /** Returns an empty text for a number that does not exist. */
    static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? Rounding.significant(new BigDecimal(value), digits, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** Returns how many decimals show the first digit of an error, and the second too when the first is 1. */
    static int decimalsFor(double error) {
        return Math.max(0, -(int) Math.floor(StrictMath.log10(error / 1.95)));
    }
}

package org.settlesim.core.internal.math;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.settlesim.core.internal.text.Rounding;

/**
 * Rounds lengths up to numbers that a person would type. Decimal arithmetic keeps 0.3 from becoming
 * 0.30000000000000004.
 */
public final class RoundNumbers {
    /** Leading digits, much like Renard's R10 series: no step adds more than a third. */
    private static final int[] PREFERRED = {10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100};

    private RoundNumbers() {}

    /** Returns the least of 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 and 8, times a power of ten, that is no less than this. */
    public static double preferred(double least) {
        if (least <= 0) {
            return 0;
        }
        int exponent = exponent(least) - 1;
        return Arrays.stream(PREFERRED)
                .mapToDouble(digits ->
                        BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent).doubleValue())
                .filter(round -> round >= least)
                .findFirst()
                .orElseThrow();
    }

    /** Rounds a number up at so many places after the leading digit of another. */
    public static double upAt(int places, double scale, double least) {
        return BigDecimal.valueOf(least)
                .setScale(places - exponent(scale), RoundingMode.CEILING)
                .doubleValue();
    }

    /** Rounds up to two significant digits. */
    public static double twoDigits(double least) {
        return Rounding.significant(BigDecimal.valueOf(least), 2, RoundingMode.CEILING)
                .doubleValue();
    }

    /** Returns the least whole multiple of a step that is no less than this. */
    public static double multiple(double step, double least) {
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(Math.ceil(least / step - 1e-9)))
                .doubleValue();
    }

    public static double sum(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    }

    private static int exponent(double value) {
        return Rounding.exponent(BigDecimal.valueOf(value));
    }
}

package org.settlesim.core.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Numbers inside sentences, the same in every locale. */
public final class Wording {
    private static final int NAMES_LISTED = 3;

    private Wording() {}

    public static String number(double value) {
        return rounded(value, RoundingMode.HALF_UP);
    }

    /** For lengths, where a little too much is harmless and too little is not. */
    public static String roundedUp(double value) {
        return rounded(value, RoundingMode.CEILING);
    }

    /** Returns the first few names in quotes, and how many more there are. */
    public static String quoted(List<String> names) {
        int listed = names.size() <= NAMES_LISTED + 1 ? names.size() : NAMES_LISTED;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < listed; i++) {
            text.append(i == 0 ? "" : i == names.size() - 1 ? " and " : ", ");
            text.append('"').append(names.get(i)).append('"');
        }
        return listed == names.size() ? text.toString() : text + " and " + (names.size() - listed) + " more";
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

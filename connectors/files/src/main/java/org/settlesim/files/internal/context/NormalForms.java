package org.settlesim.files.internal.context;

import java.text.Normalizer;
import java.util.Locale;

/** Brings text to a form in which it can be compared: trimmed, Unicode-normalized, or folded to a key. */
public final class NormalForms {
    private NormalForms() {}

    /** Removes spaces of every kind from both ends, and invisible marks too. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Spares ASCII text the loading of Unicode's tables, which is slow beside the reading of a small file. */
    public static String normalized(String text, Normalizer.Form form) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return Normalizer.normalize(text, form);
            }
        }
        return text;
    }

    /** Returns the same text for spellings of a name that differ only in case, accents' encoding or a stray ending. */
    public static String key(String name) {
        String key =
                normalized(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).trim();
        return key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }
}

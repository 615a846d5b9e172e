package org.settlesim.core.internal.text;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Spells out characters that would act on a terminal, break a line or reorder the text around them. */
public final class ControlCharacters {
    private ControlCharacters() {}

    /** Returns the text on one line: tabs and line ends become spaces, and the rest their Unicode escapes. */
    public static String escaped(String text) {
        StringBuilder visible = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            if (point == '\t' || point == '\n' || point == '\r') {
                visible.append(' ');
            } else if (acts(point)) {
                visible.append("\\u").append(Integer.toHexString(0x10000 | point), 1, 5);
            } else {
                visible.appendCodePoint(point);
            }
        }
        return visible.toString();
    }

    /** Returns the text with each of its lines escaped. */
    public static String escapedLines(String text) {
        return Arrays.stream(text.split("\r?\n", -1))
                .map(ControlCharacters::escaped)
                .collect(Collectors.joining("\n"));
    }

    private static boolean acts(int point) {
        boolean separatesOrOverrides = point >= 0x2028 && point <= 0x202e;
        boolean isolates = point >= 0x2066 && point <= 0x2069;
        boolean loneSurrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
        return Character.isISOControl(point) || separatesOrOverrides || isolates || loneSurrogate;
    }
}

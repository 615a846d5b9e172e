package org.settlesim.files.internal.context;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.settlesim.core.internal.text.ControlCharacters;

/** Wording shared by notes and error messages. */
public final class Phrases {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 8;

    private Phrases() {}

    /** Quotes text from a file, shortened, with its control characters and invisible ones spelled out. */
    public static String quoted(String text) {
        boolean tooLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String start = tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) : text;
        StringBuilder shown = new StringBuilder("\"");
        ControlCharacters.escaped(start).codePoints().forEach(point -> appendVisibly(point, shown));
        return shown.append(tooLong ? "...\"" : "\"").toString();
    }

    /** A zero-width space harms no terminal, but may be the very reason that a cell is no number. */
    private static void appendVisibly(int point, StringBuilder shown) {
        if (Character.getType(point) != Character.FORMAT) {
            shown.appendCodePoint(point);
            return;
        }
        for (char unit : Character.toChars(point)) {
            shown.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
    }

    public static String quoted(Collection<String> texts) {
        return listed(texts.stream().map(Phrases::quoted).toList());
    }

    public static String listed(List<String> items) {
        List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), LONGEST_LIST)));
        if (items.size() > shown.size()) {
            shown.add((items.size() - shown.size()) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

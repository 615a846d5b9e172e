package org.settlesim.core.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which names in a folder are worth opening. */
public final class NameFilters {
    /** Files on their way to another name, editors' copies, and documents such as our own results. */
    private static final List<String> PASSED_OVER =
            List.of(".tmp", ".temp", ".part", ".partial", ".crdownload", ".bak", ".swp", "~", ".json", ".html", ".htm");

    /** Models, their settings and their scripts, which often lie beside the exports and hold rows of numbers too. */
    private static final Pattern MODEL_FILE = Pattern.compile(
            ".*\\.(cfg|inc|doe|mod|exp|s8|xs8|alp|alpx|spfx|mox|fsm|ini|xml|properties|bat|cmd|sh|py|java)");

    private NameFilters() {}

    public static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("~$");
    }

    public static boolean isPassedOver(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return PASSED_OVER.stream().anyMatch(lower::endsWith)
                || MODEL_FILE.matcher(lower).matches();
    }

    /** Returns what matches a text with * and ?, in any letter case. */
    public static Pattern wildcards(String text) {
        return Pattern.compile(
                text.codePoints()
                        .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining()),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}

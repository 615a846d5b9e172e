package org.settlesim.watch.run;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words in braces that stand for a run's values. Doubled braces quote a word; any other brace is plain text. */
final class Placeholders {
    static final String LENGTH = "length";
    static final String SEED = "seed";
    static final String REPLICATION = "replication";
    static final String OUTPUT = "output";
    static final String FOLDER = "folder";

    private static final List<String> KNOWN = List.of(LENGTH, SEED, REPLICATION, OUTPUT, FOLDER);
    private static final Pattern WORD = Pattern.compile("\\{(\\{[A-Za-z][\\w-]*})}|\\{([A-Za-z][\\w-]*)}");

    private Placeholders() {}

    static List<String> in(String text) {
        return WORD.matcher(text)
                .results()
                .filter(match -> match.group(2) != null)
                .map(match -> match.group(2))
                .toList();
    }

    static void requireKnown(String argument) {
        for (String name : in(argument)) {
            if (!KNOWN.contains(name)) {
                throw new RunException("The argument \"" + argument + "\" holds {" + name
                        + "}, which is not a placeholder. Use one of {" + String.join("}, {", KNOWN)
                        + "}, or write {{" + name + "}} to pass it on as it is.");
            }
        }
    }

    /** Returns whether a name can be given to a setting. */
    static boolean isFree(String name) {
        return in("{" + name + "}").equals(List.of(name)) && !KNOWN.contains(name);
    }

    /** Leaves quoted words and a run's own placeholders for {@link #fillArgument}. */
    static String fillSettings(String argument, Map<String, String> settings) {
        return WORD.matcher(argument)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(2) == null ? match.group() : settings.getOrDefault(match.group(2), match.group())));
    }

    static String fillArgument(String argument, Map<String, String> values) {
        return WORD.matcher(argument)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) != null ? match.group(1) : values.getOrDefault(match.group(2), match.group())));
    }

    /** Model files have braces of their own, so only the exact placeholders change. */
    static String fillTemplate(String text, Map<String, String> values) {
        return Pattern.compile("\\{([\\w-]+)}")
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group())));
    }

    static boolean inTemplate(String text, String name) {
        return text.contains("{" + name + "}");
    }
}

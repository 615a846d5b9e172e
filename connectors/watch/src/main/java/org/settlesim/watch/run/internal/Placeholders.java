package org.settlesim.watch.run.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** Words in braces that stand for a run's values. Doubled braces quote a word; any other brace is plain text. */
public final class Placeholders {
    public static final String LENGTH = "length";
    public static final String SEED = "seed";
    public static final String REPLICATION = "replication";
    public static final String OUTPUT = "output";
    public static final String FOLDER = "folder";

    private static final List<String> KNOWN = List.of(LENGTH, SEED, REPLICATION, OUTPUT, FOLDER);
    private static final Pattern WORD = Pattern.compile("\\{(\\{[A-Za-z][\\w-]*})}|\\{([A-Za-z][\\w-]*)}");

    private Placeholders() {}

    public static List<String> in(String text) {
        return WORD.matcher(text)
                .results()
                .filter(match -> match.group(2) != null)
                .map(match -> match.group(2))
                .toList();
    }

    public static Optional<Note> unknownIn(String argument) {
        return in(argument).stream()
                .filter(name -> !KNOWN.contains(name))
                .findFirst()
                .map(name -> Notes.of(
                        "unknown-placeholder",
                        argument,
                        name,
                        KNOWN.stream().map(known -> "{" + known + "}").toList()));
    }

    /** Returns whether a name can be given to a setting. */
    public static boolean isFree(String name) {
        return in("{" + name + "}").equals(List.of(name)) && !KNOWN.contains(name);
    }

    /** Leaves quoted words and a run's own placeholders for {@link #fillArgument}. */
    public static String fillSettings(String argument, Map<String, String> settings) {
        return WORD.matcher(argument)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(2) == null ? match.group() : settings.getOrDefault(match.group(2), match.group())));
    }

    public static String fillArgument(String argument, Map<String, String> values) {
        return WORD.matcher(argument)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) != null ? match.group(1) : values.getOrDefault(match.group(2), match.group())));
    }

    /** Model files have braces of their own, so only the exact placeholders change. */
    public static String fillTemplate(String text, Map<String, String> values) {
        return Pattern.compile("\\{([\\w-]+)}")
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group())));
    }

    public static boolean inTemplate(String text, String name) {
        return text.contains("{" + name + "}");
    }
}

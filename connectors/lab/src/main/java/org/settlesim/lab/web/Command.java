package org.settlesim.lab.web;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.settlesim.core.internal.text.ControlCharacters;

/** Spells the {@code settle} command that gives what the page shows, so that no name in it can act. */
final class Command {
    private static final Pattern BARE = Pattern.compile("[\\w./:=-]+");

    /** What some shell obeys between double quotes. PowerShell takes curly quotes for straight ones. */
    private static final Pattern ACTS_IN_QUOTES = Pattern.compile("[\"$`%!\u201C-\u201E]|\\\\(\\\\|$)");

    private Command() {}

    /** Each option is {@code --name=value} or a flag. */
    static String of(String command, List<String> files, List<String> options, boolean windows) {
        List<String> words = new ArrayList<>(List.of("settle", command));
        files.forEach(file -> words.add(file.startsWith("-") ? "./" + file : file));
        options.forEach(
                option -> words.addAll(option.contains("=-") ? List.of(option) : List.of(option.split("=", 2))));
        // Only PowerShell has quotes that make anything text. A leading & is its call, and an error in cmd.
        boolean powerShell = windows && words.stream().anyMatch(ACTS_IN_QUOTES.asPredicate());
        return (powerShell ? "& " : "")
                + words.stream().map(word -> quoted(word, windows)).collect(Collectors.joining(" "));
    }

    private static String quoted(String word, boolean windows) {
        String text = ControlCharacters.escaped(word);
        if (BARE.matcher(text).matches()) {
            return text;
        }
        if (!ACTS_IN_QUOTES.matcher(text).find()) {
            return '"' + text + '"';
        }
        return "'" + (windows ? text.replaceAll("['\u2018-\u201B]", "$0$0") : text.replace("'", "'\\''")) + "'";
    }
}

package org.settlesim.cli.internal.launch;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Undoes what java.exe does to {@code --only *.dat}: it puts the current folder's matching files in the pattern's place. */
public final class OnlyPatterns {
    private static final String OPTION = "--only";

    private OnlyPatterns() {}

    /** The launcher records {@code typed}, the arguments joined by spaces, before it expands them. */
    public static String[] restore(String[] args, String typed) {
        if (!List.of(args).contains(OPTION)) {
            return args;
        }
        Matcher patterns = Pattern.compile(" " + OPTION + " (\\S+)").matcher(typed);
        List<String> restored = new ArrayList<>();
        int next = 0;
        while (next < args.length) {
            String argument = args[next++];
            restored.add(argument);
            if (argument.equals(OPTION) && patterns.find()) {
                int first = next;
                while (next < args.length && isExpansion(args[next], patterns.group(1))) {
                    next++;
                }
                if (next > first) {
                    restored.add(patterns.group(1));
                }
            }
        }
        return restored.toArray(String[]::new);
    }

    private static boolean isExpansion(String argument, String pattern) {
        try {
            return pattern.matches(".*[*?].*")
                    && new File(argument).exists()
                    && FileSystems.getDefault()
                            .getPathMatcher("glob:" + pattern)
                            .matches(Path.of(argument));
        } catch (PatternSyntaxException notExpanded) {
            return false;
        }
    }
}

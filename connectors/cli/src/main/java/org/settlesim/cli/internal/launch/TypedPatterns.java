package org.settlesim.cli.internal.launch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.settlesim.core.internal.text.NameFilters;

/** Undoes what java.exe does to {@code compare a*.csv b*.csv} and {@code watch --only *.dat}: it lists the files instead. */
public final class TypedPatterns {
    private static final List<String> COMMANDS = List.of("compare", "watch");

    private TypedPatterns() {}

    /** The launcher records {@code typed}, the main class and the arguments joined by spaces, before it expands them. */
    public static String[] restore(String[] args, String typed) {
        int start = args.length > 0 && COMMANDS.contains(args[0]) ? typed.indexOf(" " + args[0] + " ") : -1;
        if (start < 0) {
            return args;
        }
        String rest = typed.substring(start + 1) + " ";
        List<String> restored = new ArrayList<>();
        int next = 0;
        while (next < args.length) {
            String original = rest.startsWith(args[next] + " ") ? args[next] : patternFor(args[next], rest);
            if (!rest.startsWith(original + " ")) {
                return args;
            }
            rest = rest.substring(original.length() + 1);
            restored.add(original);
            Set<String> expanded = new HashSet<>(List.of(args[next++]));
            while (!expanded.contains(original)
                    && next < args.length
                    && matches(original, args[next])
                    // What was typed next is no match of the pattern, unless it comes once more.
                    && !(rest.startsWith(args[next] + " ") && List.of(args).lastIndexOf(args[next]) == next)
                    && expanded.add(args[next])) {
                next++;
            }
        }
        return rest.isEmpty() ? restored.toArray(String[]::new) : args;
    }

    /** A pattern may hold spaces, so it is the fewest words that match. Returns the file itself if none do. */
    private static String patternFor(String file, String rest) {
        for (int end = rest.indexOf(' '); end >= 0; end = rest.indexOf(' ', end + 1)) {
            if (matches(rest.substring(0, end), file)) {
                return rest.substring(0, end);
            }
        }
        return file;
    }

    private static boolean matches(String pattern, String file) {
        Pattern wildcards = NameFilters.wildcards(pattern.replace('\\', '/'));
        return wildcards.matcher(file.replace('\\', '/')).matches();
    }
}

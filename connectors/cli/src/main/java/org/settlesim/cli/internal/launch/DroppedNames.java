package org.settlesim.cli.internal.launch;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the names dropped on Start Settle.cmd. Explorer quotes a name only if it has a space, and cmd.exe then cuts
 * it at an ampersand or comma, drops its carets and expands its percent signs. So the launcher passes its whole command
 * line in a variable, which also keeps the letters that java.exe's own command line cannot hold.
 */
public final class DroppedNames {
    private static final List<String> MARK = List.of("open", "--dropped");

    /** As in {@code cmd.exe /c ""C:\settle\Start Settle.cmd" C:\a&b.csv "C:\c d.csv""}. */
    private static final Pattern FROM_EXPLORER = Pattern.compile("(?is).*?/c \"\"[^\"]*\"(.*)\"\\s*");

    private static final Pattern NAME = Pattern.compile("(?:\"[^\"]*\"|[^ \t\"])++");

    private DroppedNames() {}

    /** Returns the arguments, with the launcher's mark replaced by the names. */
    public static String[] restore(String[] args, Function<String, @Nullable String> environment) {
        if (!List.of(args).equals(MARK)) {
            return args;
        }
        Matcher explorer = FROM_EXPLORER.matcher(Objects.toString(environment.apply("_settle_line"), ""));
        String names =
                explorer.matches() ? explorer.group(1) : Objects.toString(environment.apply("_settle_typed"), "");
        return Stream.concat(
                        Stream.of("open"),
                        NAME.matcher(names).results().map(name -> name.group().replace("\"", "")))
                .toArray(String[]::new);
    }
}

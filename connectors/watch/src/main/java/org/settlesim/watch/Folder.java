package org.settlesim.watch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The watched folder, and which of its entries are worth opening. */
final class Folder {
    /** Files on their way to another name, editors' copies, and documents such as our own results. */
    private static final List<String> PASSED_OVER =
            List.of(".tmp", ".temp", ".part", ".partial", ".crdownload", ".bak", ".swp", "~", ".json", ".html", ".htm");

    /** Models, their settings and their scripts, which often lie beside the exports and hold rows of numbers too. */
    private static final Pattern MODEL_FILE = Pattern.compile(
            ".*\\.(cfg|inc|doe|mod|exp|s8|xs8|alp|alpx|spfx|mox|fsm|ini|xml|properties|bat|cmd|sh|py|java)");

    private final Path path;
    private final @Nullable Path output;
    private final List<Pattern> patterns;

    Folder(Watcher.Settings settings) {
        this.path = settings.folder();
        this.output = settings.output();
        this.patterns = settings.patterns().stream().map(Folder::compile).toList();
    }

    private static Pattern compile(String wildcards) {
        return Pattern.compile(
                wildcards
                        .codePoints()
                        .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining()),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    /** Returns the names to follow, in order. Some may turn out to be folders. */
    List<String> list() throws IOException {
        boolean holdsResults = output != null && Files.exists(output) && Files.isSameFile(path, output);
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (isWanted(name) && !(holdsResults && name.endsWith(ResultFile.STATUS.ending()))) {
                    names.add(name);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        Collections.sort(names);
        return names;
    }

    private boolean isWanted(String name) {
        if (name.startsWith(".") || name.startsWith("~$")) {
            return false;
        }
        if (!patterns.isEmpty()) {
            return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
        }
        String lower = name.toLowerCase(Locale.ROOT);
        for (String ending : PASSED_OVER) {
            if (lower.endsWith(ending)) {
                return false;
            }
        }
        return !MODEL_FILE.matcher(lower).matches();
    }
}

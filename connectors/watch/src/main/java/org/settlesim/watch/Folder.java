package org.settlesim.watch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.text.NameFilters;

/** The watched folder, and which of its entries are worth opening. */
final class Folder {
    private final Path path;
    private final @Nullable Path output;
    private final List<Pattern> patterns;

    Folder(Watcher.Settings settings) {
        this.path = settings.folder();
        this.output = settings.output();
        this.patterns = settings.patterns().stream().map(NameFilters::wildcards).toList();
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
        if (NameFilters.isHidden(name)) {
            return false;
        }
        if (!patterns.isEmpty()) {
            return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
        }
        return !NameFilters.isPassedOver(name);
    }
}

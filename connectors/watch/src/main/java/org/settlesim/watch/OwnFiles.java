package org.settlesim.watch;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.settlesim.core.Series;
import org.settlesim.files.Dataset;
import org.settlesim.files.internal.place.OwnResults;

/** Tells Settle's own results from the exports that they lie among, in whatever order the files are read. */
final class OwnFiles {
    private final Path folder;
    private final Map<String, Set<String>> originals = new HashMap<>();
    private final Map<String, Set<String>> trimmed = new HashMap<>();

    OwnFiles(Path folder) {
        this.folder = folder;
    }

    /** Takes a file that has been read, and returns those that are now known to be results or trimmed copies. */
    synchronized Set<String> after(String name, Dataset data) {
        String head = OwnResults.head(folder.resolve(name));
        if (OwnResults.isResult(name, head)) {
            return Set.of(name);
        }
        Set<String> outputs = data.series().stream().map(Series::name).collect(Collectors.toSet());
        forget(name);
        (OwnResults.TRIMMED.matcher(head).lookingAt() ? trimmed : originals).put(name, outputs);
        Set<String> copies = trimmed.keySet().stream()
                .filter(one ->
                        originals.values().stream().anyMatch(others -> !Collections.disjoint(others, trimmed.get(one))))
                .collect(Collectors.toSet());
        trimmed.keySet().removeAll(copies);
        return copies;
    }

    synchronized void forget(String name) {
        originals.remove(name);
        trimmed.remove(name);
    }
}

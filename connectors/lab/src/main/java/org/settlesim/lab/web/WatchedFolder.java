package org.settlesim.lab.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Results;

/** What the page shows of a watched folder. The lab never reads the folder: a watcher tells it, from any thread. */
public final class WatchedFolder {
    /** The state of one export. {@code version} differs whenever the rest may. */
    record Export(long version, @Nullable Results results, String message) {}

    private final Path path;
    private final List<String> readArguments;
    private final Map<String, Export> exports = new TreeMap<>();
    private long version;

    /** Takes the folder and its reading options, each {@code --name=value}, for the command that the page shows. */
    public WatchedFolder(Path path, List<String> readArguments) {
        Objects.requireNonNull(path, "path");
        Objects.requireNonNull(readArguments, "readArguments");
        this.path = path;
        this.readArguments = List.copyOf(readArguments);
    }

    /** Shows an export's latest results, which must keep every value. */
    public synchronized void show(String name, Results results) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(results, "results");
        exports.put(name, new Export(++version, results, ""));
    }

    /** Shows why an export has no results. */
    public synchronized void explain(String name, String message) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(message, "message");
        exports.put(name, new Export(++version, null, message));
    }

    /** Takes an export off the page. A name that is not shown is ignored. */
    public synchronized void remove(String name) {
        Objects.requireNonNull(name, "name");
        exports.remove(name);
    }

    Path path() {
        return path;
    }

    List<String> readArguments() {
        return readArguments;
    }

    synchronized Results results(String name) {
        Export export = exports.get(name);
        if (export == null) {
            throw new Rejection(Rejection.NOT_FOUND, name + " is no longer in the watched folder.");
        }
        Results results = export.results();
        if (results == null) {
            throw new Rejection(Rejection.BAD_INPUT, export.message());
        }
        return results;
    }

    synchronized List<Map<String, Object>> listing() {
        return exports.entrySet().stream()
                .map(entry -> Map.<String, Object>of(
                        "name", entry.getKey(),
                        "version", entry.getValue().version(),
                        "ready", entry.getValue().results() != null))
                .toList();
    }
}

package org.settlesim.request.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.NoteException;
import org.settlesim.files.Dataset;
import org.settlesim.files.ReadOptions;
import org.settlesim.files.ScenarioSet;
import org.settlesim.files.ScenarioSet.Expecting;
import org.settlesim.files.internal.place.FileNames;
import org.settlesim.files.internal.place.OwnResults;
import org.settlesim.files.internal.place.Places;

/** Finds the exports that some inputs stand for, reads each once, and has them sorted into scenarios. */
final class InputReader {
    private final Inputs inputs;
    private final LongFunction<ReadOptions> options;
    private final LeftOut leftOut = new LeftOut();

    /** @param options how to read files of so many bytes in all */
    InputReader(Inputs inputs, LongFunction<ReadOptions> options) {
        this.inputs = inputs;
        this.options = options;
    }

    Data read() {
        Map<String, Map<String, Dataset>> places = inputs.places().isEmpty() ? streams() : places();
        ScenarioSet set = ScenarioSet.ofPlaces(places, inputs.filesAre(), inputs.expecting());
        List<String> files =
                places.values().stream().flatMap(own -> own.keySet().stream()).toList();
        boolean compares = switch (inputs.expecting()) {
            case ONE_MODEL -> false;
            case SCENARIOS -> true;
            case EITHER -> files.size() > 1 && set.scenarios().size() > 1;
        };
        return (compares ? Data.ofScenarios(set.scenarios()) : Data.of(set.dataset()))
                .from(
                        files,
                        Stream.concat(set.codedNotes().stream(), leftOut.notes().stream())
                                .toList(),
                        places.values().stream()
                                .flatMap(own -> own.values().stream())
                                .findFirst()
                                .flatMap(Dataset::preview));
    }

    private Map<String, Map<String, Dataset>> streams() {
        List<String> names = List.copyOf(inputs.streams().keySet());
        // Several uploads are dropped together, like the files of a folder.
        ExportSieve sieve = new ExportSieve(
                options.apply(Long.MAX_VALUE),
                inputs.streams(),
                Set.copyOf(names.size() == 1 ? names : List.of()),
                false,
                leftOut);
        Map<String, Dataset> exports = sieve.exportsAmong(names);
        if (exports.isEmpty()) {
            throw new NoteException(Notes.of("no-export-in", names, sieve.firstReason(names), false));
        }
        return apart(exports);
    }

    private static Map<String, Map<String, Dataset>> apart(Map<String, Dataset> files) {
        Map<String, Map<String, Dataset>> places = new LinkedHashMap<>();
        files.forEach((file, data) -> places.put(file, Map.of(file, data)));
        return places;
    }

    /** One folder or pattern alone stands for a list of what is in it. */
    private Map<String, Map<String, Dataset>> places() {
        List<String> given = distinct(inputs.places());
        String first = given.get(0);
        if (given.size() == 1 && Places.isPattern(first)) {
            given = Places.matches(first);
        }
        if (given.size() == 1 && Places.isFolder(given.get(0))) {
            return ofFolder(given.get(0));
        }
        Set<String> named = given.stream()
                .filter(place -> inputs.expecting() != Expecting.EITHER
                        || inputs.places().size() == 1)
                .flatMap(place -> Places.isPattern(place) ? Places.matches(place).stream() : Stream.of(place))
                .collect(Collectors.toSet());
        return exportsOf(given, given, sieve(given, named));
    }

    /** Dropping a file twice is a slip of the mouse. Where it is typed twice, another may have been meant. */
    private List<String> distinct(List<String> places) {
        Set<Path> seen = new HashSet<>();
        return places.stream()
                .filter(place -> inputs.expecting() != Expecting.EITHER
                        || seen.add(Places.path(place).toAbsolutePath().normalize()))
                .toList();
    }

    private ExportSieve sieve(List<String> places, Set<String> named) {
        List<Path> files = places.stream()
                .flatMap(place -> Places.files(place).stream())
                .map(Places::path)
                .toList();
        // A pipe may be of any length.
        long bytes = files.stream().allMatch(Files::isRegularFile)
                ? files.stream().mapToLong(file -> file.toFile().length()).sum()
                : Long.MAX_VALUE;
        boolean isPair = inputs.expecting() == Expecting.SCENARIOS && files.size() == 2;
        return new ExportSieve(options.apply(bytes), Map.of(), named, isPair, leftOut);
    }

    /** A folder stands for its files, or for its folders if it holds no series. */
    private Map<String, Map<String, Dataset>> ofFolder(String folder) {
        List<String> files = new ArrayList<>(filesOf(folder));
        List<String> inner = Places.foldersIn(folder);
        ExportSieve sieve = sieve(List.of(folder), Set.of());
        // Extracting a zip often wraps the folders in one more.
        while (inner.size() == 1
                && !sieve.holdsSeries(files)
                && !Places.foldersIn(inner.get(0)).isEmpty()
                && !sieve.holdsSeries(Places.files(inner.get(0)))) {
            files.addAll(filesOf(inner.get(0)));
            inner = Places.foldersIn(inner.get(0));
        }
        List<String> all = Stream.concat(files.stream(), inner.stream()).toList();
        Map<String, Map<String, Dataset>> members = sieve.holdsSeries(files)
                ? exportsOf(List.of(folder), files, sieve)
                : exportsOf(List.of(folder), all, sieve(all, Set.of()));
        if (files.stream().anyMatch(members::containsKey)) {
            members.keySet().retainAll(files);
            leftOut.foldersUnread(inner);
        }
        return members;
    }

    private List<String> filesOf(String place) {
        Places.passedOver(place)
                .forEach(file -> leftOut.noExport(file, OwnResults.isResult(file, OwnResults.head(Path.of(file)))));
        return Places.files(place);
    }

    /** Returns the exports of each place that has any. */
    private Map<String, Map<String, Dataset>> exportsOf(List<String> given, List<String> places, ExportSieve sieve) {
        List<String> files = distinct(
                places.stream().flatMap(place -> filesOf(place).stream()).toList());
        Places.requireDistinct(files);
        Map<String, Dataset> exports = sieve.exportsAmong(files);
        if (exports.isEmpty()) {
            throw noExportIn(given, places, sieve);
        }
        Map<String, Map<String, Dataset>> members = new LinkedHashMap<>();
        for (String place : places) {
            Map<String, Dataset> own = new LinkedHashMap<>();
            Places.files(place).stream()
                    .filter(exports::containsKey)
                    .forEach(file -> own.put(file, exports.remove(file)));
            if (!own.isEmpty()) {
                // "." says nothing as the name of a scenario.
                members.put(Places.isFolder(place) ? FileNames.absolute(place) : place, own);
                leftOut.foldersUnread(Places.isFolder(place) ? Places.foldersIn(place) : List.of());
            } else if (Places.isGroup(place)) {
                if (inputs.expecting() != Expecting.EITHER && given.contains(place)) {
                    throw noExportIn(List.of(place), List.of(place), sieve);
                }
                leftOut.folderWithoutExport(place);
            }
        }
        return members.size() == 1 && inputs.expecting() == Expecting.EITHER
                ? apart(members.values().iterator().next())
                : members;
    }

    private static NoteException noExportIn(List<String> given, List<String> places, ExportSieve sieve) {
        List<String> files =
                places.stream().flatMap(place -> Places.files(place).stream()).toList();
        boolean nested = places.stream()
                .anyMatch(place ->
                        Places.isFolder(place) && !Places.foldersIn(place).isEmpty());
        return new NoteException(Notes.of("no-export-in", given, sieve.firstReason(files), nested));
    }
}

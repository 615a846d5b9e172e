package org.settlesim.files;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.settlesim.core.Scenario;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.NoteException;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadFailure.Problem;
import org.settlesim.files.internal.place.OwnResults;
import org.settlesim.files.internal.place.Places;

/**
 * The scenarios in some files, folders or patterns, and what was assumed in telling them apart. Immutable.
 *
 * <pre>{@code
 * ScenarioSet set = ScenarioSet.read(List.of("a*.csv", "b*.csv"), FilesAre.RECOGNISED, ReadOptions.defaults());
 * Comparison comparison = Analyzer.defaults().compare(set.scenarios());
 * }</pre>
 */
public final class ScenarioSet {
    /** What files that are named one by one stand for. The files of a pattern are always replications. */
    public enum FilesAre {
        /** Whatever their names and content show, with a note where there is doubt. */
        RECOGNISED,
        /** Each is a scenario of its own, or holds some. */
        SCENARIOS,
        /** Those whose names differ only in a number, or that name the same scenarios, belong together. */
        REPLICATIONS
    }

    /** What the user takes the places for. It decides only where the names of the files do not. */
    public enum Expecting {
        /** They are the outputs and replications of one model. */
        ONE_MODEL,
        /** Each is a scenario, or holds some. */
        SCENARIOS,
        /** The user has not said, so files are pooled only where their names say so. */
        EITHER
    }

    private final ScenarioJoiner groups;

    private final List<Note> notes;

    ScenarioSet(ScenarioJoiner groups, List<Note> notes) {
        this.groups = groups;

        this.notes = List.copyOf(notes);
    }

    /**
     * Reads a scenario from each place, or the several that its tables name. One folder or pattern alone stands for a
     * list of what is in it. Settle's own results in a folder are passed over.
     *
     * @param places files, folders, or patterns with * and ?
     * @throws ExportException if a place holds nothing, or a file cannot be read or is given twice
     */
    public static ScenarioSet read(List<String> places, FilesAre filesAre, ReadOptions options) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(filesAre, "filesAre");
        Objects.requireNonNull(options, "options");
        Map<String, List<String>> listed = new LinkedHashMap<>();
        try {
            (places.size() == 1 ? members(places.get(0)) : places)
                    .forEach(place -> listed.put(place, exportsIn(place)));
        } catch (NoteException e) {
            throw new ExportException(new ReadFailure(Problem.INACCESSIBLE, e.note()));
        }
        Iterator<Dataset> parts = Exports.readEach(
                        listed.values().stream()
                                .flatMap(List::stream)
                                .map(Path::of)
                                .toList(),
                        options)
                .iterator();
        Map<String, Map<String, Dataset>> data = new LinkedHashMap<>();
        listed.forEach((place, files) -> files.forEach(file ->
                data.computeIfAbsent(place, any -> new LinkedHashMap<>()).put(file, parts.next())));
        return ofPlaces(data, filesAre, Expecting.SCENARIOS);
    }

    private static List<String> members(String place) {
        if (Places.isPattern(place)) {
            return Places.matches(place);
        }
        boolean holdsFolders =
                Places.isFolder(place) && Places.files(place).stream().noneMatch(ScenarioSet::mayBeExport);
        return holdsFolders && !Places.foldersIn(place).isEmpty() ? Places.foldersIn(place) : exportsIn(place);
    }

    private static List<String> exportsIn(String place) {
        List<String> files = Places.files(place).stream()
                .filter(file -> mayBeExport(file) || file.equals(place))
                .toList();
        if (files.isEmpty()) {
            throw new NoteException(Notes.of("no-export-in", List.of(place), List.of(), false));
        }
        return files;
    }

    private static boolean mayBeExport(String file) {
        return !OwnResults.isResult(file, OwnResults.head(Places.path(file)));
    }

    /**
     * Sorts files that are read already into scenarios.
     *
     * @param files each file's data under its name, in their order
     * @throws ExportException if the replications of a scenario disagree on an output's kind, or on the clock
     */
    public static ScenarioSet of(Map<String, Dataset> files, FilesAre filesAre) {
        Objects.requireNonNull(files, "files");
        Objects.requireNonNull(filesAre, "filesAre");
        Map<String, Map<String, Dataset>> places = new LinkedHashMap<>();
        files.forEach((file, data) -> places.put(file, Map.of(file, data)));
        return ofPlaces(places, filesAre, Expecting.SCENARIOS);
    }

    /**
     * Sorts the files of several places into scenarios.
     *
     * @param places for each file, folder or pattern, the data of its files under their paths, all in their order
     * @throws ExportException if the replications of a scenario disagree on an output's kind, or on the clock
     */
    public static ScenarioSet ofPlaces(
            Map<String, Map<String, Dataset>> places, FilesAre filesAre, Expecting expecting) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(filesAre, "filesAre");
        Objects.requireNonNull(expecting, "expecting");
        ScenarioSet set = new ScenarioSorter(places, filesAre, expecting).sort();
        if (expecting == Expecting.SCENARIOS) {
            // Replications that cannot be joined are refused here and now.
            set.scenarios();
        }
        return set;
    }

    /**
     * Returns every output side by side, for an analysis. Where there are several scenarios, each output's name says its own.
     *
     * @throws ExportException if the files disagree on the unit of the clock
     */
    public Dataset dataset() {
        return groups.dataset();
    }

    /** Returns the scenarios in their order, ready for {@link org.settlesim.core.Analyzer#compare}. */
    public List<Scenario> scenarios() {
        return groups.scenarios();
    }

    /** Returns a sentence for each guess at which files are replications and which are scenarios. Show them. */
    public List<String> notes() {
        return Notes.texts(notes);
    }

    /** Returns the {@link #notes()} as values. */
    public List<Note> codedNotes() {
        return notes;
    }
}

package org.settlesim.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.settlesim.core.Scenario;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadFailure.Problem;
import org.settlesim.files.internal.scenario.FileFinder;

/**
 * The scenarios in some files, folders or patterns, and what was assumed in telling them apart. Immutable.
 *
 * <pre>{@code
 * ScenarioSet set = ScenarioSet.read(List.of("a*.csv", "b*.csv"), FilesAre.RECOGNISED, ReadOptions.defaults());
 * Comparison comparison = Analyzer.defaults().compare(set.scenarios());
 * }</pre>
 */
public final class ScenarioSet {
    /** What files that are named one by one stand for. The files of a folder or pattern are always replications. */
    public enum FilesAre {
        /** Whatever their names and content show, with a note where there is doubt. */
        RECOGNISED,
        /** Each is a scenario of its own, or holds some. */
        SCENARIOS,
        /** Those whose names differ only in a number, or that name the same scenarios, belong together. */
        REPLICATIONS
    }

    private final List<Scenario> scenarios;
    private final List<String> notes;

    ScenarioSet(List<Scenario> scenarios, List<String> notes) {
        this.scenarios = List.copyOf(scenarios);
        this.notes = List.copyOf(notes);
    }

    /**
     * Reads a scenario from each place, or the several that its tables name. One folder or pattern alone stands for a
     * list of what is in it.
     *
     * @param places files, folders, or patterns with * and ?
     * @throws ExportException if a place holds nothing, or a file cannot be read or is given twice
     */
    public static ScenarioSet read(List<String> places, FilesAre filesAre, ReadOptions options) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(filesAre, "filesAre");
        Objects.requireNonNull(options, "options");
        try {
            List<String> listed = places.size() == 1 && FileFinder.isGroup(places.get(0))
                    ? FileFinder.members(places.get(0))
                    : places;
            List<List<String>> found = listed.stream().map(FileFinder::files).toList();
            List<String> files = found.stream().flatMap(List::stream).toList();
            List<Dataset> parts =
                    Exports.readEach(files.stream().map(ScenarioSet::path).toList(), options);
            Map<String, Dataset> data = new LinkedHashMap<>();
            for (int i = 0; i < files.size(); i++) {
                data.put(files.get(i), parts.get(i));
            }
            Map<String, List<String>> groups = new LinkedHashMap<>();
            for (int i = 0; i < listed.size(); i++) {
                groups.put(listed.get(i), found.get(i));
            }
            return listed.stream().anyMatch(FileFinder::isGroup)
                    ? new ScenarioSorter(data).ofGroups(groups)
                    : new ScenarioSorter(data).ofFiles(filesAre);
        } catch (ReadFailure e) {
            throw new ExportException(e);
        }
    }

    private static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new ReadFailure(
                    Problem.INACCESSIBLE,
                    Notes.verbatim(file + ": no file can have this name (" + e.getReason() + ")."));
        }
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
        return new ScenarioSorter(files).ofFiles(filesAre);
    }

    /** Returns the scenarios in their order, ready for {@link org.settlesim.core.Analyzer#compare}. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** Returns a sentence for each guess at which files are replications and which are scenarios. Show them. */
    public List<String> notes() {
        return notes;
    }
}

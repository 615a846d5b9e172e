package org.settlesim.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.ScenarioSet.Expecting;
import org.settlesim.files.ScenarioSet.FilesAre;
import org.settlesim.files.internal.context.ReadOutput;
import org.settlesim.files.internal.place.FileNames;
import org.settlesim.files.internal.place.NamedSettings;
import org.settlesim.files.internal.place.Places;
import org.settlesim.files.internal.place.RunNames;

/**
 * The one rule for which files are replications. Names that differ only in the number of a run are pooled, and names
 * that differ in a setting are kept apart. Where they show neither, files are pooled only on the user's word.
 */
final class ScenarioSorter {
    private final Map<String, List<String>> places = new LinkedHashMap<>();
    private final Map<String, Dataset> data = new LinkedHashMap<>();
    private final List<String> files;
    private final FilesAre filesAre;
    private final Expecting expecting;
    private final Set<String> outputs;
    private final RunNames names;
    private final Map<String, List<String>> pools;
    private final List<Note> notes = new ArrayList<>();

    ScenarioSorter(Map<String, Map<String, Dataset>> given, FilesAre filesAre, Expecting expecting) {
        given.forEach((place, own) -> places.put(place, List.copyOf(own.keySet())));
        given.values().forEach(data::putAll);
        this.files = List.copyOf(data.keySet());
        this.filesAre = filesAre;
        this.expecting = expecting;
        this.outputs = outputNames(files);
        // One name says nothing, and looking into it would slow the commonest call.
        this.names = new RunNames(files.size() > 1 ? files : List.of(), outputs);
        this.pools = filesAre == FilesAre.REPLICATIONS ? names.poolsByNumber() : names.pools(this::isOneRun);
    }

    ScenarioSet sort() {
        boolean areFiles = data.keySet().containsAll(places.keySet());
        Map<String, List<String>> groups = areFiles || expecting == Expecting.ONE_MODEL ? ofFiles() : ofPlaces(places);
        return new ScenarioSet(new ScenarioJoiner(data, groups), notes);
    }

    private Map<String, List<String>> ofFiles() {
        Map<String, List<String>> apart = by(file -> file);
        Map<String, List<String>> whole = Map.of("", files);
        boolean told = filesAre == FilesAre.REPLICATIONS;
        if (filesAre == FilesAre.SCENARIOS || files.size() == 1) {
            return apart;
        }
        if (expecting == Expecting.ONE_MODEL) {
            if (told) {
                return whole;
            }
            if (showScenarios(pools)) {
                return noted(pools);
            }
            rivals(pools).stream()
                    .flatMap(keys -> named(keys).suspects().stream())
                    .findFirst()
                    .ifPresent(word -> notes.add(Notes.of("pooled-in-doubt", word)));
            return whole;
        }
        ScenarioJoiner each = new ScenarioJoiner(data, apart);
        if (each.tablesNameScenarios() && (told || !showScenarios(pools))) {
            return each.repeatsScenarios() && (told || joinsTables()) ? whole : apart;
        }
        if (told) {
            return pools;
        }
        if (areOneModel(pools)) {
            return ofOneModel(whole, apart);
        }
        Map<String, List<String>> folders = by(FileNames::folder);
        boolean byFolder = expecting == Expecting.SCENARIOS
                && pools.size() == files.size()
                && folders.size() > 1
                && folders.values().stream().allMatch(own -> own.size() > 1 && mayBeOne(own, folders.values()));
        return noted(byFolder ? folders : pools);
    }

    /** One scenario cannot be compared, so whoever asks for a comparison means the files. */
    private Map<String, List<String>> ofOneModel(Map<String, List<String>> whole, Map<String, List<String>> apart) {
        boolean pooled = pools.size() < files.size();
        if (expecting == Expecting.EITHER) {
            notes.add(pooled ? Notes.of("pooled-as-one") : Notes.of("outputs-of-one-model", files.size()));
            return whole;
        }
        if (pooled) {
            notes.add(Notes.of("replications-compared"));
        }
        return apart;
    }

    private Map<String, List<String>> noted(Map<String, List<String>> groups) {
        long single = groups.keySet().stream().filter(data::containsKey).count();
        boolean pooled = single < groups.size();
        int count = groups.values().stream().mapToInt(List::size).sum();
        if (pooled) {
            notes.add(
                    Notes.of("pooled-by-name", count, groups.size(), FileNames.shortest(List.copyOf(groups.keySet()))));
        }
        if (single > 0
                && (expecting != Expecting.SCENARIOS || names.poolsByNumber().size() < groups.size())) {
            notes.add(Notes.of("kept-apart", single, pooled));
        }
        return groups;
    }

    /** Each folder or pattern is a scenario, unless the names in a folder say otherwise. */
    private Map<String, List<String>> ofPlaces(Map<String, List<String>> given) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        List<String> doubted = new ArrayList<>();
        List<String> mixed = new ArrayList<>();
        given.forEach((place, own) -> {
            boolean sure = filesAre != FilesAre.RECOGNISED || Places.isPattern(place) || areOneModel(poolsOf(own));
            if (sure || (expecting == Expecting.SCENARIOS && mayBeOne(own, given.values()))) {
                groups.put(place, own);
                doubted.addAll(sure ? List.of() : List.of(FileNames.last(place)));
            } else {
                mixed.add(FileNames.last(place));
                poolsOf(own)
                        .forEach((key, pool) -> groups.merge(
                                key,
                                pool,
                                (one, other) -> Stream.concat(one.stream(), other.stream())
                                        .toList()));
            }
        });
        if (!doubted.isEmpty()) {
            notes.add(Notes.of("folders-pooled-in-doubt", doubted));
        }
        if (!mixed.isEmpty()) {
            notes.add(Notes.of("folders-split", mixed));
        } else if (expecting == Expecting.EITHER) {
            notes.add(Notes.of("folders-as-scenarios"));
        }
        return groups;
    }

    /** Names without a number that recur in every folder, such as fifo and lifo, are the values of a setting. */
    private boolean mayBeOne(List<String> own, Collection<List<String>> all) {
        Function<List<String>, Set<String>> bare =
                some -> some.stream().map(FileNames::last).collect(Collectors.toSet());
        boolean crossed = bare.apply(own).stream()
                        .noneMatch(name -> FileNames.withoutEnding(name).matches("(?s).*[0-9].*"))
                && all.stream().map(bare).distinct().count() == 1;
        return !crossed && !showScenarios(poolsOf(own));
    }

    private Map<String, List<String>> poolsOf(List<String> own) {
        Map<String, List<String>> some = new LinkedHashMap<>();
        Set<String> wanted = Set.copyOf(own);
        pools.forEach((key, pool) ->
                some.put(key, pool.stream().filter(wanted::contains).toList()));
        some.values().removeIf(List::isEmpty);
        return some;
    }

    /** Returns, for each output, the pools that have it. */
    private Collection<List<String>> rivals(Map<String, List<String>> some) {
        Map<String, List<String>> byOutput = new TreeMap<>();
        some.forEach((key, pool) -> outputNames(pool)
                .forEach(output -> byOutput.computeIfAbsent(output, any -> new ArrayList<>())
                        .add(key)));
        return new LinkedHashSet<>(byOutput.values());
    }

    private boolean areOneModel(Map<String, List<String>> some) {
        return rivals(some).stream().allMatch(keys -> keys.size() == 1);
    }

    /** Returns whether an output has two sets of replications, one run twice, or files whose names differ in a setting. */
    private boolean showScenarios(Map<String, List<String>> some) {
        for (List<String> keys : rivals(some)) {
            List<List<String>> runs = keys.stream()
                    .flatMap(key -> Objects.requireNonNull(some.get(key)).stream()
                            .filter(this::isOneRun)
                            .map(RunNames::runsOf)
                            .distinct())
                    .filter(numbers -> !numbers.isEmpty())
                    .toList();
            if (keys.stream().filter(key -> !data.containsKey(key)).count() > 1
                    || Set.copyOf(runs).size() < runs.size()
                    || named(keys).differ()) {
                return true;
            }
        }
        return false;
    }

    private NamedSettings named(List<String> keys) {
        return new NamedSettings(FileNames.ofScenarios(keys), outputs);
    }

    private boolean isOneRun(String file) {
        return outputs(List.of(file)).allMatch(one -> one.series().replications() == 1);
    }

    /** Returns whether files that name the same scenarios hold further replications of them. */
    private boolean joinsTables() {
        Set<List<String>> seen = new HashSet<>();
        boolean joins = data.values().stream().allMatch(file -> file.scenarios().size() == 1)
                || names.areOneSeries()
                || outputs(files)
                        .allMatch(output -> output.hasLabels()
                                && output.replicationLabels().stream()
                                        .allMatch(label ->
                                                seen.add(List.of(output.scenario(), output.baseName(), label))));
        notes.add(Notes.of(joins ? "tables-joined" : "tables-kept-apart"));
        return joins;
    }

    private Map<String, List<String>> by(UnaryOperator<String> key) {
        return files.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private Set<String> outputNames(List<String> group) {
        return outputs(group)
                .map(one -> one.baseName().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private Stream<ReadOutput> outputs(List<String> group) {
        return group.stream().flatMap(file -> Objects.requireNonNull(data.get(file)).outputs().stream());
    }
}

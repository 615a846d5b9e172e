package org.settlesim.files.internal.place;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.settlesim.files.internal.place.NameNumber.Meaning;

/** Finds the files whose names say that they are replications of one scenario. */
public final class RunNames {
    /** A file's path without its ending, and the numbers in its own name, or else in its folders. */
    private record Name(String file, String stem, List<NameNumber> numbers) {
        static Name of(String file, Set<String> outputs) {
            String stem = FileNames.withoutEnding(file);
            List<NameNumber> all = NameNumber.in(stem, outputs);
            List<NameNumber> own = all.stream()
                    .filter(number -> number.start() >= FileNames.folder(file).length())
                    .toList();
            return new Name(file, stem, own.isEmpty() ? all : own);
        }

        List<NameNumber> runs() {
            return numbers.stream()
                    .filter(number -> number.meaning() == Meaning.RUN)
                    .toList();
        }

        /** The number that would count replications if any did. */
        List<NameNumber> last() {
            List<NameNumber> among = runs().isEmpty() ? numbers : runs();
            return among.subList(Math.max(0, among.size() - 1), among.size());
        }

        String masked(List<NameNumber> hidden) {
            StringBuilder name = new StringBuilder(stem);
            for (int i = hidden.size() - 1; i >= 0; i--) {
                name.replace(hidden.get(i).start(), hidden.get(i).end(), "*");
            }
            return name.toString();
        }

        String ending() {
            return file.substring(stem.length());
        }
    }

    private final List<Name> names;

    /** @param outputs the names of the files' outputs, in lower case */
    public RunNames(List<String> files, Set<String> outputs) {
        this.names = files.stream().map(file -> Name.of(file, outputs)).toList();
    }

    /**
     * Returns each set of replications under its path with a * for the number, and any other file under its own.
     *
     * @param isOneRun a file of several replications is a whole experiment, and is pooled with no other
     */
    public Map<String, List<String>> pools(Predicate<String> isOneRun) {
        List<Name> single =
                names.stream().filter(name -> isOneRun.test(name.file())).toList();
        Map<Name, List<NameNumber>> hidden = new HashMap<>();
        for (List<Name> alike : families(single, Name::runs)) {
            List<Integer> places = placesOfRun(alike);
            alike.forEach(name ->
                    hidden.put(name, places.stream().map(name.runs()::get).toList()));
        }
        List<Name> others =
                single.stream().filter(name -> name.runs().isEmpty()).toList();
        if (areCounted(families(others, Name::last))) {
            others.forEach(name -> hidden.put(name, name.last()));
        }
        return pooled(name -> hidden.getOrDefault(name, List.of()));
    }

    /** Returns the pools for a user who says that names which differ only in a number, and in the date, belong together. */
    public Map<String, List<String>> poolsByNumber() {
        Map<String, List<String>> byName = pools(file -> true);
        Map<String, List<String>> byLast = pooled(name -> name.numbers().stream()
                .filter(number ->
                        number.meaning() == Meaning.STAMP || name.last().contains(number))
                .toList());
        return byName.size() < byLast.size() ? byName : byLast;
    }

    /** Returns the numbers of the runs in a file's name. */
    public static List<String> runsOf(String file) {
        return Name.of(file, Set.of()).runs().stream().map(NameNumber::digits).toList();
    }

    /** Returns whether the names differ only in a number that can be no setting. */
    public boolean areOneSeries() {
        return poolsByNumber().size() == 1
                && names.stream()
                        .flatMap(name -> name.last().stream())
                        .allMatch(number -> number.meaning() == Meaning.RUN || number.meaning() == Meaning.SERIAL);
    }

    private static Collection<List<Name>> families(List<Name> names, Function<Name, List<NameNumber>> hidden) {
        return names.stream()
                .collect(Collectors.groupingBy(
                        name -> lower(name.masked(hidden.apply(name))), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Map<String, List<String>> pooled(Function<Name, List<NameNumber>> hidden) {
        Map<Name, String> patterns = new HashMap<>();
        for (List<Name> family : families(names, hidden)) {
            Name first = family.get(0);
            // run1.csv and run1.xlsx may be one run, saved twice.
            boolean twice =
                    family.stream().map(name -> lower(name.stem())).distinct().count() < family.size();
            family.forEach(name -> patterns.put(
                    name,
                    family.size() == 1 || hidden.apply(name).isEmpty()
                            ? name.file()
                            : first.masked(hidden.apply(first)) + (twice ? name : first).ending()));
        }
        Map<String, List<String>> pools = names.stream()
                .collect(Collectors.groupingBy(
                        patterns::get, LinkedHashMap::new, Collectors.mapping(Name::file, Collectors.toList())));
        pools.values().forEach(pool -> pool.sort(FileNames.NATURAL_ORDER));
        return pools;
    }

    /**
     * Returns whether these are sets such as a1, a2, b1, b2: each counts from 0 or 1, after its own label.
     * A word that several share, as in a_buffer1 and b_buffer1, names the number instead.
     */
    private static boolean areCounted(Collection<List<Name>> families) {
        Set<String> labels = new HashSet<>();
        for (List<Name> family : families) {
            List<NameNumber> numbers =
                    family.stream().flatMap(name -> name.last().stream()).toList();
            if (!NameNumber.countUp(numbers)) {
                return false;
            }
            NameNumber first = numbers.get(0);
            if (first.meaning() != Meaning.SERIAL
                    && !(first.meaning() == Meaning.UNCLEAR && labels.add(first.lowerWord()))) {
                return false;
            }
        }
        return families.size() > 1;
    }

    /** Returns which of the run numbers in names of one form count replications. A run or a trial may be a scenario. */
    private static List<Integer> placesOfRun(List<Name> alike) {
        List<NameNumber> numbers = alike.get(0).runs();
        List<Integer> all = IntStream.range(0, numbers.size()).boxed().toList();
        Function<String, List<Integer>> after = words -> all.stream()
                .filter(place -> numbers.get(place).lowerWord().matches(words))
                .toList();
        if (!after.apply("rep.*").isEmpty()) {
            return after.apply("rep.*|seed");
        }
        if (!after.apply("seed").isEmpty()) {
            boolean seedForEachRun = all.stream().allMatch(place -> valuesAt(alike, place) == alike.size());
            return seedForEachRun && all.size() == 2 ? all : after.apply("seed");
        }
        // Of Trial1_Run1 and Trial2_Run3, either number may be the scenario's.
        boolean onlyLastVaries = all.stream().allMatch(place -> place == all.size() - 1 || valuesAt(alike, place) == 1);
        return onlyLastVaries && !all.isEmpty() ? List.of(all.size() - 1) : List.of();
    }

    private static long valuesAt(List<Name> alike, int place) {
        return alike.stream()
                .map(name -> name.runs().get(place).digits())
                .distinct()
                .count();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}

package org.settlesim.files.internal.place;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Short names for files, folders and patterns, worked out from their text alone. */
public final class FileNames {
    /** Puts run2 before run10. */
    static final Comparator<String> NATURAL_ORDER =
            Comparator.comparing(FileNames::padded).thenComparing(Comparator.naturalOrder());

    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern TOKEN = Pattern.compile("[0-9]+|\\p{L}+|.", Pattern.DOTALL);
    private static final int WIDEST_NUMBER = 20;

    private FileNames() {}

    private static String padded(String name) {
        return DIGITS.matcher(name)
                .replaceAll(number ->
                        "0".repeat(Math.max(0, WIDEST_NUMBER - number.group().length())) + number.group());
    }

    /** Returns the files' own names, or their paths if two have the same. */
    public static List<String> shortest(List<String> paths) {
        return firstDistinct(paths, List.of(FileNames::last));
    }

    /** Returns a name for each scenario: its file without the ending, or else as much of its path as tells it apart. */
    public static List<String> ofScenarios(List<String> places) {
        return firstDistinct(
                places,
                List.of(
                        place -> bare(last(place)),
                        place -> bare(last(bare(last(place)).isEmpty() ? folder(place) : place)),
                        place -> bare(last(folder(place))),
                        place -> (bare(last(folder(place))) + "/" + bare(last(place))).replaceFirst("/$", ""),
                        FileNames::last));
    }

    private static List<String> firstDistinct(List<String> paths, List<UnaryOperator<String>> forms) {
        for (UnaryOperator<String> form : forms) {
            List<String> names = paths.stream().map(form).toList();
            if (names.stream().filter(name -> !name.isEmpty()).distinct().count() == paths.size()) {
                return names;
            }
        }
        return paths;
    }

    public static String absolute(String place) {
        return Path.of(place).toAbsolutePath().normalize().toString();
    }

    private static String slashed(String path) {
        return path.replace('\\', '/').replaceAll("/+$", "");
    }

    public static String last(String path) {
        return slashed(path).substring(slashed(path).lastIndexOf('/') + 1);
    }

    public static String folder(String path) {
        return slashed(path).substring(0, slashed(path).lastIndexOf('/') + 1);
    }

    /** An ending starts with a letter, so "load 0.9" has none. */
    public static String withoutEnding(String name) {
        return name.replaceFirst("(?<=.)\\.[A-Za-z*][A-Za-z0-9]{0,3}$", "");
    }

    private static String bare(String name) {
        return withoutEnding(name)
                .replaceAll("(?i)(^|[-_ .])(" + NameNumber.RUN_WORDS + "|r)[-_ ]?[*?]+", "")
                .replaceAll("[-_ .]*[*?]+", "")
                .replaceAll("^[-_ .]+|[-_ .]+$", "");
    }

    /** Returns each name without the words that all start and end with, so that a1.csv pairs with b01.csv. */
    public static List<String> differingParts(List<String> names) {
        if (names.size() < 2) {
            return names;
        }
        List<List<String>> tokens = names.stream()
                .map(name ->
                        TOKEN.matcher(name).results().map(MatchResult::group).toList())
                .toList();
        int spare = tokens.stream().mapToInt(List::size).min().orElseThrow() - 1;
        int head = 0;
        while (head < spare && agree(tokens, head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < spare && agree(tokens, -1 - tail)) {
            tail++;
        }
        List<String> parts = new ArrayList<>();
        for (List<String> own : tokens) {
            parts.add(String.join("", own.subList(head, own.size() - tail)).replaceFirst("^0+(?=[0-9])", ""));
        }
        return parts.stream().distinct().count() == names.size() ? parts : names;
    }

    /** A negative place counts from the end. */
    private static boolean agree(List<List<String>> tokens, int place) {
        return tokens.stream()
                        .map(own -> own.get(Math.floorMod(place, own.size())))
                        .distinct()
                        .count()
                == 1;
    }
}

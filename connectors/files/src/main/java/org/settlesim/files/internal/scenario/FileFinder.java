package org.settlesim.files.internal.scenario;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.NameFilters;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadFailure.Problem;

/** Lists what a folder or a pattern stands for. It uses {@link File}, since Windows allows no * in a {@code Path}. */
public final class FileFinder {
    private FileFinder() {}

    public static boolean isPattern(String place) {
        return (place.contains("*") || place.contains("?")) && !new File(place).exists();
    }

    /** Returns whether a place stands for the files in it, or those that it matches. */
    public static boolean isGroup(String place) {
        return isPattern(place) || new File(place).isDirectory();
    }

    /** Returns the files that a place stands for. */
    public static List<String> files(String place) {
        List<String> files = new ArrayList<>();
        for (String found : isPattern(place) ? matches(new File(place)) : List.of(place)) {
            files.addAll(new File(found).isDirectory() ? exportsIn(found) : List.of(found));
        }
        if (files.isEmpty()) {
            throw new ReadFailure(
                    Problem.INACCESSIBLE,
                    Notes.verbatim(place
                            + (isPattern(place) ? ": no file matches this pattern." : ": this folder holds no export.")
                            + " Check the name and the folder."));
        }
        return files;
    }

    /** Returns what a pattern matches, or a folder's exports, or its folders if it has no exports. */
    public static List<String> members(String place) {
        List<String> found = isPattern(place) ? matches(new File(place)) : exportsIn(place);
        if (found.isEmpty() && !isPattern(place)) {
            found = entries(place, File::isDirectory);
        }
        return found.isEmpty() ? files(place) : found;
    }

    private static List<String> exportsIn(String folder) {
        return entries(folder, entry -> entry.isFile() && !NameFilters.isPassedOver(entry.getName()));
    }

    private static List<String> matches(File pattern) {
        String parent = pattern.getParent();
        List<String> folders =
                parent == null ? List.of("") : isPattern(parent) ? matches(new File(parent)) : List.of(parent);
        Pattern name = NameFilters.wildcards(pattern.getName());
        boolean anyEnding = pattern.getName().endsWith("*");
        return folders.stream()
                .flatMap(folder -> entries(
                        folder,
                        entry -> name.matcher(entry.getName()).matches()
                                && !(anyEnding && NameFilters.isPassedOver(entry.getName())))
                        .stream())
                .toList();
    }

    private static List<String> entries(String folder, Predicate<File> wanted) {
        String[] names = new File(folder.isEmpty() ? "." : folder).list();
        return names == null
                ? List.of()
                : Arrays.stream(names)
                        .filter(name -> !NameFilters.isHidden(name))
                        .sorted(FileNames.NATURAL_ORDER)
                        .map(name -> folder.isEmpty() ? new File(name) : new File(folder, name))
                        .filter(wanted)
                        .map(File::getPath)
                        .toList();
    }
}

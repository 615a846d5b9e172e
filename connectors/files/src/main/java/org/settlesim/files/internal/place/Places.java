package org.settlesim.files.internal.place;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.NameFilters;
import org.settlesim.core.note.NoteException;

/** Lists what a folder or a pattern stands for. It uses {@link File}, since Windows allows no * in a {@code Path}. */
public final class Places {
    private Places() {}

    public static boolean isPattern(String place) {
        return (place.contains("*") || place.contains("?")) && !new File(place).exists();
    }

    public static boolean isFolder(String place) {
        return new File(place).isDirectory();
    }

    /** Returns whether a place stands for the files in it, or those that it matches. */
    public static boolean isGroup(String place) {
        return isPattern(place) || isFolder(place);
    }

    /** Returns the files that a place stands for, without those of a folder that are not worth opening. */
    public static List<String> files(String place) {
        return (isPattern(place) ? matches(place) : List.of(place))
                .stream()
                        .flatMap(found -> isFolder(found) ? filesIn(found, false).stream() : Stream.of(found))
                        .toList();
    }

    /** Returns the files that {@link #files} leaves out of a folder. */
    public static List<String> passedOver(String place) {
        return isFolder(place) ? filesIn(place, true) : List.of();
    }

    private static List<String> filesIn(String folder, boolean passedOver) {
        return entries(folder, entry -> entry.isFile() && NameFilters.isPassedOver(entry.getName()) == passedOver);
    }

    public static List<String> foldersIn(String folder) {
        return entries(folder, File::isDirectory);
    }

    /** Returns the files and folders that a pattern matches, and refuses one that matches nothing. */
    public static List<String> matches(String pattern) {
        List<String> found = matches(new File(pattern));
        if (found.isEmpty()) {
            throw new NoteException(Notes.of("no-match", pattern));
        }
        return found;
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
        if (names == null && isFolder(folder)) {
            throw new NoteException(Notes.of("unreadable-folder", folder));
        }
        return Stream.ofNullable(names)
                .flatMap(Arrays::stream)
                .filter(name -> !NameFilters.isHidden(name))
                .sorted(FileNames.NATURAL_ORDER)
                .map(name -> folder.isEmpty() ? new File(name) : new File(folder, name))
                .filter(wanted)
                .map(File::getPath)
                .toList();
    }

    /** Refuses a file that is given twice, by whatever path. */
    public static void requireDistinct(List<String> files) {
        Map<Path, String> seen = new HashMap<>();
        for (String file : files) {
            try {
                String earlier = seen.put(path(file).toRealPath(), file);
                if (earlier != null) {
                    throw new NoteException(Notes.of("given-twice", file, earlier));
                }
            } catch (IOException e) {
                // Its reader will say what is wrong.
            }
        }
    }

    public static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new NoteException(Notes.of("impossible-name", file, e.getReason()));
        }
    }
}

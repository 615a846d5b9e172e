package org.settlesim.request.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.place.FileNames;

/** The files and folders that an answer does not rest on. */
final class LeftOut {
    private final Set<String> files = new LinkedHashSet<>();
    private final Set<String> results = new LinkedHashSet<>();
    private final Set<String> emptyFolders = new LinkedHashSet<>();
    private final Set<String> unreadFolders = new LinkedHashSet<>();
    private final Map<String, Note> explained = new LinkedHashMap<>();

    void noExport(String file, boolean isResult) {
        (isResult ? results : files).add(file);
    }

    /** Takes a file that may have been meant as an export. */
    void because(String file, Note reason) {
        // Each scenario's folder may have a file of this name.
        String folder = FileNames.last(FileNames.folder(file));
        explained.put(
                file, Notes.of("left-out", (folder.isEmpty() ? "" : folder + "/") + FileNames.last(file), reason));
    }

    void folderWithoutExport(String folder) {
        emptyFolders.add(folder);
        files.removeIf(file -> Path.of(folder).equals(Path.of(file).getParent()));
    }

    void foldersUnread(List<String> folders) {
        unreadFolders.addAll(folders);
    }

    List<Note> notes() {

        List<Note> notes = new ArrayList<>(explained.values());
        names(files).ifPresent(names -> notes.add(Notes.of("left-out-no-export", names)));
        names(results).ifPresent(names -> notes.add(Notes.of("left-out-own-results", names)));
        names(emptyFolders).ifPresent(names -> notes.add(Notes.of("left-out-folders", names)));
        names(unreadFolders).ifPresent(names -> notes.add(Notes.of("folders-unread", names)));
        return notes;
    }

    private static Optional<List<String>> names(Collection<String> places) {
        return Optional.of(places.stream().map(FileNames::last).distinct().toList())
                .filter(names -> !names.isEmpty());
    }
}

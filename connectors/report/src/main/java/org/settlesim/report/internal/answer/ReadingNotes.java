package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.settlesim.core.Source;

/** How many files were read, in few words. */
final class ReadingNotes {
    private ReadingNotes() {}

    /** Returns each remark on the reading once, under the files that it is about. Files differ mostly in their counts. */
    static Map<String, List<String>> of(List<Source> sources) {
        Map<String, Map<String, String>> byWording = new LinkedHashMap<>();
        for (Source source : sources) {
            source.notes().stream()
                    .filter(note -> !note.startsWith("Taken as further replications"))
                    .forEach(note -> byWording
                            .computeIfAbsent(note.replaceAll("[\\d.,]+", ""), any -> new LinkedHashMap<>())
                            .merge(source.name(), note, (one, other) -> one + " " + other));
        }
        Map<String, List<String>> sections = new LinkedHashMap<>();
        for (Map<String, String> byFile : byWording.values()) {
            List<String> files = List.copyOf(byFile.keySet());
            boolean alike = byFile.values().stream().distinct().count() == 1;
            sections.computeIfAbsent(
                            "How " + files.get(0)
                                    + (files.size() == 1 ? " was" : " and " + (files.size() - 1) + " more were")
                                    + " read",
                            any -> new ArrayList<>())
                    .add(byFile.values().iterator().next() + (alike ? "" : " (These figures are of the first.)"));
        }
        return sections;
    }
}

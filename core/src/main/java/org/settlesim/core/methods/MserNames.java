package org.settlesim.core.methods;

import java.util.List;
import org.settlesim.core.Mser;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** Reads the names that {@link Mser#name()} writes. */
final class MserNames {
    private static final Parameter LIMIT =
            Parameter.share("limit", "the share of the run that may be cut").byDefault(0.5);

    private MserNames() {}

    static List<MethodEntry> entries() {
        return List.of(
                entry("mser", Notes.of("about-mser"), 14),
                entry("mser-5", Notes.of("about-mser-5"), 15),
                entry("mser-llm", Notes.of("about-mser-llm")),
                entry("mser-5-overlapping", Notes.of("about-mser-5-overlapping")),
                entry("mser-5-each", Notes.of("about-mser-5-each")));
    }

    private static MethodEntry entry(String name, Note description, Integer... surveyIds) {
        return MethodEntry.entry(name, Family.HEURISTIC, description, surveyIds).taking(LIMIT);
    }

    static Mser parse(String name, String parameters) {
        String[] parts = name.split("-", -1);
        boolean batched = parts.length > 1 && parts[1].matches("0*[1-9]\\d{0,8}");
        Mser mser = Mser.batchedBy(batched ? Integer.parseInt(parts[1]) : 1);
        for (int i = batched ? 2 : 1; i < parts.length; i++) {
            mser = withSuffix(mser, parts[i], name);
        }
        return mser.withSearchLimit(
                MethodSettings.parse(name, List.of(LIMIT), parameters).number(LIMIT));
    }

    private static Mser withSuffix(Mser mser, String suffix, String name) {
        switch (suffix) {
            case "llm":
                return mser.withMinimum(Mser.Minimum.LEFTMOST_LOCAL);
            case "overlapping":
                return mser.withBatches(Mser.Batches.OVERLAPPING);
            case "each":
                return mser.withCuts(Mser.Cuts.PER_REPLICATION);
            default:
                throw new IllegalArgumentException(
                        "There is no method \"" + name + "\". After \"mser\" come a batch size"
                                + " of 1 or more, then any of -llm, -overlapping and -each, as in \"mser-5\" or \"mser-10-llm\".");
        }
    }
}

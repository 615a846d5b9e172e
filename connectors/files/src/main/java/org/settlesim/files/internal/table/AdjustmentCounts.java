package org.settlesim.files.internal.table;

import java.util.Arrays;
import java.util.List;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.context.ReadContext;

/** Counts everything in a table that was skipped or adjusted, so that nothing is done silently. */
final class AdjustmentCounts {
    /** Words how often something happened, and where first. */
    private interface Sentence {
        Note of(long times, Note lineWord, long line);
    }

    enum Event {
        MISSING((times, word, line) -> Notes.of("skipped-cells", times, word, line)),
        NO_CLOCK((times, word, line) -> Notes.of("skipped-unclocked", times, word, line)),
        NO_ENTITY((times, word, line) -> Notes.of("skipped-entities", times, word, line)),
        SHORT_ROW((times, word, line) -> Notes.of("short-rows", times, word, line)),
        COMMENT((times, word, line) -> Notes.of("skipped-comments", times, word, line)),
        HEADER((times, word, line) -> Notes.of("skipped-headers", times, word, line)),
        SUMMARY((times, word, line) -> Notes.of("skipped-totals", times, word, line)),
        FOOTER((times, word, line) -> Notes.of("skipped-footer", times, word, line)),
        PADDING((times, word, line) -> Notes.of("skipped-zeros", times, word, line)),
        MARGIN((times, word, line) -> Notes.of("skipped-margin", times, word, line)),
        SWALLOWED((times, word, line) -> Notes.of("skipped-in-quotes", times, word, line)),
        GROUPED((times, word, line) -> Notes.of("grouped-numbers", times, word, line)),
        MIDNIGHT((times, word, line) -> Notes.of("passes-midnight", times, word, line)),
        SECTION((times, word, line) -> Notes.of("replication-headings", times, word, line)),
        RESTART((times, word, line) -> Notes.of("clock-restarts", times, word, line)),
        SORTED((times, word, line) -> Notes.of("rows-sorted", times, word, line));

        @SuppressWarnings("ImmutableEnumChecker")
        private final Sentence sentence;

        Event(Sentence sentence) {
            this.sentence = sentence;
        }
    }

    private final long[] counts = new long[Event.values().length];
    private final long[] firstLines = new long[counts.length];

    void add(Event event, long line) {
        add(event, line, 1);
    }

    void add(Event event, long line, long times) {
        if (!has(event)) {
            firstLines[event.ordinal()] = line;
        }
        counts[event.ordinal()] += times;
    }

    boolean has(Event event) {
        return counts[event.ordinal()] > 0;
    }

    List<Note> notes(ReadContext context) {
        return Arrays.stream(Event.values())
                .filter(this::has)
                .map(event ->
                        event.sentence.of(counts[event.ordinal()], context.lineWord(), firstLines[event.ordinal()]))
                .toList();
    }

    AdjustmentCounts copy() {
        AdjustmentCounts copy = new AdjustmentCounts();
        System.arraycopy(counts, 0, copy.counts, 0, counts.length);
        System.arraycopy(firstLines, 0, copy.firstLines, 0, counts.length);
        return copy;
    }
}

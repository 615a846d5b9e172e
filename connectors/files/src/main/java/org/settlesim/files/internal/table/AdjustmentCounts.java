package org.settlesim.files.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

    private static final class Count {
        private final long firstLine;
        private long times;

        Count(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    private final Map<Event, Count> counts = new EnumMap<>(Event.class);

    void add(Event event, long line) {
        add(event, line, 1);
    }

    void add(Event event, long line, long times) {
        Count count = counts.get(event);
        if (count == null) {
            count = new Count(line);
            counts.put(event, count);
        }
        count.times += times;
    }

    boolean has(Event event) {
        return counts.containsKey(event);
    }

    List<Note> notes(ReadContext context) {
        List<Note> notes = new ArrayList<>();
        counts.forEach(
                (event, count) -> notes.add(event.sentence.of(count.times, context.lineWord(), count.firstLine)));
        return notes;
    }

    AdjustmentCounts copy() {
        AdjustmentCounts copy = new AdjustmentCounts();
        counts.forEach((event, count) -> copy.add(event, count.firstLine, count.times));
        return copy;
    }
}

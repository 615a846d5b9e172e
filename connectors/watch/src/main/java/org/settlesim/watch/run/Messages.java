package org.settlesim.watch.run;

import java.util.function.Consumer;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;

/** What a study says while it runs, made safe to print. Notices matter even to a user who wants no progress. */
record Messages(Consumer<String> onProgress, Consumer<String> onNotice, Terms terms, String scenario) {
    void progress(Note note) {
        onProgress.accept(ControlCharacters.escapedLines(note.text(terms)));
    }

    /** Tells of one step of those that the last progress announced. */
    void step(Note note) {
        progress(Notes.of("step", scenario, note));
    }

    void notice(Note note) {
        onNotice.accept(ControlCharacters.escapedLines(
                Notes.of("notice", scenario, note).text(terms)));
    }

    /** Returns these messages with the name of a scenario before each step and notice. */
    Messages about(String name) {
        return new Messages(onProgress, onNotice, terms, name);
    }
}

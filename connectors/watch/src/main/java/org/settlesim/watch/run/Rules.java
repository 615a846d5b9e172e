package org.settlesim.watch.run;

import java.util.function.Consumer;
import org.settlesim.core.Analyzer;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.core.note.Note;
import org.settlesim.request.internal.Request;

/**
 * What the scenarios of a study have in common. What it says while it runs is made safe to print.
 *
 * @param onNotice takes what matters even to a user who wants no progress
 */
record Rules(
        Budget budget,
        Request request,
        Consumer<String> onProgress,
        Consumer<String> onNotice,
        boolean allowsEarlyEnd) {
    Analyzer analyzer() {
        return request.analyzer();
    }

    String text(Note note) {
        return ControlCharacters.escapedLines(note.text(request.terms()));
    }

    void progress(Note note) {
        onProgress.accept(text(note));
    }

    /** Tells of one step of those that the last progress announced. The name is empty in a study of one scenario. */
    void step(String scenario, Note note) {
        progress(Notes.of("step", scenario, note));
    }

    void notice(String scenario, Note note) {
        onNotice.accept(text(Notes.of("notice", scenario, note)));
    }
}

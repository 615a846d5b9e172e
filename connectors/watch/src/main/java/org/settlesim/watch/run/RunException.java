package org.settlesim.watch.run;

import java.util.Objects;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.NoteException;

/** A study cannot start or go on. The message names the place, the cause and the way out, and is safe to print. */
public final class RunException extends NoteException {
    private static final long serialVersionUID = 1;

    /** For a {@link Driver} to say what went wrong, in whole sentences. */
    public RunException(String message) {
        this(Notes.verbatim(Objects.requireNonNull(message, "message")));
    }

    RunException(Note note) {
        super(note);
    }

    @Override
    public String getMessage() {
        return ControlCharacters.escapedLines(String.valueOf(super.getMessage()));
    }
}

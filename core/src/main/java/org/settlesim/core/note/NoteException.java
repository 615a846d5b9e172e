package org.settlesim.core.note;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A refusal of the user's input. Its note names the place, the cause and the way out. */
public class NoteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Note note;

    /** Refuses with this note. The message is its {@link Note#text()}. */
    public NoteException(Note note) {
        super(Objects.requireNonNull(note, "note").text());
        this.note = note;
    }

    /**
     * Returns the refusal, for a front end to word in its own terms.
     *
     * @throws IllegalStateException if the exception was serialised, which keeps only the message
     */
    public final Note note() {
        if (note == null) {
            throw new IllegalStateException("A serialised exception keeps only its message.");
        }
        return note;
    }
}

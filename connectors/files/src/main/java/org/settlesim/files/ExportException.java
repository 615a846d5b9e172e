package org.settlesim.files;

import org.settlesim.core.note.Note;
import org.settlesim.core.note.NoteException;
import org.settlesim.files.internal.context.ReadFailure;

/** A file cannot be read. The {@link #note()} names the place, the cause and the way out. */
public final class ExportException extends NoteException {
    private static final long serialVersionUID = 1;

    /** What is wrong, for callers that treat the cases differently. */
    public enum Problem {
        /** The content is something else, such as a picture or prose. */
        NOT_AN_EXPORT,
        /** There are no values, though a writer may yet add some. */
        EMPTY,
        /** It is an export, but damaged, ambiguous or beyond a limit. */
        BROKEN,
        /** The file is missing, locked or forbidden. */
        INACCESSIBLE
    }

    private final Problem problem;

    ExportException(ReadFailure failure) {
        super(failure.note());
        this.problem = Problem.valueOf(failure.problem().name());
        setStackTrace(failure.getStackTrace());
    }

    /** Returns what is wrong, for instance to wait for an {@link Problem#EMPTY} file but give up on a broken one. */
    public Problem problem() {
        return problem;
    }

    /** Returns the refusal without the name of the file, for showing beside that name. */
    public Note reason() {
        return ReadFailure.withoutFile(note());
    }
}

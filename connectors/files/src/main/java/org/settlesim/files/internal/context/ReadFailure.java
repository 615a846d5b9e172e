package org.settlesim.files.internal.context;

import java.util.List;
import org.settlesim.core.Source;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.NoteException;

/** A refusal. The public classes pass it on as an {@code ExportException}. */
public final class ReadFailure extends NoteException {
    private static final long serialVersionUID = 1;

    /** The constants of {@code ExportException.Problem}, which describes them. */
    public enum Problem {
        NOT_AN_EXPORT,
        EMPTY,
        BROKEN,
        INACCESSIBLE
    }

    private final Problem problem;

    public ReadFailure(Problem problem, Note note) {
        super(note);
        this.problem = problem;
    }

    /** Returns the refusal of a whole file that has been read. */
    public static ReadFailure of(Source source, Note fault) {
        return new ReadFailure(Problem.BROKEN, Notes.of("refused", source.name(), "", "", "", fault));
    }

    public Problem problem() {
        return problem;
    }

    /** Returns what is wrong, without its place. */
    public Note fault() {
        return Notes.is(note(), "refused") ? (Note) note().figures().get(4) : note();
    }

    /** Returns another fault at the same place, which this refusal has to have. */
    public ReadFailure withFault(Note fault) {
        List<Object> place = note().figures();
        return new ReadFailure(
                problem, Notes.of("refused", place.get(0), place.get(1), place.get(2), place.get(3), fault));
    }

    /** Returns a refusal without the name of its file. */
    public static Note withoutFile(Note refusal) {
        if (!Notes.is(refusal, "refused")) {
            return refusal;
        }
        List<Object> parts = refusal.figures();
        return parts.get(1).equals("") && parts.get(2).equals("")
                ? (Note) parts.get(4)
                : Notes.of("refused-at", parts.get(1), parts.get(2), parts.get(3), parts.get(4));
    }
}

package org.settlesim.files.internal.context;

/** A refusal, with its message for the user. The public classes pass it on as an {@code ExportException}. */
public final class ReadFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The constants of {@code ExportException.Problem}, which describes them. */
    public enum Problem {
        NOT_AN_EXPORT,
        EMPTY,
        BROKEN,
        INACCESSIBLE
    }

    private final Problem problem;

    public ReadFailure(Problem problem, String message) {
        super(message);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}

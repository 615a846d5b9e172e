package org.settlesim.watch.run.internal;

import org.settlesim.core.note.Note;

/** A run ended with status 0, but what it wrote cannot count as a replication. */
public final class DefectiveRun extends Exception {
    private static final long serialVersionUID = 1;

    private final int replication;
    private final transient Note problem;

    public DefectiveRun(int replication, Note problem) {
        super(problem.text());
        this.replication = replication;
        this.problem = problem;
    }

    public Note problem() {
        return problem;
    }

    public int replication() {
        return replication;
    }
}

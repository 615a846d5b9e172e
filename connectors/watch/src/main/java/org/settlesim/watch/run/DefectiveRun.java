package org.settlesim.watch.run;

/** A run ended with status 0, but what it wrote cannot count as a replication. */
final class DefectiveRun extends Exception {
    private static final long serialVersionUID = 1;

    private final int replication;

    /** The problem is whole sentences. */
    DefectiveRun(int replication, String problem) {
        super(problem);
        this.replication = replication;
    }

    int replication() {
        return replication;
    }
}

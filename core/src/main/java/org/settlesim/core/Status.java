package org.settlesim.core;

/** How far a running model has come. */
public enum Status {
    /** Not known to have warmed up. */
    COLLECTING,
    /** Past the warm-up: statistics can be reset. */
    WARMED_UP,
    /** Warmed up and as precise as was asked: the run can stop. */
    PRECISE,
    /**
     * Not precise, but the replication should stop all the same. It is at the maximum length, or twice as long as earlier
     * ones that had met the precision.
     */
    AT_LIMIT
}

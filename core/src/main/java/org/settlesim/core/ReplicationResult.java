package org.settlesim.core;

import org.settlesim.core.internal.series.Replication;
import org.settlesim.core.internal.series.Truncation;

/** What one replication contributed to an {@link Analysis}. */
public final class ReplicationResult {
    private final long observations;
    private final double rawMean;
    private final double mean;
    private final Span warmup;

    ReplicationResult(Truncation truncation, int index) {
        Replication replication = truncation.series.get(index);
        this.observations = replication.observations();
        this.rawMean = replication.meanAfter(0);
        this.mean = truncation.meanOf(index);
        this.warmup = new Span(truncation.deletedFrom(index));
    }

    /** Returns how many values were recorded, warm-up included. */
    public long observations() {
        return observations;
    }

    /** Returns the mean with nothing deleted. */
    public double rawMean() {
        return rawMean;
    }

    /** Returns the mean after the warm-up, or the raw mean of a replication that ended inside the warm-up. */
    public double mean() {
        return mean;
    }

    /** Returns what was deleted from this replication. */
    public Span warmup() {
        return warmup;
    }
}

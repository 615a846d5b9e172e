package org.settlesim.watch.run.internal;

import java.math.BigDecimal;

/** One run of a study. */
public record RunId(BigDecimal length, int replication) {
    public RunId {
        length = length.stripTrailingZeros();
    }
}

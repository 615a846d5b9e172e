package org.settlesim.watch.run;

import java.math.BigDecimal;

/** One run of a study. */
record RunId(BigDecimal length, int replication) {
    RunId {
        length = length.stripTrailingZeros();
    }
}

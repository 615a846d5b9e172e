package org.settlesim.core.internal.stopping;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.settlesim.core.internal.series.RawSpan;
import org.settlesim.core.internal.series.Replication;

/** How long a further replication should be, going by those that have ended. */
public final class ReplicationLengths {
    /** Replications of one length end a little apart, since their last values come at random. */
    private static final double NEARLY = 0.9;

    private static final double OVERRUN = 2;

    private ReplicationLengths() {}

    /** Returns the length below which it would only unbalance the analysis of the others. */
    public static RawSpan least(List<Replication> ended) {
        Replication first = ended.get(0);
        Replication shortest = byLength(ended).get(0);
        return shortest.extent() < NEARLY * first.extent()
                ? shortest.spanTo(shortest.extent())
                : first.spanTo(NEARLY * first.extent());
    }

    /** Returns the length beyond which another replication would narrow the interval more than going on does. */
    public static RawSpan most(List<Replication> ended) {
        Replication median = byLength(ended).get((ended.size() - 1) / 2);
        return median.spanTo(OVERRUN * median.extent());
    }

    private static List<Replication> byLength(List<Replication> ended) {
        return ended.stream()
                .sorted(Comparator.comparingDouble(Replication::extent))
                .collect(Collectors.toList());
    }
}

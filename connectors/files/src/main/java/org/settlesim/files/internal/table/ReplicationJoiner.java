package org.settlesim.files.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.settlesim.core.Series;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadLimits;

/** Joins the finished replications of one output, in batches so that neither time nor memory grows out of hand. */
public final class ReplicationJoiner {
    private static final int SMALLEST_BATCH = 16;

    private final List<Series> parts = new ArrayList<>();
    private int count;

    public void add(Series replication, ReadContext context) {
        if (++count > ReadLimits.REPLICATIONS) {
            throw tooMany(context);
        }
        parts.add(replication);
        if (parts.size() > Math.max(SMALLEST_BATCH, count / 64)) {
            Series joined = Series.join(parts);
            parts.clear();
            parts.add(joined);
        }
    }

    static ReadFailure tooMany(ReadContext context) {
        return context.broken(Notes.of("too-many-replications", ReadLimits.REPLICATIONS));
    }

    public Optional<Series> joined() {
        return parts.isEmpty() ? Optional.empty() : Optional.of(Series.join(parts));
    }

    public ReplicationJoiner copy() {
        ReplicationJoiner copy = new ReplicationJoiner();
        copy.parts.addAll(parts);
        copy.count = count;
        return copy;
    }
}

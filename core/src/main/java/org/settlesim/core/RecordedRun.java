package org.settlesim.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.settlesim.core.Readiness.Stage;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.series.Replication;
import org.settlesim.core.internal.series.Replications;
import org.settlesim.core.internal.stopping.ReplicationLengths;

/** How far a model has come, read from its data alone. */
final class RecordedRun {
    private final List<Series> outputs;
    private final Stage stage;
    final int replications;

    /** The latest time that any output shows in the replication that counts. */
    private final double clock;

    RecordedRun(List<Analysis> analyses, Stage stage) {
        this.outputs = Lists.map(analyses, Analysis::series);
        this.stage = stage;
        this.replications =
                outputs.stream().mapToInt(Series::replications).max().orElse(0);
        this.clock = outputs.stream()
                .filter(series -> series.hasClock() && hasBegun(series))
                .mapToDouble(series -> deciding(series).endTime())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private boolean hasBegun(Series series) {
        return stage != Stage.LAST_RUNNING || series.replications() == replications;
    }

    private Replication deciding(Series series) {
        switch (stage) {
            case LAST_RUNNING:
                return series.runs.get(series.replications() - 1);
            case ANY_RUNNING:
                return Collections.min(series.runs.all, Comparator.comparingDouble(Replication::extent));
            default:
                return series.runs.longest();
        }
    }

    boolean hasPassed(Series series, Span span) {
        if (span.time().isPresent()) {
            return clock >= span.time().getAsDouble();
        }
        return (hasBegun(series) ? deciding(series).observations() : 0) >= span.observations();
    }

    /** Returns whether a running replication is long enough to be analysed with the others, by its busiest output. */
    boolean hasCaughtUp() {
        if (stage != Stage.LAST_RUNNING || replications < 2) {
            return true;
        }
        Series busiest =
                Collections.max(Lists.filter(outputs, this::hasBegun), Comparator.comparingLong(Series::observations));
        return hasPassed(busiest, new Span(ReplicationLengths.least(earlier(busiest))));
    }

    List<Series> earlierReplications() {
        return Lists.map(
                outputs,
                series -> hasBegun(series) ? new Series(series.name(), new Replications(earlier(series))) : series);
    }

    private List<Replication> earlier(Series series) {
        return series.runs.all.subList(0, replications - 1);
    }
}

package org.settlesim.watch.run;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.watch.run.internal.LeftFiles;
import org.settlesim.watch.run.internal.RunId;

/** Notices runs that take far longer than the others, as a simulator does that waits for a click. Thread-safe. */
final class SlowRuns {
    private static final double FAR_LONGER = 5;
    private static final double LEAST_SECONDS = 10;
    private static final double SECONDS_WITHOUT_EXAMPLE = 60;

    private record Going(Path folder, int replications, long start, double warnedAtSeconds) {}

    private final List<String> notLogs;
    private final LongSupplier nanoTime;
    private final Map<RunId, Going> going = new LinkedHashMap<>();
    private final Map<BigDecimal, Double> mostSeconds = new HashMap<>();

    SlowRuns(List<String> notLogs, LongSupplier nanoTime) {
        this.notLogs = notLogs;
        this.nanoTime = nanoTime;
    }

    synchronized void started(RunId run, int replications, Path folder) {
        going.put(run, new Going(folder, replications, nanoTime.getAsLong(), 0));
    }

    synchronized void ended(RunId run, boolean succeeded) {
        Going was = going.remove(run);
        if (was != null && succeeded) {
            mostSeconds.merge(run.length(), seconds(was) / was.replications(), Math::max);
        }
    }

    /** Returns a warning for each run that has become slow, or has taken twice as long as at its last warning. */
    synchronized List<Note> warnings() {
        List<Note> warnings = new ArrayList<>();
        for (Map.Entry<RunId, Going> entry : going.entrySet()) {
            Going run = entry.getValue();
            double expected =
                    run.replications() * expectedSeconds(entry.getKey().length());
            double patience = mostSeconds.isEmpty()
                    ? run.replications() * SECONDS_WITHOUT_EXAMPLE
                    : Math.max(LEAST_SECONDS, FAR_LONGER * expected);
            double seconds = seconds(run);
            if (seconds > Math.max(patience, 2 * run.warnedAtSeconds())) {
                entry.setValue(new Going(run.folder(), run.replications(), run.start(), seconds));
                warnings.add(Notes.of(
                        "slow-run",
                        entry.getKey().replication(),
                        whole(seconds),
                        mostSeconds.isEmpty(),
                        whole(expected),
                        run.folder().toString(),
                        LeftFiles.logsIn(run.folder(), notLogs)));
            }
        }
        return warnings;
    }

    /** The slowest run of this length, or else the least that another length suggests in proportion. */
    private double expectedSeconds(BigDecimal length) {
        return mostSeconds.getOrDefault(
                length,
                mostSeconds.entrySet().stream()
                        .mapToDouble(other -> other.getValue()
                                * Math.max(
                                        1, length.doubleValue() / other.getKey().doubleValue()))
                        .min()
                        .orElse(0));
    }

    private double seconds(Going run) {
        return (double) Duration.ofNanos(nanoTime.getAsLong() - run.start()).toMillis() / 1000;
    }

    private static long whole(double seconds) {
        return (long) Math.ceil(seconds);
    }
}

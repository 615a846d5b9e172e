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

/** Notices runs that take far longer than the others, as a simulator does that waits for a click. Thread-safe. */
final class SlowRuns {
    private static final double FAR_LONGER = 5;
    private static final double LEAST_SECONDS = 10;
    private static final double SECONDS_WITHOUT_EXAMPLE = 60;

    private record Going(Path folder, long start, double warnedAtSeconds) {}

    private final Simulator simulator;
    private final LongSupplier nanoTime;
    private final Map<RunId, Going> going = new LinkedHashMap<>();
    private final Map<BigDecimal, Double> mostSeconds = new HashMap<>();

    SlowRuns(Simulator simulator, LongSupplier nanoTime) {
        this.simulator = simulator;
        this.nanoTime = nanoTime;
    }

    synchronized void started(RunId run, Path folder) {
        going.put(run, new Going(folder, nanoTime.getAsLong(), 0));
    }

    synchronized void ended(RunId run, boolean succeeded) {
        Going was = going.remove(run);
        if (was != null && succeeded) {
            mostSeconds.merge(run.length(), seconds(was), Math::max);
        }
    }

    /** Returns a warning for each run that has become slow, or has taken twice as long as at its last warning. */
    synchronized List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<RunId, Going> entry : going.entrySet()) {
            Going run = entry.getValue();
            double expected = expectedSeconds(entry.getKey().length());
            double patience =
                    mostSeconds.isEmpty() ? SECONDS_WITHOUT_EXAMPLE : Math.max(LEAST_SECONDS, FAR_LONGER * expected);
            double seconds = seconds(run);
            if (seconds > Math.max(patience, 2 * run.warnedAtSeconds())) {
                entry.setValue(new Going(run.folder(), run.start(), seconds));
                warnings.add("Replication " + entry.getKey().replication() + " has run for " + whole(seconds) + " s, "
                        + (mostSeconds.isEmpty()
                                ? "and none has ended yet"
                                : "where the others suggest " + whole(expected) + " s at most")
                        + ". If the simulator is stuck at an error or a prompt, press Ctrl-C; --timeout sets a limit."
                        + "\nIts files are in " + run.folder() + "." + LeftFiles.logsIn(run.folder(), simulator));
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

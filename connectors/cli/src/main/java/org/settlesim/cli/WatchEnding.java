package org.settlesim.cli;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.settlesim.watch.Update;

/** Says when {@code --until-precise} exits. That withdraws the statuses, so a running model first gets time to read them. */
final class WatchEnding {
    /** A model whose exports rest this long has stopped. */
    private static final Duration REST = Duration.ofSeconds(3);

    /** One that goes on for this long does not read its status. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final boolean writesStatuses;
    private List<Update> seen = List.of();
    private long changedAt;
    private OptionalLong preciseAt = OptionalLong.empty();

    WatchEnding(boolean writesStatuses) {
        this.writesStatuses = writesStatuses;
    }

    boolean isDue(List<Update> exports, long nanoTime) {
        if (!exports.equals(seen)) {
            seen = exports;
            changedAt = nanoTime;
        }
        // A broken file will never be precise, so it does not hold up the rest.
        List<Update> sound = exports.stream()
                .filter(export -> export.state() != Update.State.BROKEN)
                .toList();
        if (sound.isEmpty() || !sound.stream().allMatch(Update::isEnough)) {
            return false;
        }
        preciseAt = OptionalLong.of(preciseAt.orElse(nanoTime));
        return !writesStatuses
                || nanoTime - changedAt >= REST.toNanos()
                || nanoTime - preciseAt.getAsLong() >= PATIENCE.toNanos();
    }
}

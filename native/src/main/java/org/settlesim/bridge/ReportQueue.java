package org.settlesim.bridge;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a monitor's reports. A model that ends replications in quick succession, with a report after each, would spend
 * its time on reports that nobody can read. Most of those are put off, and only the last of them is ever written.
 */
final class ReportQueue {
    /** Requests this far apart are each written at once, and one that was put off is written after as long. */
    static final Duration PAUSE = Duration.ofMillis(250);

    /** Up to this many replications every report is written, and after that one for each tenth more. */
    private static final int FEW_REPLICATIONS = 20;

    private static final int GROWTH_DIVISOR = 10;

    private final long pauseNanos;
    private @Nullable Supplier<String> pending;
    private boolean timing;
    private String place = "";
    private long quietAt;
    private int replicationsAsked;

    /** It is 0 after a failure, so that the next request is tried at once and gets the error. */
    private int replicationsWritten;

    ReportQueue(Duration pause) {
        this.pauseNanos = pause.toNanos();
    }

    /**
     * Returns the line for the log, or nothing if the report was put off.
     *
     * @param files stands for where the report goes
     * @param writing writes the report and returns that line
     */
    synchronized Optional<String> request(String files, Supplier<String> writing, int replications, boolean mayWait) {
        boolean waits = mayWait
                && files.equals(place)
                && replications > Math.max(FEW_REPLICATIONS, replicationsAsked)
                && replications <= replicationsWritten + replicationsWritten / GROWTH_DIVISOR
                && System.nanoTime() - quietAt < 0;
        String earlier = files.equals(place) ? "" : finish();
        place = files;
        replicationsAsked = replications;
        pending = writing;
        try {
            if (waits) {
                startTimer();
                return Optional.empty();
            }
            return Optional.of((earlier + " " + write(writing)).strip());
        } finally {
            quietAt = System.nanoTime() + pauseNanos;
        }
    }

    /** Writes the report that was put off, if there is one, and returns a line for the log. */
    synchronized String finish() {
        try {
            return pending == null ? "" : write(pending);
        } catch (RefusedException e) {
            return e.reply().text();
        }
    }

    private String write(Supplier<String> writing) {
        pending = null;
        replicationsWritten = 0;
        notifyAll();
        String line = writing.get();
        replicationsWritten = replicationsAsked;
        return line;
    }

    /** The thread is no daemon, so that a child whose host has gone still writes the report. */
    private void startTimer() {
        if (!timing) {
            Thread timer = new Thread(this::finishWhenQuiet, "settle-report");
            timer.setDaemon(false);
            timer.start();
            timing = true;
        }
    }

    private synchronized void finishWhenQuiet() {
        try {
            while (pending != null && System.nanoTime() - quietAt < 0) {
                TimeUnit.NANOSECONDS.timedWait(this, quietAt - System.nanoTime());
            }
            String line = finish();
            if (replicationsWritten == 0 && !line.isEmpty()) {
                System.err.println(line);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            timing = false;
        }
    }
}

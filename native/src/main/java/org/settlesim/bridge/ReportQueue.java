package org.settlesim.bridge;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Writes a monitor's reports. A model that ends replications in quick succession, with a report after each, would spend
 * its time on reports that nobody can read. Most of those are put off, and only the last of them is ever written.
 *
 * <p>A Windows host can exit before that, so a report is put off only while the one on disk says that it is interim.
 */
final class ReportQueue {
    /** Writes a report, and returns a line for the log. */
    interface Writing {
        String write(boolean interim);
    }

    static final String INTERIM_NOTE = "This is an interim report, which may lack the last replications. If the program"
            + " has ended, it left before the final one was written: have it call settle_x_report twice at the end.";

    /** Requests this far apart are each written at once, and one that was put off is written after as long. */
    static final Duration PAUSE = Duration.ofMillis(250);

    /** Up to this many replications every report is written, and after that one for each tenth more. */
    private static final int FEW_REPLICATIONS = 100;

    private static final int GROWTH_DIVISOR = 10;

    private final long pauseNanos;
    private @Nullable Writing pending;
    private boolean timing;
    private String place = "";
    private long quietAt;
    private int replicationsAsked;

    /** The replications in the interim report on disk. It is 0 after a final one or a failure. */
    private int replicationsInInterim;

    ReportQueue(Duration pause) {
        this.pauseNanos = pause.toNanos();
    }

    /**
     * Returns the line for the log, or nothing if the final report was put off.
     *
     * @param files stands for where the report goes
     */
    synchronized Optional<String> request(String files, Writing writing, int replications, boolean mayWait) {
        boolean waits = mayWait
                && files.equals(place)
                && replications > Math.max(FEW_REPLICATIONS, replicationsAsked)
                && System.nanoTime() - quietAt < 0;
        String earlier = files.equals(place) ? "" : finish();
        place = files;
        replicationsAsked = replications;
        try {
            if (!waits) {
                return Optional.of((earlier + " " + write(writing, false)).strip());
            }
            if (replications > replicationsInInterim + replicationsInInterim / GROWTH_DIVISOR) {
                write(writing, true);
                replicationsInInterim = replications;
            }
            pending = writing;
            startTimer();
            return Optional.empty();
        } finally {
            quietAt = System.nanoTime() + pauseNanos;
        }
    }

    /** Writes the report that was put off, if there is one, and returns a line for the log. */
    synchronized String finish() {
        try {
            return pending == null ? "" : write(pending, false);
        } catch (RefusedException e) {
            return e.reply().text();
        }
    }

    private String write(Writing writing, boolean interim) {
        pending = null;
        replicationsInInterim = 0;
        notifyAll();
        return writing.write(interim);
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
            if (pending != null) {
                write(pending, false);
            }
        } catch (RefusedException e) {
            System.err.println(e.reply().text());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            timing = false;
        }
    }
}

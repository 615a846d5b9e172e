package org.settlesim.cli.internal.terminal;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** A percentage that rewrites itself on one line, appears only if the work takes a while, and is wiped afterwards. */
public final class ProgressLine implements DoubleConsumer, AutoCloseable {
    private final PrintWriter terminal;
    private final String activity;
    private final long firstShownAt;
    private String shown = "";

    public ProgressLine(PrintWriter terminal, String activity, Duration delay) {
        this.terminal = terminal;
        this.activity = activity;
        this.firstShownAt = System.nanoTime() + delay.toNanos();
    }

    /** Returns a line that shows only if a person is watching. */
    public static ProgressLine ofReading(PrintWriter err) {
        return new ProgressLine(
                Terminal.showsProgress() ? err : new PrintWriter(Writer.nullWriter()),
                "Reading",
                Duration.ofMillis(700));
    }

    public <T> T during(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            close();
        }
    }

    @Override
    public void accept(double share) {
        if (System.nanoTime() - firstShownAt >= 0) {
            String text = activity + " " + (int) (100 * share) + "% ";
            if (!text.equals(shown)) {
                shown = text;
                terminal.append('\r').append(text).flush();
            }
        }
    }

    @Override
    public void close() {
        if (!shown.isEmpty()) {
            terminal.append('\r')
                    .append(" ".repeat(shown.length()))
                    .append('\r')
                    .flush();
        }
    }
}

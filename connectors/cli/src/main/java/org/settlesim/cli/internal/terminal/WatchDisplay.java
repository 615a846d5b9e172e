package org.settlesim.cli.internal.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.watch.Update;
import org.settlesim.watch.Update.State;
import org.settlesim.watch.Watcher;

/**
 * Shows a watch: as a table that is redrawn on a terminal, and as plain lines elsewhere. Updates are only noted as
 * they come, so a terminal that is slow or paused never holds up a status file.
 */
public final class WatchDisplay implements Watcher.Listener {
    /** In plain lines, figures that change while the status does not are repeated this seldom. */
    private static final Duration LINE_GAP = Duration.ofSeconds(2);

    private record Printed(String text, String gist, long nanoTime) {}

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean redraws;
    private final Map<String, Update> latest = new TreeMap<>();
    private final Map<String, String> reported = new HashMap<>();
    private final List<String> complaints = new ArrayList<>();
    private boolean changed;

    /** Guards itself, the table and the streams. */
    private final Map<String, Printed> printed = new HashMap<>();

    private List<String> table = List.of();

    public WatchDisplay(PrintWriter out, PrintWriter err, boolean redraws) {
        this.out = out;
        this.err = err;
        this.redraws = redraws;
    }

    @Override
    public synchronized void updated(Update update) {
        latest.put(update.name(), update);
        changed = true;
        if (update.state() == State.BROKEN) {
            complainOnce(update);
        } else if (update.state() == State.ANALYSED || update.state() == State.REMOVED) {
            reported.remove(update.name());
        }
    }

    private void complainOnce(Update update) {
        String message = update.note().orElseThrow().text(Flags.TERMS);
        if (!message.equals(reported.put(update.name(), message))) {
            warned(message);
        }
    }

    @Override
    public synchronized void warned(String message) {
        complaints.add(message);
        changed = true;
    }

    public synchronized List<Update> exports() {
        return latest.values().stream().filter(Update::isExport).toList();
    }

    public void refresh() {
        show(LINE_GAP);
    }

    /** Shows whatever has been held back. */
    public void finish() {
        show(Duration.ZERO);
    }

    private void show(Duration gap) {
        synchronized (printed) {
            List<Update> updates;
            List<String> messages;
            synchronized (this) {
                if (!changed) {
                    return;
                }
                changed = false;
                updates = List.copyOf(latest.values());
                messages = List.copyOf(complaints);
                complaints.clear();
                latest.values().removeIf(update -> update.state() == State.REMOVED);
            }
            out.append(WatchTable.erasing(table.size())).flush();
            messages.forEach(message -> err.println("settle: " + ControlCharacters.escapedLines(message)));
            err.flush();
            if (redraws) {
                table = WatchTable.lines(updates, WatchTable.columns(), WatchTable.rows());
                table.forEach(out::println);
            } else {
                updates.forEach(update -> print(update, gap));
            }
            out.flush();
        }
    }

    private void print(Update update, Duration gap) {
        Printed before = printed.get(update.name());
        boolean skipped = update.state() == State.IGNORED && update.note().isPresent();
        if (update.state() == State.READING || !(update.isExport() || skipped || before != null)) {
            return;
        }
        String text = WatchRow.of(update).stream().map(WatchRow::sentence).collect(Collectors.joining("\n"));
        Printed now = new Printed(text, update.state() + " " + update.status(), System.nanoTime());
        if (before != null && before.text().equals(text)) {
            return;
        }
        if (before != null && before.gist().equals(now.gist()) && now.nanoTime() - before.nanoTime() < gap.toNanos()) {
            synchronized (this) {
                changed = true;
            }
            return;
        }
        printed.put(update.name(), now);
        text.lines().forEach(out::println);
    }
}

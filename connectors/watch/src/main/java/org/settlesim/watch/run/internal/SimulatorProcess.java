package org.settlesim.watch.run.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;

/** One run of the simulator. A timeout, an interrupt or the end of this program ends its whole process tree. */
public final class SimulatorProcess {
    private static final long POLL_MILLIS = 250;
    private static final long GRACE_MILLIS = 5000;

    /** Ctrl-C reaches the child too, which may exit with status 0 and half a file just before we hear of it. */
    private static final long SIGNAL_MILLIS = 50;

    private final ProcessBuilder builder;
    private final Tail out = new Tail();
    private final Tail err = new Tail();
    private final List<Thread> readers = new ArrayList<>();

    /** Remembered while the parent lives, since an orphan is no longer its descendant. */
    private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();

    private @Nullable Process process;
    private boolean ended;

    public SimulatorProcess(ProcessBuilder builder) {
        this.builder = builder;
    }

    /** Runs the process to its end, and returns what went wrong, if anything did. */
    public Optional<Note> run(Optional<Duration> timeout) throws InterruptedException {
        Thread hook = new Thread(this::end);
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
        try {
            Optional<Note> problem = await(start(), timeout);
            Thread.sleep(SIGNAL_MILLIS);
            return problem;
        } catch (IOException e) {
            return Optional.of(
                    Notes.of("not-started", String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage())));
        } finally {
            end();
            unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
        }
    }

    private static void unlessExiting(Runnable changeOfHooks) throws InterruptedException {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException exiting) {
            throw new InterruptedException("The program is exiting.");
        }
    }

    private synchronized Process start() throws IOException, InterruptedException {
        if (ended) {
            throw new InterruptedException("The program is exiting.");
        }
        Process started = builder.start();
        process = started;
        // A prompt such as "press any key" then gets the end of input instead of waiting for ever.
        started.getOutputStream().close();
        readers.add(out.drain(started.getInputStream()));
        readers.add(err.drain(started.getErrorStream()));
        return started;
    }

    private Optional<Note> await(Process started, Optional<Duration> timeout) throws InterruptedException {
        long start = System.nanoTime();
        while (!started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            offspring.removeIf(handle -> !handle.isAlive());
            started.descendants().forEach(offspring::add);
            if (timeout.isPresent()
                    && Duration.ofNanos(System.nanoTime() - start).compareTo(timeout.get()) > 0) {
                return Optional.of(Notes.of("timed-out", Wording.seconds(timeout.get())));
            }
        }
        if (started.exitValue() != 0) {
            return Optional.of(Notes.of("exit-status", started.exitValue()));
        }
        return offspringEnd() ? Optional.empty() : Optional.of(Notes.of("returned-early"));
    }

    private boolean offspringEnd() throws InterruptedException {
        for (long waited = 0; offspring.stream().anyMatch(ProcessHandle::isAlive); waited += SIGNAL_MILLIS) {
            if (waited >= GRACE_MILLIS) {
                return false;
            }
            Thread.sleep(SIGNAL_MILLIS);
        }
        return true;
    }

    private synchronized void end() {
        ended = true;
        if (process == null) {
            return;
        }
        offspring.add(process.toHandle());
        List.copyOf(offspring).stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .forEach(offspring::add);
        // The parent goes first, so that a script cannot go on to its next line.
        process.toHandle().destroyForcibly();
        offspring.forEach(ProcessHandle::destroyForcibly);
    }

    /** Returns the last lines that the process printed, to follow a message. */
    public Note lastWords() throws InterruptedException, IOException {
        for (Thread reader : readers) {
            reader.join(POLL_MILLIS * 4);
        }
        File printed = builder.redirectOutput().file();
        if (printed != null && printed.isFile()) {
            try (InputStream in = Files.newInputStream(printed.toPath())) {
                in.transferTo(out);
            }
        }
        return Notes.of("last-words", out.lines(), err.lines());
    }
}

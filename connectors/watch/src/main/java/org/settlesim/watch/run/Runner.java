package org.settlesim.watch.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes the runs that are not saved yet, on the jobs of a {@link Sitting}. */
final class Runner {
    enum Origin {
        SAVED,
        NEW
    }

    private static final Duration POLL = Duration.ofSeconds(1);

    private final Simulator simulator;
    private final Store store;
    private final Budget budget;
    private final Messages messages;
    private final ExecutorService pool;
    private final SlowRuns slowRuns;
    private final Map<RunId, Future<Origin>> submitted = new HashMap<>();
    private final AtomicInteger firstFailed = new AtomicInteger(Integer.MAX_VALUE);
    private final long start = System.nanoTime();

    Runner(
            Simulator simulator,
            Store store,
            Budget budget,
            Messages messages,
            SlowRuns slowRuns,
            ExecutorService pool) {
        this.simulator = simulator;
        this.store = store;
        this.budget = budget;
        this.messages = messages;
        this.slowRuns = slowRuns;
        this.pool = pool;
    }

    /** Queues a run, unless that has been done. */
    void submit(RunId run) {
        if (!submitted.containsKey(run)) {
            submitted.put(run, pool.submit(() -> obtain(run)));
        }
    }

    /** Lets a run that has ended be submitted again. */
    void forget(RunId run) {
        submitted.keySet().remove(run);
    }

    /** Waits for a run, queued now if need be, until the study's time is spent. */
    Origin await(RunId run) throws IOException, InterruptedException, TimeoutException {
        submit(run);
        Future<Origin> result = Objects.requireNonNull(submitted.get(run));
        while (true) {
            Duration left = budget.maxTime().map(time -> time.minus(elapsed())).orElse(POLL);
            try {
                return result.get(Math.min(left.toMillis(), POLL.toMillis()), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (left.compareTo(POLL) < 0) {
                    throw e;
                }
                slowRuns.warnings().forEach(messages::notice);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof RunException failure) {
                    throw failure;
                } else if (e.getCause() instanceof IOException failure) {
                    throw failure;
                } else if (e.getCause() instanceof InterruptedException exiting) {
                    throw exiting;
                }
                throw new IllegalStateException(e);
            }
        }
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private Origin obtain(RunId run) throws IOException, InterruptedException {
        int replication = run.replication();
        if (replication > firstFailed.get()) {
            throw new InterruptedException("An earlier run failed.");
        }
        if (store.has(run.length(), replication)) {
            return Origin.SAVED;
        }
        Path attempt = store.begin(run.length(), replication);
        // By the file system's clock, which is coarser than ours.
        Instant began = Files.getLastModifiedTime(attempt).toInstant();
        ProcessBuilder process = simulator.prepare(run.length(), replication, attempt);
        SimulatorProcess child = new SimulatorProcess(process);
        slowRuns.started(run, attempt);
        Optional<String> problem = child.run(budget.timeout());
        if (problem.isEmpty()) {
            problem = missingExport(attempt);
        }
        slowRuns.ended(run, problem.isEmpty());
        if (problem.isPresent()) {
            firstFailed.accumulateAndGet(replication, Math::min);
            throw new RunException("Replication " + replication + " " + problem.get() + "\nThe command was: "
                    + String.join(" ", process.command()) + child.lastWords() + LeftFiles.logsIn(attempt, simulator)
                    + (process.directory() == null ? LeftFiles.logsChangedIn(Path.of(""), began) : "")
                    + "\nIts files are in " + attempt
                    + ". Finished replications are kept, and the same command goes on from them.");
        }
        store.finish(attempt, run.length(), replication);
        return Origin.NEW;
    }

    private Optional<String> missingExport(Path attempt) throws IOException {
        for (String name : simulator.exports()) {
            Path file = attempt.resolve(name);
            if (!Files.isRegularFile(file) || Files.size(file) == 0) {
                return Optional.of(
                        simulator.printsExport()
                                ? "printed nothing. If the simulator writes a file, pass it {output} as the name, or"
                                        + " name the file with --output."
                                : "wrote nothing to " + name + ". Make the simulator write to the path given as"
                                        + " {output}, or name the file that it does write with --output.");
            }
        }
        return Optional.empty();
    }
}

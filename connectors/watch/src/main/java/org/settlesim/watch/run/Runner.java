package org.settlesim.watch.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes the runs that are not saved yet, several at a time. Closing it ends those that are still going. */
final class Runner implements AutoCloseable {
    enum Origin {
        SAVED,
        NEW
    }

    private final Simulator simulator;
    private final Store store;
    private final Budget budget;
    private final ExecutorService pool;
    private final AtomicInteger firstFailed = new AtomicInteger(Integer.MAX_VALUE);

    Runner(Simulator simulator, Store store, Budget budget) {
        this.simulator = simulator;
        this.store = store;
        this.budget = budget;
        this.pool = Executors.newFixedThreadPool(budget.jobs());
    }

    Future<Origin> submit(BigDecimal length, int replication) {
        return pool.submit(() -> obtain(length, replication));
    }

    private Origin obtain(BigDecimal length, int replication) throws IOException, InterruptedException {
        if (replication > firstFailed.get()) {
            throw new InterruptedException("An earlier run failed.");
        }
        if (store.has(length, replication)) {
            return Origin.SAVED;
        }
        Path attempt = store.begin(length, replication);
        ProcessBuilder process = simulator.prepare(length, replication, attempt);
        SimulatorProcess child = new SimulatorProcess(process);
        Optional<String> problem = child.run(budget.timeout());
        if (problem.isEmpty()) {
            problem = missingExport(attempt);
        }
        if (problem.isPresent()) {
            firstFailed.accumulateAndGet(replication, Math::min);
            throw new RunException("Replication " + replication + " " + problem.get() + "\nThe command was: "
                    + String.join(" ", process.command()) + child.lastWords() + "\nIts files are in " + attempt
                    + ". Finished replications are kept, and the same command goes on from them.");
        }
        store.finish(attempt, length, replication);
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

    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

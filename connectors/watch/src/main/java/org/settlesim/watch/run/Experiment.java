package org.settlesim.watch.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Precision;
import org.settlesim.core.Results;
import org.settlesim.files.ExportException;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.watch.run.Plan.Ending;
import org.settlesim.watch.run.Plan.Runs;
import org.settlesim.watch.run.Plan.Step;
import org.settlesim.watch.run.Plan.Stop;

/** A whole study: lengthens the runs until every output is steady, then adds replications until each is precise. */
public final class Experiment {
    /** What to do with the runs that the same command made earlier. */
    public enum Saved {
        /** Goes on from them, and makes only the runs that are missing. */
        USE,
        /** Moves them to a folder of their own, and starts again. Nothing is deleted. */
        SET_ASIDE
    }

    private static final Precision DEFAULT_PRECISION = Precision.relative(0.05);

    private final Simulator simulator;
    private final Budget budget;
    private final Analyzer analyzer;
    private final ReadOptions reading;
    private final Consumer<String> progress;

    /** The precision is the analyzer's, or 5% if it has none. Progress comes as lines that are safe to print. */
    public Experiment(
            Simulator simulator, Budget budget, Analyzer analyzer, ReadOptions reading, Consumer<String> progress) {
        Objects.requireNonNull(simulator, "simulator");
        Objects.requireNonNull(budget, "budget");
        Objects.requireNonNull(analyzer, "analyzer");
        Objects.requireNonNull(reading, "reading");
        Objects.requireNonNull(progress, "progress");
        this.simulator = simulator;
        this.budget = budget;
        this.analyzer = analyzer.withPrecision(analyzer.precision().orElse(DEFAULT_PRECISION));
        this.reading = reading;
        this.progress = line -> progress.accept(RunException.printable(line));
    }

    /**
     * Runs the study, keeping its runs under a folder.
     *
     * @throws RunException if the simulator fails or misbehaves, or the folder cannot be used
     * @throws InterruptedException if the thread is interrupted or the program is exiting
     */
    public Outcome run(Path folder, Saved saved) throws InterruptedException {
        Objects.requireNonNull(folder, "folder");
        Objects.requireNonNull(saved, "saved");
        try (Store store = Store.open(folder, Path.of(""), simulator);
                Runner runner = new Runner(simulator, store, budget)) {
            if (saved == Saved.SET_ASIDE) {
                store.setAllAside();
            }
            progress.accept(
                    "Runs are kept in " + store.folder() + ". After Ctrl-C, the same command goes on from them.");
            return new Sitting(store, runner).run();
        } catch (IOException e) {
            throw new RunException(
                    "The runs cannot be kept in " + folder + " (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                            + "). Check the free space and the permissions, or give another --dir.");
        }
    }

    private final class Sitting {
        private final Store store;
        private final Runner runner;
        private final long start = System.nanoTime();
        private int reused;

        Sitting(Store store, Runner runner) {
            this.store = store;
            this.runner = runner;
        }

        Outcome run() throws IOException, InterruptedException {
            Plan plan = new Plan(budget);
            Results results = Results.of(List.of());
            Runs done = new Runs(budget.firstLength(), 0);
            ReplicationSet sample = new ReplicationSet(budget.firstLength());
            Step step = plan.first();
            while (step instanceof Runs next) {
                ReplicationSet before = sample;
                sample = next.length().compareTo(before.length()) == 0 ? before : new ReplicationSet(next.length());
                if (!fill(sample, next.count())) {
                    step = new Stop(
                            Ending.MAX_TIME,
                            "The time allowed is spent. The same command goes on from the finished replications.");
                    break;
                }
                sample.requireLongerThan(before);
                results = analyzer.analyze(sample.data().series())
                        .withSources(sample.data().sources());
                results.outputs().forEach(output -> progress.accept("  " + standing(output)));
                done = next;
                step = plan.after(done, results);
            }
            if (reused > 0) {
                progress.accept(reused + " saved runs were used. If the model has changed since, add --fresh.");
            }
            return new Outcome(results, done, (Stop) step, budget, simulator.takesLength(), store.folder());
        }

        /** Adds replications in their own order, whichever ends first, and returns whether the time sufficed. */
        private boolean fill(ReplicationSet sample, int count) throws IOException, InterruptedException {
            List<Future<Runner.Origin>> pending = new ArrayList<>();
            for (int replication = sample.count() + 1; replication <= count; replication++) {
                pending.add(runner.submit(sample.length(), replication));
            }
            String length = simulator.takesLength() ? " of length " + Budget.plain(sample.length()) : "";
            progress.accept("Replications " + (sample.count() + 1) + " to " + count + length + ":");
            for (Future<Runner.Origin> run : pending) {
                boolean isSaved;
                try {
                    isSaved = await(run) == Runner.Origin.SAVED;
                } catch (TimeoutException e) {
                    return false;
                }
                reused += isSaved ? 1 : 0;
                try {
                    sample.add(Exports.read(store.exportsOf(sample.length(), sample.count() + 1), reading));
                    if (sample.count() == count) {
                        sample.requireNoDuplicates();
                    }
                    if (!isSaved) {
                        progress.accept("  " + sample.count() + " of " + count + " done after "
                                + elapsed().toSeconds() + " s");
                    }
                } catch (ExportException | RunException e) {
                    throw withHint(e);
                }
            }
            return true;
        }

        private RunException withHint(RuntimeException problem) {
            return new RunException(problem.getMessage() + "\nAfter a change to the model, add --fresh.");
        }

        private Runner.Origin await(Future<Runner.Origin> run)
                throws IOException, InterruptedException, TimeoutException {
            try {
                return budget.maxTime().isEmpty()
                        ? run.get()
                        : run.get(budget.maxTime().get().minus(elapsed()).toMillis(), TimeUnit.MILLISECONDS);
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

        private Duration elapsed() {
            return Duration.ofNanos(System.nanoTime() - start);
        }
    }

    private static String standing(Analysis output) {
        return output.name() + ": "
                + (output.isSteady()
                        ? "steady. " + output.advice().orElseThrow().text()
                        : output.reason());
    }
}

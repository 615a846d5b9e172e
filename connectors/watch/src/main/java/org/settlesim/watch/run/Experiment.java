package org.settlesim.watch.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Precision;
import org.settlesim.core.Results;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.files.ReadOptions;
import org.settlesim.watch.run.Plan.Ending;
import org.settlesim.watch.run.Plan.Runs;
import org.settlesim.watch.run.Plan.Step;
import org.settlesim.watch.run.Plan.Stop;

/**
 * A whole study: lengthens the runs until every output is steady, then adds replications until each figure is precise.
 * Terminating runs keep their first length.
 */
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
    private final Messages messages;
    private final boolean allowsEarlyEnd;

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
        this.reading = reading.withAnalyzer(analyzer);
        this.messages = new Messages(progress, progress);
        this.allowsEarlyEnd = false;
    }

    private Experiment(Experiment other, Messages messages, boolean allowsEarlyEnd) {
        this.simulator = other.simulator;
        this.budget = other.budget;
        this.analyzer = other.analyzer;
        this.reading = other.reading;
        this.messages = messages;
        this.allowsEarlyEnd = allowsEarlyEnd;
    }

    /** Returns a copy that tells this listener, and not that of progress, about slow runs and the use of saved ones. */
    public Experiment withNotices(Consumer<String> notices) {
        Objects.requireNonNull(notices, "notices");
        return new Experiment(this, new Messages(messages.onProgress(), notices), allowsEarlyEnd);
    }

    /** Returns a copy that accepts runs which stop before their length. They may bias the mean. */
    public Experiment allowingEarlyEnd() {
        return new Experiment(this, messages, true);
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
                Runner runner =
                        new Runner(simulator, store, budget, messages, new SlowRuns(simulator, System::nanoTime))) {
            if (saved == Saved.SET_ASIDE) {
                store.setAllAside();
            }
            messages.progress(
                    "Runs are kept in " + store.folder() + ". After Ctrl-C, the same command goes on from them.");
            Replicator replicator = new Replicator(simulator, store, runner, reading, messages);
            try {
                return study(replicator, store.folder());
            } finally {
                if (replicator.reused() > 0) {
                    messages.notice(Wording.count(replicator.reused(), "saved run")
                            + (replicator.reused() == 1 ? " was" : " were")
                            + " used. If the model has changed since, add --fresh.");
                }
            }
        } catch (IOException e) {
            throw new RunException(
                    "The runs cannot be kept in " + folder + " (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                            + "). Check the free space and the permissions, or give another --dir.");
        }
    }

    private Outcome study(Replicator replicator, Path folder) throws IOException, InterruptedException {
        Plan plan = new Plan(budget);
        Results results = Results.of(List.of());
        Runs done = new Runs(budget.firstLength(), 0);
        ReplicationSet sample = new ReplicationSet(budget.firstLength());
        EarlyEnds ends = earlyEnds(sample.length());
        Step step = plan.first();
        try {
            while (step instanceof Runs next) {
                ReplicationSet before = sample;
                if (next.length().compareTo(before.length()) != 0) {
                    sample = new ReplicationSet(next.length());
                    ends = earlyEnds(next.length());
                }
                String length = simulator.takesLength() ? " of length " + Budget.plain(next.length()) : "";
                messages.progress("Replications " + (sample.count() + 1) + " to " + next.count() + length + ":");
                Results latest;
                do {
                    replicator.fill(sample, next.count());
                    sample.requireLongerThan(before);
                    latest = analyzer.analyze(sample.data().series())
                            .withSources(sample.data().sources());
                } while (needsFullRuns(next, latest) && !replicator.checkEnds(sample, ends));
                results = latest;
                results.outputs().forEach(output -> messages.progress("  " + standing(output)));
                done = next;
                step = plan.after(done, results);
            }
        } catch (TimeoutException e) {
            step = new Stop(
                    Ending.MAX_TIME,
                    "The time allowed is spent. The same command goes on from the finished replications.");
        }
        Stop stop = (Stop) step;
        if (allowsEarlyEnd) {
            stop = new Stop(stop.ending(), stop.reason() + " Whether the runs reached their length was not checked.");
        }
        return new Outcome(results, done, stop, budget, simulator.takesLength(), folder);
    }

    private EarlyEnds earlyEnds(BigDecimal length) {
        return new EarlyEnds(
                length,
                Optional.of(budget.maxLength()).filter(any -> simulator.takesLength() && !analyzer.isTerminating()));
    }

    /**
     * The check may cost a run, so it is spared where no interval is given and longer runs follow. A terminating run
     * that is given no length ends when its model says so.
     */
    private boolean needsFullRuns(Runs runs, Results results) {
        return !allowsEarlyEnd
                && (simulator.takesLength() || !analyzer.isTerminating())
                && (results.outputs().stream().anyMatch(Analysis::isSteady)
                        || runs.length().compareTo(budget.maxLength()) >= 0);
    }

    private static String standing(Analysis output) {
        return output.name() + ": "
                + (output.isSteady()
                        ? output.verdictLabel() + ". "
                                + output.advice().orElseThrow().text()
                        : output.reason());
    }
}

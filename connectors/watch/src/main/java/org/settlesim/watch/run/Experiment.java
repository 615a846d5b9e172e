package org.settlesim.watch.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Precision;
import org.settlesim.files.ReadOptions;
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
        try (Sitting sitting = sitting()) {
            ScenarioRuns runs = sitting.open("", simulator, folder, saved);
            sitting.announce(sitting.folderOf(runs));
            Stop stop = sitting.qualified(study(runs));
            return new Outcome(
                    runs.results(), runs.done(), stop, budget, simulator.takesLength(), sitting.folderOf(runs));
        } catch (IOException e) {
            throw Sitting.unusable(folder, e);
        }
    }

    Sitting sitting() {
        return new Sitting(new ScenarioRuns.Rules(budget, analyzer, allowsEarlyEnd), reading, messages);
    }

    private Stop study(ScenarioRuns runs) throws IOException, InterruptedException {
        Plan plan = new Plan(budget);
        Step step = plan.first();
        try {
            while (step instanceof Runs next) {
                String length = simulator.takesLength() ? " of length " + Budget.plain(next.length()) : "";
                messages.progress(
                        "Replications " + (runs.countAt(next.length()) + 1) + " to " + next.count() + length + ":");
                runs.reach(next, false);
                runs.results().outputs().forEach(output -> messages.progress("  " + standing(output)));
                step = plan.after(next, runs.results());
            }
        } catch (TimeoutException e) {
            return Sitting.OUT_OF_TIME;
        }
        return (Stop) step;
    }

    private static String standing(Analysis output) {
        return output.name() + ": "
                + (output.isSteady()
                        ? output.verdictLabel() + ". "
                                + output.advice().orElseThrow().text()
                        : output.reason());
    }
}

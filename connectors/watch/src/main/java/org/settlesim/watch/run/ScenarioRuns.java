package org.settlesim.watch.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Results;
import org.settlesim.core.Scenario;
import org.settlesim.core.Series;
import org.settlesim.files.Dataset;
import org.settlesim.watch.run.Plan.Runs;

/** The runs that one simulator has made at its latest length, checked and analysed. */
final class ScenarioRuns {
    /** What the scenarios of a study have in common. */
    record Rules(Budget budget, Analyzer analyzer, boolean allowsEarlyEnd) {}

    private final String name;
    private final Simulator simulator;
    private final Replicator replicator;
    private final Rules rules;
    private ReplicationSet sample;
    private EarlyEnds ends;
    private Runs done;
    private Optional<Dataset> checked = Optional.empty();
    private Optional<Results> results = Optional.empty();

    /** The name is empty in a study of one scenario. */
    ScenarioRuns(String name, Simulator simulator, Replicator replicator, Rules rules) {
        this.name = name;
        this.simulator = simulator;
        this.replicator = replicator;
        this.rules = rules;
        this.done = new Runs(rules.budget().firstLength(), 0);
        this.sample = new ReplicationSet(done.length());
        this.ends = earlyEnds(done.length());
    }

    String name() {
        return name;
    }

    /** Returns the runs that are finished and checked. */
    Runs done() {
        return done;
    }

    boolean takesLength() {
        return simulator.takesLength();
    }

    int reused() {
        return replicator.reused();
    }

    /** Returns how many runs of this length are at hand. */
    int countAt(BigDecimal length) {
        return done.length().compareTo(length) == 0 ? done.count() : 0;
    }

    /** Starts runs without waiting for them, so that the scenarios keep every job busy. */
    void queue(Runs runs) {
        replicator.queue(runs.length(), countAt(runs.length()) + 1, runs.count());
    }

    /** Makes the runs that are missing. Unless they are known to be steady, they are analysed to see if ends matter. */
    void reach(Runs runs, boolean knownSteady) throws IOException, InterruptedException, TimeoutException {
        if (countAt(runs.length()) >= runs.count()) {
            return;
        }
        ReplicationSet before = sample;
        if (runs.length().compareTo(before.length()) != 0) {
            sample = new ReplicationSet(runs.length());
            ends = earlyEnds(runs.length());
        }
        Optional<Results> latest;
        try {
            do {
                replicator.fill(sample, runs.count());
                sample.requireLongerThan(before);
                latest = knownSteady ? Optional.empty() : Optional.of(analysis(sample.data()));
            } while (needsFullRuns(runs, latest) && !replicator.checkEnds(sample, ends));
        } catch (RunException e) {
            throw name.isEmpty() ? e : new RunException("In scenario \"" + name + "\": " + e.getMessage());
        }
        done = runs;
        checked = Optional.of(sample.data());
        results = latest;
    }

    private Results analysis(Dataset data) {
        return rules.analyzer().analyze(data.series()).withSources(data.sources());
    }

    /** Returns the analysis of the finished runs; of no output if there are none. */
    Results results() {
        results = results.or(() -> checked.map(this::analysis));
        return results.orElseGet(() -> Results.of(List.of()));
    }

    Scenario scenario() {
        Dataset data = checked.orElseThrow();
        return Scenario.of(name, data.series()).withSources(data.sources());
    }

    /** Returns one output of one finished run, with every value. */
    Series outputOf(int replication, String output) {
        return replicator.everyValue(new RunId(done.length(), replication)).series().stream()
                .filter(series -> series.name().equals(output))
                .findFirst()
                .orElseThrow();
    }

    private EarlyEnds earlyEnds(BigDecimal length) {
        return new EarlyEnds(
                length,
                Optional.of(rules.budget().maxLength())
                        .filter(any ->
                                simulator.takesLength() && !rules.analyzer().isTerminating()));
    }

    /**
     * The check may cost a run, so it is spared where no interval is given and longer runs follow. A terminating run
     * that is given no length ends when its model says so.
     */
    private boolean needsFullRuns(Runs runs, Optional<Results> latest) {
        return !rules.allowsEarlyEnd()
                && (simulator.takesLength() || !rules.analyzer().isTerminating())
                && (latest.map(known -> known.outputs().stream().anyMatch(Analysis::isSteady))
                                .orElse(true)
                        || runs.length().compareTo(rules.budget().maxLength()) >= 0);
    }
}

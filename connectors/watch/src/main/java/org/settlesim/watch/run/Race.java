package org.settlesim.watch.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.settlesim.core.Analyzer;
import org.settlesim.core.ReplicationResult;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.selection.KimNelson;
import org.settlesim.watch.run.Plan.Runs;

/** Adds one run at a time to the scenarios that may still be the best, until one is left. */
final class Race {
    private final List<ScenarioRuns> entrants;
    private final String output;
    private final Analyzer cutting;
    private final Goal goal;
    private final Rules rules;
    private List<ScenarioRuns> survivors;

    /** @param cutting deletes the same from every run, so that the runs' means are independent and alike */
    Race(List<ScenarioRuns> entrants, String output, Analyzer cutting, Goal goal, Rules rules) {
        this.entrants = entrants;
        this.output = output;
        this.cutting = cutting;
        this.goal = goal;
        this.rules = rules;
        this.survivors = entrants;
    }

    List<ScenarioRuns> survivors() {
        return survivors;
    }

    /** Goes on from runs that every entrant has. Returns nothing if the replications allowed do not decide it. */
    Optional<ScenarioRuns> run(Runs first) throws IOException, InterruptedException, TimeoutException {
        Budget budget = rules.budget();
        double[][] means = new double[entrants.size()][first.count()];
        for (int i = 0; i < means.length; i++) {
            for (int r = 0; r < first.count(); r++) {
                means[i][r] = score(entrants.get(i), r + 1);
            }
        }
        KimNelson selection = new KimNelson(means, goal.indifference(), cutting.confidence());
        while (drop(selection) > 1 && selection.replications() < budget.maxReplications()) {
            int next = selection.replications() + 1;
            // Spare jobs work ahead. The decisions take the runs in order, and so do not depend on it.
            int ahead = Math.min(budget.maxReplications(), next + (budget.jobs() - 1) / survivors.size());
            for (int count = next; count <= ahead; count++) {
                Runs runs = new Runs(first.length(), count);
                survivors.forEach(one -> one.queue(runs));
            }
            double[] scores = new double[survivors.size()];
            for (int i = 0; i < scores.length; i++) {
                survivors.get(i).reach(new Runs(first.length(), next), true);
                scores[i] = score(survivors.get(i), next);
            }
            selection.add(scores);
        }
        return survivors.size() == 1 ? Optional.of(survivors.get(0)) : Optional.empty();
    }

    /** Returns how many are left. */
    private int drop(KimNelson selection) {
        List<ScenarioRuns> left =
                selection.survivors().stream().map(entrants::get).toList();
        survivors.stream()
                .filter(one -> !left.contains(one))
                .forEach(one -> rules.progress(Notes.of("scenario-dropped", one.name(), selection.replications())));
        survivors = left;
        return left.size();
    }

    private double score(ScenarioRuns scenario, int replication) {
        double mean = cutting.analyze(scenario.outputOf(replication, output)).perReplication().stream()
                .mapToDouble(ReplicationResult::mean)
                .average()
                .orElseThrow();
        return goal.best() == Goal.Best.HIGHEST ? mean : -mean;
    }
}

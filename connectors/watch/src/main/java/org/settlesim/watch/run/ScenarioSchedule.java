package org.settlesim.watch.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Comparison;
import org.settlesim.core.Results;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.Units;
import org.settlesim.report.internal.answer.Answer;
import org.settlesim.request.internal.Data;
import org.settlesim.watch.run.Plan.Ending;
import org.settlesim.watch.run.Plan.Runs;
import org.settlesim.watch.run.Plan.Step;
import org.settlesim.watch.run.Plan.Stop;

/**
 * The course of a study of several scenarios: one length at which they settle, then replications until the differences
 * are precise or the best is known. Like a {@link Plan}, it depends on the results alone.
 */
final class ScenarioSchedule {
    /** Fewer would let a lucky spread end the study too soon. It is also the first stage of a race. */
    private static final int FEWEST_RUNS = 10;

    /** Among many scenarios, one fails a check by chance at any length. So all are lengthened for that only so often. */
    private static final int MOST_SETBACKS = 3;

    /** The share of a run beyond which the common cut falls short of the warm-up. */
    private static final double MOST_WARMUP = 0.5;

    private final List<ScenarioRuns> all;
    private final String baseline;
    private final Optional<Goal> goal;
    private final Budget budget;
    private final Analyzer analyzer;
    private final Rules rules;
    private final LengthSearch search;
    private final Set<ScenarioRuns> doubted = new HashSet<>();
    private String firstOutput = "";
    private int setbacks;
    private boolean madeRoom;
    private Optional<String> best = Optional.empty();

    ScenarioSchedule(List<ScenarioRuns> all, String baseline, Optional<Goal> goal, Rules rules) {
        this.all = all;
        this.baseline = baseline;
        this.goal = goal;
        this.budget = rules.budget();
        this.analyzer = rules.analyzer();
        this.rules = rules;
        this.search = new LengthSearch(rules, this::judged);
    }

    Optional<String> best() {
        return best;
    }

    /** Returns the scenarios that have not been given up. */
    List<ScenarioRuns> active() {
        return all.stream().filter(one -> !search.abandoned().contains(one)).toList();
    }

    Stop run() throws IOException, InterruptedException, TimeoutException {
        reach(new Plan(budget).first());
        // Scenarios that cannot be compared are refused before more is spent on them.
        firstOutput = compare(all).outputs().get(0).name();
        Step step = settle(all);
        while (step instanceof Runs next) {
            reach(next);
            List<ScenarioRuns> unsteady =
                    active().stream().filter(one -> !judged(one).allSteady()).toList();
            doubted.retainAll(unsteady);
            if (!unsteady.isEmpty()) {
                step = reconsider(next, unsteady);
            } else if (goal.isPresent()) {
                Optional<Runs> longer = roomForWarmup(next);
                step = longer.isPresent() ? longer.get() : race(next, goal.get());
            } else {
                step = new DifferencePlan(budget, analyzer.precision().orElseThrow(), analyzer.isTerminating())
                        .after(next, compare(active()));
            }
        }
        return (Stop) step;
    }

    /** A race is decided on the first output alone. */
    private Results judged(ScenarioRuns scenario) {
        if (goal.isEmpty()) {
            return scenario.results();
        }
        List<Analysis> first = scenario.results().outputs().stream()
                .filter(output -> output.name().equals(firstOutput))
                .toList();
        if (first.isEmpty()) {
            throw new RunException(Notes.of("no-output-to-rank", scenario.name(), firstOutput));
        }
        return Results.of(first);
    }

    private void reach(Runs runs) throws IOException, InterruptedException, TimeoutException {
        rules.progress(Notes.of(
                "running-scenarios", active().size(), runs.count(), all.get(0).takesLength(), runs.length()));
        active().forEach(one -> one.queue(runs));
        for (ScenarioRuns one : active()) {
            one.reach(runs, false);
        }
    }

    /** A second look with more runs is cheaper than longer runs for all. */
    private Step reconsider(Runs done, List<ScenarioRuns> unsteady)
            throws IOException, InterruptedException, TimeoutException {
        boolean confirmed = unsteady.stream().anyMatch(doubted::contains);
        if (!confirmed && done.count() < budget.maxReplications()) {
            doubted.addAll(unsteady);
            return new Runs(done.length(), Math.min(2 * done.count(), budget.maxReplications()));
        }
        return setBack(unsteady);
    }

    private Step setBack(List<ScenarioRuns> unsteady) throws IOException, InterruptedException, TimeoutException {
        doubted.clear();
        if (++setbacks > MOST_SETBACKS) {
            unsteady.forEach(search::abandon);
            return settle(List.of());
        }
        return settle(unsteady);
    }

    /** Returns the runs for all that follow once these have settled or been given up. */
    private Step settle(List<ScenarioRuns> scenarios) throws IOException, InterruptedException, TimeoutException {
        Optional<Stop> stop = search.settle(scenarios);
        if (stop.isPresent()) {
            return stop.get();
        }
        if (active().size() < (goal.isPresent() ? 1 : 2)) {
            return new Stop(Ending.MAX_LENGTH, Notes.of("too-few-settled"));
        }
        BigDecimal length = active().stream()
                .map(one -> one.done().length())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        int have = active().stream().mapToInt(one -> one.countAt(length)).min().orElseThrow();
        return new Runs(length, Math.max(have, Math.min(FEWEST_RUNS, budget.maxReplications())));
    }

    /** A race may take many runs, which shrink the noise but not what a cut that had too little room leaves of the bias. */
    private Optional<Runs> roomForWarmup(Runs done) {
        List<Analysis> outputs =
                active().stream().flatMap(one -> judged(one).outputs().stream()).toList();
        Plan plan = new Plan(budget);
        double share = outputs.stream()
                .mapToDouble(output ->
                        output.recommendedWarmup().map(Units::position).orElse(0.0)
                                / Math.max(
                                        Double.MIN_NORMAL,
                                        Units.position(output.series().length())))
                .max()
                .orElse(0);
        if (madeRoom || share <= MOST_WARMUP || done.length().compareTo(budget.maxLength()) >= 0) {
            return plan.toConfirm(done, outputs).map(this::firstStage);
        }
        madeRoom = true;
        return Optional.of(firstStage(plan.longer(done, 2 * share / MOST_WARMUP)));
    }

    private Runs firstStage(Runs longer) {
        return new Runs(longer.length(), Math.min(FEWEST_RUNS, budget.maxReplications()));
    }

    private Step race(Runs first, Goal wanted) throws IOException, InterruptedException, TimeoutException {
        Race race = new Race(active(), firstOutput, cutting(), wanted, rules);
        Optional<ScenarioRuns> winner = race.run(first);
        boolean lowest = wanted.best() == Goal.Best.LOWEST;
        if (winner.isEmpty()) {
            return new Stop(
                    Ending.MAX_REPLICATIONS,
                    Notes.of(
                            "race-undecided",
                            budget.maxReplications(),
                            lowest,
                            race.survivors().stream().map(ScenarioRuns::name).toList()));
        }
        if (!judged(winner.get()).allSteady()) {
            return setBack(List.of(winner.get()));
        }
        Optional<Runs> longer = roomForWarmup(first);
        if (longer.isPresent()) {
            return longer.get();
        }
        best = winner.map(ScenarioRuns::name);
        return new Stop(
                Ending.BEST,
                Notes.of(
                        "race-won",
                        best.orElseThrow(),
                        lowest,
                        firstOutput,
                        active().size() < all.size(),
                        BigDecimal.valueOf(wanted.indifference()),
                        Digits.percent(analyzer.confidence())));
    }

    /** Returns an analyzer that makes the common cut of the first output in any run. */
    private Analyzer cutting() {
        Analyzer plain = Analyzer.defaults().withConfidence(analyzer.confidence());
        if (analyzer.isTerminating()) {
            return plain.asTerminating();
        }
        List<Analysis> analyses = active().size() < 2
                ? judged(active().get(0)).outputs()
                : compare(active()).results().outputs();
        return plain.withWarmup(analyses.stream()
                .filter(one -> one.name().equals(firstOutput))
                .mapToDouble(one -> Math.max(0, Units.position(one.warmup())))
                .max()
                .orElseThrow());
    }

    private Comparison compare(List<ScenarioRuns> scenarios) {
        return answer(scenarios).comparison().orElseThrow();
    }

    /** Compares with the baseline, or with the first of them if it is not among them. */
    Answer answer(List<ScenarioRuns> scenarios) {
        return rules.request()
                .withBaseline(scenarios.stream()
                        .map(ScenarioRuns::name)
                        .filter(baseline::equals)
                        .findFirst())
                .answer(Data.ofScenarios(
                        scenarios.stream().map(ScenarioRuns::scenario).toList()));
    }
}

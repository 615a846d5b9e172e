package org.settlesim.watch.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.settlesim.core.Comparison;
import org.settlesim.core.Precision;
import org.settlesim.core.Results;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.watch.run.Plan.Runs;
import org.settlesim.watch.run.Plan.Stop;

/**
 * A study of several scenarios on shared seeds, until their differences are precise or the best is known. Each keeps its
 * runs where an {@link Experiment} of its own would, so either goes on from the other's. Immutable.
 */
public final class ScenarioStudy {
    private final Experiment settings;
    private final Map<String, Simulator> simulators;
    private final String baseline;
    private final Optional<Goal> goal;

    private ScenarioStudy(
            Experiment settings, Map<String, Simulator> simulators, String baseline, Optional<Goal> goal) {
        this.settings = settings;
        this.simulators = new LinkedHashMap<>(simulators);
        this.baseline = baseline;
        this.goal = goal;
    }

    /**
     * Returns the study of these simulators, with the first as the baseline.
     *
     * @param settings gives the budget, the analysis and the listeners; its own simulator is not run
     * @param simulators each scenario's under its name, as {@link Grid#simulators} gives them
     * @throws RunException if there are fewer than two
     */
    public static ScenarioStudy of(Experiment settings, Map<String, Simulator> simulators) {
        Objects.requireNonNull(settings, "settings");
        Objects.requireNonNull(simulators, "simulators");
        if (simulators.size() < 2) {
            throw new RunException(
                    "--vary: a comparison needs two or more scenarios. List the values, as in servers=2,3,4.");
        }
        return new ScenarioStudy(
                settings, simulators, simulators.keySet().iterator().next(), Optional.empty());
    }

    /** Returns a copy that takes differences from this scenario; throws {@link RunException} if there is none such. */
    public ScenarioStudy withBaseline(String name) {
        Objects.requireNonNull(name, "name");
        if (!simulators.containsKey(name)) {
            throw new RunException("--baseline: there is no scenario \"" + name + "\". They are "
                    + Wording.quoted(List.copyOf(simulators.keySet())) + ".");
        }
        return new ScenarioStudy(settings, simulators, name, goal);
    }

    /** Returns a copy that drops losers as it goes, and runs only until the best is known. */
    public ScenarioStudy seeking(Goal wanted) {
        Objects.requireNonNull(wanted, "wanted");
        return new ScenarioStudy(settings, simulators, baseline, Optional.of(wanted));
    }

    /**
     * Runs the study, keeping its runs under a folder.
     *
     * @throws RunException if a simulator fails or misbehaves, or the folder cannot be used
     * @throws InterruptedException if the thread is interrupted or the program is exiting
     */
    public ScenarioOutcome run(Path folder, Experiment.Saved saved) throws InterruptedException {
        Objects.requireNonNull(folder, "folder");
        Objects.requireNonNull(saved, "saved");
        try (Sitting sitting = settings.sitting()) {
            List<ScenarioRuns> all = new ArrayList<>();
            for (Map.Entry<String, Simulator> scenario : simulators.entrySet()) {
                all.add(sitting.open(scenario.getKey(), scenario.getValue(), folder, saved));
            }
            sitting.announce(folder);
            ScenarioSchedule schedule = new ScenarioSchedule(all, baseline, goal, sitting.rules(), sitting.messages());
            Stop stop;
            try {
                stop = schedule.run();
            } catch (TimeoutException e) {
                stop = Sitting.OUT_OF_TIME;
            }
            return outcome(sitting, all, schedule, sitting.qualified(stop), folder);
        } catch (IOException e) {
            throw Sitting.unusable(folder, e);
        }
    }

    private ScenarioOutcome outcome(
            Sitting sitting, List<ScenarioRuns> all, ScenarioSchedule schedule, Stop stop, Path folder) {
        Optional<Comparison> comparison =
                all.stream().allMatch(one -> one.done().count() > 0)
                        ? Optional.of(schedule.compare(all))
                        : Optional.empty();
        Runs most = (schedule.active().isEmpty() ? all : schedule.active())
                .stream()
                        .map(ScenarioRuns::done)
                        .max(Comparator.comparing(Runs::length).thenComparing(Runs::count))
                        .orElseThrow();
        boolean hasLength = all.get(0).takesLength();
        List<ScenarioOutcome.Spent> spent = all.stream()
                .map(one -> new ScenarioOutcome.Spent(
                        one.name(), one.done(), sitting.folderOf(one).toString()))
                .toList();
        return new ScenarioOutcome(
                comparison,
                schedule.best(),
                new Outcome(Results.of(List.of()), most, stop, sitting.rules().budget(), hasLength, folder),
                spent,
                goal.map(wanted -> Precision.absolute(wanted.indifference()))
                        .orElse(sitting.rules().analyzer().precision().orElseThrow()));
    }
}

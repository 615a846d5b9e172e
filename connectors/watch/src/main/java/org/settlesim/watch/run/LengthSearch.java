package org.settlesim.watch.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.settlesim.core.Analysis;
import org.settlesim.core.Results;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.watch.run.Plan.Ending;
import org.settlesim.watch.run.Plan.Runs;
import org.settlesim.watch.run.Plan.Stop;

/**
 * Finds a length at which the scenarios settle. Only those that have not settled are run for longer, so one that never
 * does costs the others nothing.
 */
final class LengthSearch {
    /** An overloaded queue's mean grows as the length; that of a queue at its very limit, as the square root. */
    private static final double OVERLOADED_POWER = 0.75;

    private static final int OVERLOADED_STEPS = 2;

    /** A model that fills slowly also grows so, and gets this many times the length at which another has settled. */
    private static final double PATIENCE = 30;

    private final Plan plan;
    private final Rules rules;
    private final Function<ScenarioRuns, Results> judged;
    private final List<ScenarioRuns> abandoned = new ArrayList<>();
    private final Map<ScenarioRuns, Integer> growths = new HashMap<>();
    private Optional<BigDecimal> settledAt = Optional.empty();

    /** @param judged the outputs of a scenario that have to settle */
    LengthSearch(Rules rules, Function<ScenarioRuns, Results> judged) {
        this.plan = new Plan(rules.budget());
        this.rules = rules;
        this.judged = judged;
    }

    /** Returns the scenarios that were given up. */
    List<ScenarioRuns> abandoned() {
        return abandoned;
    }

    /** Lengthens each scenario from its runs so far until it settles or is given up. Returns why not to go on, if so. */
    Optional<Stop> settle(List<ScenarioRuns> scenarios) throws IOException, InterruptedException, TimeoutException {
        List<ScenarioRuns> open = scenarios;
        while (!open.isEmpty()) {
            Map<ScenarioRuns, Runs> longer = new LinkedHashMap<>();
            open.stream()
                    .filter(one -> settledAt.isEmpty() && judged.apply(one).allSteady())
                    .findFirst()
                    .ifPresent(one -> settledAt = Optional.of(one.done().length()));
            for (ScenarioRuns one : open) {
                if (judged.apply(one).allSteady()) {
                    continue;
                }
                Plan.Step step = plan.after(one.done(), judged.apply(one));
                if (step instanceof Stop stop && stop.ending() == Ending.UNSUITABLE) {
                    return Optional.of(
                            new Stop(stop.ending(), Notes.of("stopped-in-scenario", one.name(), stop.reason())));
                }
                if (step instanceof Runs next && !isOverloaded(one)) {
                    longer.put(one, next);
                } else {
                    abandon(one);
                }
            }
            longer.forEach(ScenarioRuns::queue);
            for (Map.Entry<ScenarioRuns, Runs> next : longer.entrySet()) {
                lengthen(next.getKey(), next.getValue());
            }
            open = List.copyOf(longer.keySet());
        }
        return Optional.empty();
    }

    void abandon(ScenarioRuns scenario) {
        abandoned.add(scenario);
        rules.progress(Notes.of("scenario-abandoned", scenario.name()));
    }

    private void lengthen(ScenarioRuns scenario, Runs next) throws IOException, InterruptedException, TimeoutException {
        rules.progress(Notes.of("scenario-lengthened", scenario.name(), next.length()));
        List<Analysis> before = judged.apply(scenario).outputs();
        double growth =
                Math.pow(next.length().doubleValue() / scenario.done().length().doubleValue(), OVERLOADED_POWER);
        scenario.reach(next, false);
        boolean grew = judged.apply(scenario).outputs().stream()
                .anyMatch(now -> !now.isSteady()
                        && before.stream()
                                .anyMatch(then -> then.name().equals(now.name())
                                        && Math.abs(now.rawMean()) > growth * Math.abs(then.rawMean())));
        growths.put(scenario, grew ? growths.getOrDefault(scenario, 0) + 1 : 0);
    }

    private boolean isOverloaded(ScenarioRuns scenario) {
        return growths.getOrDefault(scenario, 0) >= OVERLOADED_STEPS
                && settledAt.isPresent()
                && scenario.done().length().doubleValue()
                        >= PATIENCE * settledAt.get().doubleValue();
    }
}

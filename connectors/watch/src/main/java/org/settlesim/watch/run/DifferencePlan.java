package org.settlesim.watch.run;

import java.util.List;
import java.util.Optional;
import org.settlesim.core.Comparison;
import org.settlesim.core.Difference;
import org.settlesim.core.Estimate;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Precision;
import org.settlesim.core.Ranking;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.watch.run.Plan.Ending;
import org.settlesim.watch.run.Plan.Runs;
import org.settlesim.watch.run.Plan.Step;
import org.settlesim.watch.run.Plan.Stop;

/**
 * Decides what steady scenarios run next, until every difference is precise. A relative precision is a share of the
 * larger of the two figures: a share of the difference itself is out of reach for scenarios that hardly differ.
 */
final class DifferencePlan {
    /** After this many runs, a figure that has no interval or cannot be told from zero is given up. */
    private static final int RUNS_TO_TRY = 40;

    private final Budget budget;
    private final Precision target;
    private final boolean terminating;

    DifferencePlan(Budget budget, Precision target, boolean terminating) {
        this.budget = budget;
        this.target = target;
        this.terminating = terminating;
    }

    Step after(Runs done, Comparison comparison) {
        int have = done.count();
        double wanted = 0;
        Optional<Note> furthest = Optional.empty();
        for (OutputComparison output : comparison.outputs()) {
            for (Ranking ranking : output.rankings()) {
                for (Difference difference : ranking.differences()) {
                    List<Estimate> sides = List.of(difference.scenario(), difference.baseline()).stream()
                            .map(name -> output.analyses()
                                    .get(output.scenarios().indexOf(name))
                                    .estimate(ranking.statistic()))
                            .toList();
                    Note subject =
                            Notes.of("difference-made", difference.scenario(), ranking.statistic(), output.name());
                    double needed = needed(have, difference, sides);
                    if (Double.isNaN(needed) && have >= Math.min(RUNS_TO_TRY, budget.maxReplications())) {
                        return hopeless(subject, difference);
                    }
                    needed = Double.isNaN(needed) ? 2.0 * have : needed;
                    furthest = needed > wanted ? Optional.of(subject) : furthest;
                    wanted = Math.max(wanted, needed);
                }
            }
        }
        if (wanted <= have) {
            return new Plan(budget)
                    .finish(
                            done,
                            comparison.results(),
                            Notes.of("differences-precise", comparison.baseline(), target, target.isRelative()));
        }
        if (have >= budget.maxReplications()) {
            return new Stop(
                    Ending.MAX_REPLICATIONS, Notes.of("difference-needs-more", furthest.orElseThrow(), have, target));
        }
        return new Plan(budget).more(done, Math.max(wanted, 1.1 * have), terminating);
    }

    /** Returns the runs that the difference needs, or NaN if there is no telling. */
    private double needed(int have, Difference difference, List<Estimate> sides) {
        if (difference.interval().isEmpty()) {
            return Double.NaN;
        }
        double size =
                sides.stream().mapToDouble(side -> Math.abs(side.value())).max().orElseThrow();
        double allowed = target.amount() * (target.isRelative() ? size : 1);
        double halfWidth = difference.interval().get().halfWidth();
        if (halfWidth <= allowed) {
            return 0;
        }
        boolean nearZero = size == 0
                || sides.stream().allMatch(side -> side.interval().orElseThrow().contains(0));
        return target.isRelative() && nearZero ? Double.NaN : have * Math.pow(halfWidth / allowed, 2);
    }

    private Stop hopeless(Note subject, Difference difference) {
        return difference
                .codedReason()
                .map(reason -> new Stop(Ending.OUT_OF_REACH, Notes.of("difference-out-of-reach", subject, reason)))
                .orElseGet(() -> new Stop(Ending.MEAN_NEAR_ZERO, Notes.of("difference-near-zero", subject, target)));
    }
}

package org.settlesim.report.internal.answer;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.settlesim.core.Analysis;
import org.settlesim.core.ReplicationResult;
import org.settlesim.core.RunPlan;
import org.settlesim.core.Span;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.Units;

/** A paragraph for a study's report: the warm-up, how it was chosen, the run length and the replications. */
final class WriteUp {
    /** True of a given warm-up too, which stands only if it is no shorter than Settle's own. */
    private static final String COVERS =
            "covers the initial transient and at least twice the correlation time of each steady output, as estimated with Settle";

    private WriteUp() {}

    /** Describes these runs if they are precise enough, and otherwise the planned ones; nothing without a firm plan. */
    static Optional<String> of(ModelSummary answer, Units units) {
        return answer.plan()
                .filter(plan -> answer.withShortRuns.isEmpty())
                .map(plan -> answer.isPrecise() ? ofTheseRuns(answer, plan, units) : ofPlan(answer, plan, units));
    }

    private static String ofPlan(ModelSummary answer, RunPlan plan, Units units) {
        String pilot = "a pilot of " + runs(answer.planned, units);
        String warmup = Units.isZero(plan.warmup())
                ? ", with no warm-up, because Settle found neither an initial transient nor autocorrelation in " + pilot
                        + "."
                : ", including a warm-up of " + units.length(plan.warmup())
                        + " whose results were discarded. The warm-up " + COVERS + " from " + pilot + ".";
        return "The model was run for " + plan.replications() + " independent replications of "
                + units.length(plan.length()) + " each" + warmup
                + " The run length and the number of replications were chosen to give " + level(answer)
                + " confidence intervals within "
                + answer.target() + " for " + ModelSummary.names(answer.planned) + ".";
    }

    private static String ofTheseRuns(ModelSummary answer, RunPlan plan, Units units) {
        Span cut = answer.longestCut();
        String settle = "Settle (method " + answer.planned.get(0).method() + ")";
        String deleted = Units.isZero(cut)
                ? settle + " found no initial transient that biases the means, so nothing was discarded."
                : "Up to " + units.length(cut) + " at the start of each run was left out, and " + settle
                        + " found no initial bias in the rest.";
        String further = Units.isZero(plan.warmup())
                ? ""
                : " For further runs a warm-up of " + units.length(plan.warmup()) + " " + COVERS + ".";
        return "The results rest on " + runs(answer.planned, units) + ". " + deleted + " The " + level(answer)
                + " confidence intervals allow for autocorrelation, and are within " + answer.target() + " for "
                + ModelSummary.names(answer.planned) + "." + further;
    }

    private static String level(ModelSummary answer) {
        return Digits.percent(answer.planned.get(0).interval().orElseThrow().level());
    }

    private static String runs(List<Analysis> outputs, Units units) {
        int count = outputs.stream().mapToInt(Analysis::replications).max().orElseThrow();
        Span length = outputs.stream()
                .map(output -> output.series().length())
                .reduce(Span::max)
                .orElseThrow();
        return (count == 1 ? "one run" : count + " replications")
                + (outputs.stream().anyMatch(WriteUp::differInLength) ? " of up to " : " of ")
                + units.length(length);
    }

    private static boolean differInLength(Analysis output) {
        LongSummaryStatistics sizes = output.perReplication().stream()
                .mapToLong(ReplicationResult::observations)
                .summaryStatistics();
        return (double) sizes.getMin() < 0.8 * (double) sizes.getMax();
    }
}

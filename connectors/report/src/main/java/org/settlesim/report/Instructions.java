package org.settlesim.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.settlesim.core.Results;
import org.settlesim.core.Source;
import org.settlesim.core.Source.Tool;
import org.settlesim.core.Span;
import org.settlesim.report.internal.Units;

/** Where the warm-up and the run length go in the simulator that wrote the data. */
final class Instructions {
    private final Results results;
    private final ModelSummary answer;
    private final Units units;
    private final Tool tool;
    private final Fields fields;

    Instructions(Results results, ModelSummary answer, Units units) {
        this.results = results;
        this.answer = answer;
        this.units = units;
        Set<Tool> tools = new LinkedHashSet<>();
        for (Source source : results.sources()) {
            tools.add(source.tool());
        }
        tools.remove(Tool.UNKNOWN);
        this.tool = tools.size() == 1 ? tools.iterator().next() : Tool.UNKNOWN;
        this.fields = fieldsOf(tool);
    }

    /** Whether a simulator's run length counts the warm-up. */
    private enum Length {
        INCLUDES_WARMUP,
        FOLLOWS_WARMUP,
        UNKNOWN
    }

    private static final class Fields {
        final String tool;
        final String warmup;
        final String length;
        final Length counting;

        Fields(String tool, String warmup, String length, Length counting) {
            this.tool = tool;
            this.warmup = warmup;
            this.length = length;
            this.counting = counting;
        }
    }

    private static Fields fieldsOf(Tool tool) {
        switch (tool) {
            case ARENA:
                return new Fields(
                        "Arena",
                        "Run Setup > Replication Parameters > Warm-up Period",
                        "Replication Length",
                        Length.INCLUDES_WARMUP);
            case SIMUL8:
                return new Fields(
                        "SIMUL8", "the clock's Warm Up Period", "Results Collection Period", Length.FOLLOWS_WARMUP);
            case ANYLOGIC:
                return new Fields(
                        "AnyLogic",
                        "the time of a one-off Event that resets your statistics",
                        "the experiment's Stop time",
                        Length.INCLUDES_WARMUP);
            case PROMODEL:
                return new Fields("ProModel", "Simulation > Options > Warm-up Time", "Run Time", Length.UNKNOWN);
            case JAAMSIM:
                return new Fields(
                        "JaamSim", "Simulation > InitializationDuration", "RunDuration", Length.FOLLOWS_WARMUP);
            default:
                return new Fields("your simulator", "the warm-up period", "the run length", Length.UNKNOWN);
        }
    }

    String heading() {
        return "What to do in " + fields.tool;
    }

    /** Returns the steps in order; none where the data cannot support any. */
    List<String> steps() {
        Optional<Span> warmup = results.warmup();
        if (answer.isProvisional()) {
            return towardsSettling(warmup);
        }
        return warmup.isPresent() ? withWarmup(warmup.get()) : List.of();
    }

    private List<String> towardsSettling(Optional<Span> warmup) {
        List<String> steps = new ArrayList<>();
        for (Span length : answer.nextRuns()) {
            steps.add("For the next run, " + lengthStep(length, 0));
        }
        // Some simulators record nothing during their own warm-up, which would hide it from the next analysis.
        steps.add("Leave the warm-up at 0 for now, so that the run records how it starts.");
        steps.add("Analyse that run. If it does not settle either, look for an overloaded resource.");
        if (warmup.isPresent() && warmup.get().time().orElse(0) > 0) {
            steps.add("If only the steady outputs matter, just set " + warmupSetting(warmup.get()));
        }
        return steps;
    }

    private List<String> withWarmup(Span warmup) {
        List<String> steps = new ArrayList<>();
        List<Span> nextRuns = answer.nextRuns();
        if (Units.isZero(warmup)) {
            steps.add("Add no warm-up. If the model already had one when these data were recorded, keep it.");
        } else if (warmup.time().isEmpty()) {
            steps.add("Delete the first " + units.length(warmup) + " of each replication.");
            steps.add("For a time to type in as the warm-up, record the clock beside each value and analyse again.");
        } else {
            steps.add("Set " + warmupSetting(warmup));
            if (tool == Tool.ARENA && !units.isNamed()) {
                steps.add("The number is in Base Time Units, so choose the same Time Units beside it.");
            }
            if (nextRuns.isEmpty()) {
                steps.add(lengthReminder());
            }
        }
        for (Span length : nextRuns) {
            steps.add("For a narrower interval, "
                    + lengthStep(length, Math.max(0, warmup.time().orElse(0))));
        }
        return steps;
    }

    private String warmupSetting(Span warmup) {
        return fields.warmup + " to " + units.length(warmup) + ".";
    }

    private String lengthReminder() {
        switch (fields.counting) {
            case INCLUDES_WARMUP:
                return "Keep " + fields.length + " well above that: it includes the warm-up.";
            case FOLLOWS_WARMUP:
                return "The warm-up comes on top of " + fields.length + ", so the whole run gets longer.";
            default:
                return "If " + fields.length + " includes the warm-up, keep it well above that.";
        }
    }

    private String lengthStep(Span length, double warmup) {
        if (length.time().isEmpty()) {
            return "make each replication long enough to record " + units.length(length) + ".";
        }
        double whole = length.time().getAsDouble();
        boolean subtract = fields.counting == Length.FOLLOWS_WARMUP && whole > warmup;
        return "set " + fields.length + " to at least " + units.time(subtract ? whole - warmup : whole) + ".";
    }
}

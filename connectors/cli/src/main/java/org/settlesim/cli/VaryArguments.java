package org.settlesim.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.settlesim.watch.run.Experiment;
import org.settlesim.watch.run.Goal;
import org.settlesim.watch.run.Grid;
import org.settlesim.watch.run.ScenarioStudy;
import org.settlesim.watch.run.Simulator;
import picocli.CommandLine.Option;

/** The options that make {@code settle run} a study of several scenarios. */
final class VaryArguments {
    @Option(
            names = "--vary",
            paramLabel = "NAME=A,B,C",
            description = "Compare a scenario for each value of {NAME}. May be repeated, for every combination.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--baseline", paramLabel = "NAME", description = "The scenario to compare with, such as servers=3.")
    private @Nullable String baseline;

    @Option(
            names = "--best",
            paramLabel = "WHICH",
            description = "lowest or highest: run only until the best mean of the first output is known.")
    private @Nullable String best;

    @Option(
            names = "--indifference",
            paramLabel = "X",
            description = "With --best: the least difference that matters, in the output's own units.")
    private @Nullable String indifference;

    boolean isGiven() {
        if (settings.isEmpty() && (baseline != null || best != null || indifference != null)) {
            throw new Refusal(
                    "--baseline, --best and --indifference need scenarios. Add --vary, as in --vary servers=2,3,4.");
        }
        return !settings.isEmpty();
    }

    Grid grid() {
        Grid grid = Grid.empty();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new Refusal("--vary: \"" + setting + "\" is not NAME=A,B,C, as in servers=2,3,4.");
            }
            grid = grid.varying(
                    parts[0].strip(),
                    Arrays.stream(parts[1].split(",", -1)).map(String::strip).toList());
        }
        return grid;
    }

    ScenarioStudy study(Experiment shared, Map<String, Simulator> simulators) {
        ScenarioStudy study = ScenarioStudy.of(shared, simulators);
        study = baseline == null ? study : study.withBaseline(baseline);
        if (best == null && indifference == null) {
            return study;
        }
        if (best == null || indifference == null) {
            throw new Refusal("Give --best and --indifference together: which end is the better, and the least"
                    + " difference that matters, as in --best lowest --indifference 0.5.");
        }
        try {
            return study.seeking(new Goal(
                    ReadArguments.choice("--best", best, Goal.Best.values()),
                    new BigDecimal(indifference).doubleValue()));
        } catch (NumberFormatException e) {
            throw new Refusal("--indifference: \"" + indifference + "\" is not a number. Write it in the output's own"
                    + " units, with a decimal point, such as 0.5.");
        }
    }
}

package org.settlesim.anylogic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Monitor;
import org.settlesim.core.Output;
import org.settlesim.core.Results;
import org.settlesim.core.Status;
import org.settlesim.core.internal.math.Lists;

/** Says how far a run has come, from the last checkpoint, and names the output that holds it up. */
final class StatusLine {
    private StatusLine() {}

    static String of(Monitor monitor, boolean awaitsPrecision) {
        List<Output> outputs = monitor.outputs();
        if (outputs.isEmpty()) {
            return "No outputs yet: make a tally or a level.";
        }
        if (monitor.analyzer().isTerminating()) {
            return "A terminating run is never reset or stopped. Collect whole runs in a Replications.";
        }
        String silent = outputs.stream()
                .filter(output -> output.observations() == 0)
                .map(StatusLine::quoted)
                .collect(Collectors.joining(", "));
        if (!silent.isEmpty()) {
            return "Waiting for the first value of " + silent + ".";
        }
        Output behind = outputs.stream()
                .min(Comparator.comparing(StatusLine::looksSteady).thenComparing(Output::status))
                .orElseThrow();
        if (!monitor.allowsReset()) {
            return "Warming up. " + obstacle(behind);
        }
        String warmup = Results.of(Lists.flatMap(outputs, output -> output.latest().stream()))
                .warmup()
                .map(length -> "Warmed up; the warm-up is " + length + ".")
                .orElse("Warmed up.");
        if (monitor.status() == Status.PRECISE) {
            return warmup + (awaitsPrecision ? " Nearly precise enough to stop." : " Precise enough to stop.");
        }
        return warmup + progress(outputs);
    }

    private static String obstacle(Output behind) {
        Optional<Analysis> latest = behind.latest();
        if (latest.isEmpty()) {
            return quoted(behind) + " has too few values to judge: " + behind.observations() + ".";
        }
        return latest.get().isSteady()
                ? quoted(behind) + " looks steady, and has to stay so for longer."
                : quoted(behind) + ": " + latest.get().codedReason().text();
    }

    /** Names an output that has a forecast, if one has, since a level that stays at zero holds nothing up. */
    private static String progress(List<Output> outputs) {
        return outputs.stream()
                .filter(output -> output.status() != Status.PRECISE)
                .flatMap(output -> output.latest().stream())
                .filter(analysis -> analysis.advice().isPresent())
                .min(Comparator.comparing(analysis -> analysis.suggestedLength().isEmpty()))
                .map(analysis -> " \"" + analysis.name() + "\": "
                        + analysis.advice().orElseThrow().codedText().text())
                .orElse("");
    }

    private static boolean looksSteady(Output output) {
        return output.latest().filter(Analysis::isSteady).isPresent();
    }

    private static String quoted(Output output) {
        return "\"" + output.name() + "\"";
    }
}

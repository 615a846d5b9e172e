package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Results;
import org.settlesim.core.Source;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.MethodComparison;
import org.settlesim.report.internal.Units;

/** Lays out the answer for a terminal, one sentence to a line so that it can be searched. */
final class TextReport {
    /** With more outputs than this, each gets a row of a table. */
    private static final int MOST_IN_FULL = 12;

    private static final int LABEL_WIDTH = 11;

    private final Results results;
    private final MethodComparison comparison;
    private final Units units;
    private final TextLayout text = new TextLayout();

    TextReport(Results results, MethodComparison comparison) {
        this.results = results;
        this.comparison = comparison;
        this.units = new Units(results.sources());
    }

    String write() {
        ModelSummary answer = new ModelSummary(results, units);
        text.line("Warm-up: " + answer.warmup() + answer.scope());
        text.indented(answer.explanation());
        if (results.outputs().size() > MOST_IN_FULL) {
            overview();
            remarks();
        } else {
            for (Analysis output : results.outputs()) {
                inFull(output);
            }
        }
        for (int i = 0; i < results.outputs().size(); i++) {
            compared(i);
        }
        Instructions instructions = new Instructions(results, answer, units);
        text.section(instructions.heading(), instructions.steps());
        text.section(WriteUp.HEADING, WriteUp.of(answer, units).stream().collect(Collectors.toList()));
        for (Source source : results.sources()) {
            text.heading("How " + source.name() + " was read");
            text.indented(source.notes().isEmpty() ? List.of("Nothing to note.") : source.notes());
        }
        return text.toString();
    }

    private void inFull(Analysis output) {
        OutputSummary facts = new OutputSummary(output, units);
        text.section(output.name() + ": " + facts.verdict(), List.of(facts.reason()));
        List<Map.Entry<String, String>> rows = facts.rows();
        int width = rows.stream().mapToInt(row -> row.getKey().length() + 2).reduce(LABEL_WIDTH, Math::max);
        for (Map.Entry<String, String> row : rows) {
            text.line(TextLayout.INDENT + TextLayout.padded(row.getKey(), width) + row.getValue());
        }
    }

    private void overview() {
        List<List<String>> rows = new ArrayList<>();
        boolean meansOnly =
                results.outputs().stream().allMatch(output -> output.estimates().isEmpty());
        rows.add(List.of(
                "Output",
                "Verdict",
                "Warm-up",
                meansOnly ? "Mean" : "Mean or figure",
                OutputSummary.intervalHeading(results.outputs())));
        for (Analysis output : results.outputs()) {
            OutputSummary facts = new OutputSummary(output, units);
            rows.add(List.of(output.name(), facts.verdict(), facts.trustedWarmup(), facts.markedMean(), facts.range()));
            for (EstimateSummary estimate : facts.estimates()) {
                rows.add(List.of(
                        TextLayout.INDENT + estimate.label(), "", "", estimate.markedValue(), estimate.range()));
            }
        }
        text.heading(results.outputs().size() + " outputs"
                + (OutputSummary.anyInBrackets(results.outputs())
                        ? " (do not rely on " + (meansOnly ? "means" : "figures") + " in brackets)"
                        : ""));
        text.table(rows);
    }

    /** Gives each sentence once, with the outputs that it is about. */
    private void remarks() {
        Map<String, List<Analysis>> bySentence = new LinkedHashMap<>();
        for (Analysis output : results.outputs()) {
            List<String> sentences = new ArrayList<>(output.notes());
            if (!output.isSteady()) {
                sentences.add(0, output.reason());
            }
            OutputSummary facts = new OutputSummary(output, units);
            for (EstimateSummary estimate : facts.estimates()) {
                estimate.reason().ifPresent(reason -> sentences.add(estimate.label() + ": " + reason));
            }
            facts.precision().ifPresent(sentences::add);
            if (output.pValue().isPresent()) {
                sentences.add(
                        "The p-value is " + Digits.probability(output.pValue().getAsDouble()) + ".");
            }
            for (String sentence : sentences) {
                bySentence.computeIfAbsent(sentence, key -> new ArrayList<>()).add(output);
            }
        }
        List<String> lines = new ArrayList<>();
        bySentence.forEach(
                (sentence, outputs) -> lines.add(ModelSummary.names(outputs) + ": " + units.named(sentence)));
        text.section("Reasons and notes", lines);
    }

    private void compared(int index) {
        if (comparison.all(index).isEmpty()) {
            return;
        }
        Analysis output = results.outputs().get(index);
        text.section(
                "Methods compared on " + output.name(),
                List.of(comparison.summary(index, output, units).orElseThrow()));
        List<List<String>> rows = new ArrayList<>();
        for (Analysis other : comparison.cuts(index)) {
            OutputSummary facts = new OutputSummary(other, units, Digits.of(output));
            rows.add(List.of(other.method(), units.length(other.warmup()), facts.markedMean(), facts.verdict()));
        }
        if (!rows.isEmpty()) {
            rows.add(0, List.of("Method", "Cut", "Mean", "Verdict"));
            text.table(rows);
        }
        for (Analysis other : comparison.refusals(index)) {
            text.line(TextLayout.INDENT + "No cut from " + other.method() + ": "
                    + units.named(other.refusal().orElseThrow()));
        }
    }
}

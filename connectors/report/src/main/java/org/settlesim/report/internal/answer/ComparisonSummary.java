package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Comparison;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Precision;
import org.settlesim.core.Span;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.RunStyle;
import org.settlesim.report.internal.Units;

/** A whole comparison in words, shared by the text and the page. */
final class ComparisonSummary {
    private final Comparison comparison;
    private final List<String> notes;
    private final Optional<Precision> precision;
    private final Units units;

    ComparisonSummary(Comparison comparison, List<String> notes, Optional<Precision> precision) {
        this.comparison = comparison;
        this.notes = notes;
        this.precision = precision;
        this.units = new Units(comparison.results().sources());
    }

    String headline() {
        return comparison.scenarios().size() + " scenarios, compared with \"" + comparison.baseline() + "\"";
    }

    List<OutputComparison> outputs() {
        return comparison.outputs();
    }

    /** Returns what to know before the figures: how the files were taken, and the scenarios that have no answer. */
    List<String> findings() {
        List<String> sentences = new ArrayList<>(notes);
        for (OutputComparison output : outputs()) {
            Map<String, List<String>> byReason = new LinkedHashMap<>();
            for (int i = 0; i < output.scenarios().size(); i++) {
                if (output.analyses().get(i).interval().isEmpty()) {
                    String scenario = output.scenarios().get(i);
                    byReason.computeIfAbsent(whyLeftOut(output, scenario), reason -> new ArrayList<>())
                            .add(scenario);
                }
            }
            byReason.forEach(
                    (reason, names) -> sentences.add(Wording.quoted(names) + (names.size() == 1 ? " is" : " are")
                            + " left out of the ranking on \"" + output.name() + "\". " + units.named(reason)));
        }
        return sentences;
    }

    private static String leftOut(String scenario) {
        return "\"" + scenario + "\" is left out of the ranking. ";
    }

    private static String whyLeftOut(OutputComparison output, String scenario) {
        return output.notes().stream()
                .filter(note -> note.startsWith(leftOut(scenario)))
                .map(note -> note.substring(leftOut(scenario).length()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the warm-up, and what to run next for the scenarios that have not settled. */
    List<String> warmup() {
        List<Analysis> all = comparison.results().outputs();
        if (all.stream().anyMatch(Analysis::isTerminating)) {
            return List.of("The runs are taken as terminating, so nothing is deleted.");
        }
        List<String> sentences = new ArrayList<>();
        List<String> endOfRun = outputs().stream()
                .flatMap(output -> output.analyses().stream()
                        .filter(one -> RunStyle.of(one) == RunStyle.END_OF_RUN)
                        .map(one -> output.name()))
                .collect(Collectors.toList());
        Optional<Span> warmup = comparison.warmup();
        String claim = all.stream().anyMatch(Analysis::hasShortRuns)
                ? ", to be confirmed with longer runs of every"
                : ", safe for every";
        sentences.add("Warm-up: "
                + warmup.map(span -> (Units.isZero(span) ? "none needed in any" : units.length(span) + claim)
                                + (comparison.results().allSteady() ? " scenario." : " scenario that has settled."))
                        .orElse(
                                endOfRun.size() == all.size()
                                        ? "cannot be seen in one value per run."
                                        : "not found yet."));
        if (!endOfRun.isEmpty()) {
            sentences.add(
                    "The comparison of "
                            + Wording.quoted(endOfRun.stream().distinct().collect(Collectors.toList()))
                            + " holds only if the runs had enough warm-up or need none."
                            + " If the model really starts as its runs do, like a shop that opens empty, say so with --terminating.");
        }
        all.stream()
                .filter(one -> one.interval().isEmpty())
                .flatMap(one -> one.suggestedLength().stream())
                .reduce(Span::max)
                .ifPresent(length ->
                        sentences.add("Unless it is overloaded, run a scenario that has not settled for at least "
                                + units.length(length) + ", then compare again."));
        return sentences;
    }

    boolean isComplete() {
        return comparison.results().outputs().stream()
                .allMatch(one -> one.interval().isPresent());
    }

    List<RankingSummary> rankings(OutputComparison output) {
        return output.rankings().stream()
                .map(ranking -> new RankingSummary(output, ranking, precision, units))
                .collect(Collectors.toList());
    }

    /** Returns the remarks on an output's comparison that are not among the findings. */
    static List<String> remarks(OutputComparison output) {
        return output.notes().stream()
                .filter(note -> output.scenarios().stream().noneMatch(name -> note.startsWith(leftOut(name))))
                .collect(Collectors.toList());
    }

    /** Returns each remark on an output once, with the scenarios that it is about. */
    List<String> notes(OutputComparison output) {
        List<String> sentences = new ArrayList<>(remarks(output));
        Map<String, List<String>> byNote = new LinkedHashMap<>();
        for (int i = 0; i < output.scenarios().size(); i++) {
            for (String note : output.analyses().get(i).notes()) {
                byNote.computeIfAbsent(note, any -> new ArrayList<>())
                        .add(output.scenarios().get(i));
            }
        }
        // The scenarios that settled show that the model has a steady state.
        if (output.analyses().stream().anyMatch(Analysis::isSteady)) {
            byNote.keySet().removeIf(note -> note.contains("--terminating"));
        }
        byNote.forEach((note, names) -> sentences.add(Wording.quoted(names) + ": " + units.named(note)));
        return sentences;
    }

    /** Returns how to read the ranges; nothing if there are none. */
    List<String> key() {
        return comparison.results().outputs().stream()
                .flatMap(one -> one.interval().stream())
                .limit(1)
                .map(interval -> "Ranges are " + Digits.percent(interval.level())
                        + " confidence intervals. Those of the differences in one table hold all together."
                        + (isComplete() ? "" : " Do not rely on a figure that stands alone in brackets."))
                .collect(Collectors.toList());
    }

    Map<String, List<String>> reading() {
        return ReadingNotes.of(comparison.results().sources());
    }
}

package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Comparison;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Span;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.RunStyle;
import org.settlesim.report.internal.ScenarioRow;
import org.settlesim.report.internal.Units;

/** A whole comparison in words. */
final class ComparisonSummary {
    private final Comparison comparison;
    private final List<Note> notes;
    private final Units units;

    ComparisonSummary(Comparison comparison, List<Note> notes, Units units) {
        this.comparison = comparison;
        this.notes = notes;
        this.units = units;
    }

    /** Returns what to know before the figures: how the files were taken, and the scenarios that have no answer. */
    List<String> findings(List<String> order) {
        List<String> sentences = new ArrayList<>(units.texts(notes));
        for (OutputComparison output : comparison.outputs()) {
            Remarks leftOut = new Remarks();
            output.codedNotes().stream()
                    .filter(ComparisonSummary::isLeftOut)
                    .map(Note::figures)
                    .sorted(Comparator.comparingInt(figures -> order.indexOf((String) figures.get(0))))
                    .forEach(figures -> leftOut.add((String) figures.get(0), units.text((Note) figures.get(1))));
            sentences.addAll(
                    leftOut.sentences((names, reason) -> Wording.quoted(names) + (names.size() == 1 ? " is" : " are")
                            + " left out of the ranking on \"" + output.name() + "\". " + reason));
        }
        return sentences;
    }

    private static boolean isLeftOut(Note note) {
        return Notes.is(note, "left-out-of-ranking");
    }

    /** Returns the warm-up, and what to run next for the scenarios that have not settled. */
    List<String> warmup() {
        List<Analysis> all = comparison.results().outputs();
        if (all.stream().anyMatch(Analysis::isTerminating)) {
            return List.of("The runs are taken as terminating, so nothing is deleted.");
        }
        List<String> sentences = new ArrayList<>();
        List<String> endOfRun = comparison.outputs().stream()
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
            sentences.add("The comparison of "
                    + Wording.quoted(endOfRun.stream().distinct().collect(Collectors.toList()))
                    + " holds only if the runs had enough warm-up or need none. "
                    + units.text(Notes.of("say-terminating")));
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

    /** Returns the remarks on an output's comparison that are not among the findings. */
    List<String> remarks(OutputComparison output) {
        return output.codedNotes().stream()
                .filter(note -> !isLeftOut(note))
                .map(units::text)
                .collect(Collectors.toList());
    }

    /** Returns each remark on an output once, with the scenarios that it is about. */
    List<String> notes(List<ScenarioRow> rows) {
        // The scenarios that settled show that the model has a steady state.
        boolean settles = rows.stream().anyMatch(row -> row.analysis.isSteady());
        Remarks remarks = new Remarks();
        for (ScenarioRow row : rows) {
            row.analysis.codedNotes().stream()
                    .filter(note -> !(settles && Notes.is(note, "may-be-terminating")))
                    .forEach(note -> remarks.add(row.name, units.text(note)));
        }
        List<String> sentences = new ArrayList<>(remarks(rows.get(0).output));
        sentences.addAll(remarks.sentences());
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
}

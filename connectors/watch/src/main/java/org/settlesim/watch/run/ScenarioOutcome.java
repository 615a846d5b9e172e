package org.settlesim.watch.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.settlesim.core.Comparison;
import org.settlesim.core.Precision;
import org.settlesim.report.ComparisonReport;
import org.settlesim.report.internal.answer.Answer;

/** The last comparison of a study of several scenarios, with why it ended and what each scenario ran. */
public final class ScenarioOutcome {
    /** What one scenario ran, and where that is kept. */
    record Spent(String name, Plan.Runs runs, String folder) {}

    private final Optional<Comparison> comparison;
    private final Optional<String> best;
    private final Outcome whole;
    private final List<Spent> spent;
    private final Precision size;

    ScenarioOutcome(
            Optional<Comparison> comparison, Optional<String> best, Outcome whole, List<Spent> spent, Precision size) {
        this.comparison = comparison;
        this.best = best;
        this.whole = whole;
        this.spent = spent;
        this.size = size;
    }

    /** Returns whether the study reached its goal, and every output of every scenario is steady. */
    public boolean isComplete() {
        return whole.isPrecise() && comparison.orElseThrow().results().allSteady();
    }

    /** Returns the comparison; nothing if the time ran out before every scenario had its first runs. */
    public Optional<Comparison> comparison() {
        return comparison;
    }

    /** Returns the scenario that was selected, if the study had a {@link Goal} and reached it. */
    public Optional<String> best() {
        return best;
    }

    /** Returns why the study ended, the comparison, and what was run. It is safe to print. */
    public String text() {
        List<String> lines = new ArrayList<>(List.of(whole.ending(), ""));
        comparison.ifPresent(known -> lines.add(report(known).text()));
        lines.add(cost());
        lines.add(whole.allowance());
        return RunException.printable(String.join("\n", lines)) + "\n";
    }

    private String cost() {
        return "The result rests on "
                + spent.stream().mapToInt(one -> one.runs().count()).sum() + " runs" + whole.place()
                + (spent.stream()
                                        .map(one -> one.runs().length().stripTrailingZeros())
                                        .distinct()
                                        .count()
                                > 1
                        ? " Scenarios that had not settled were run for longer."
                        : "");
    }

    /** Returns the page with charts, or nothing if nothing was compared. */
    public Optional<String> html() {
        return comparison.map(
                known -> report(known).withNotes(List.of(whole.ending())).html());
    }

    private ComparisonReport report(Comparison known) {
        return ComparisonReport.of(known).withPrecision(size);
    }

    /** Returns what {@code compare} gives for the runs, with {@code study}, and {@code best} in the first output. */
    public String json() {
        return answer().withField("study", json -> whole.study(json, this::scenarios))
                .json();
    }

    private Answer answer() {
        Answer answer = comparison.map(Answer::of).orElseGet(() -> Answer.of(whole.results()));
        return best.map(answer::withBest).orElse(answer);
    }

    /** Returns the table of {@link ComparisonReport#csv}, with the selected scenario marked in the column "best". */
    public String csv(char decimalMark) {
        return comparison.isPresent() ? answer().csv(decimalMark) : Answer.comparisonHeader(decimalMark);
    }

    /** Returns what has no cell in {@link #csv}, and last why the study ended. It is safe to print. */
    public List<String> csvNotes() {
        return Stream.concat(
                        comparison.stream().flatMap(known -> report(known).csvNotes().stream()),
                        Stream.of(whole.ending(), cost(), whole.allowance()).map(RunException::printable))
                .toList();
    }

    private void scenarios(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("scenarios");
        for (Spent one : spent) {
            json.writeStartObject();
            json.writeStringField("name", one.name());
            whole.runs(json, one.runs());
            json.writeStringField("folder", one.folder());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}

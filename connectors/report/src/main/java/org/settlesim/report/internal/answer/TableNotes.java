package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Results;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.report.internal.Units;

/** The sentences that belong to no row of a table: doubts about the whole answer, and how the data were read. */
final class TableNotes {
    private TableNotes() {}

    static List<String> of(Results results) {
        List<String> sentences = new ArrayList<>();
        if (!results.allSteady()) {
            ModelSummary answer = new ModelSummary(results, new Units(results.sources()));
            sentences.add("Warm-up: " + answer.warmup() + answer.scope() + ".");
            sentences.addAll(answer.explanation());
        }
        return withReading(sentences, results);
    }

    static List<String> of(ComparisonSummary summary, Results results) {
        List<String> sentences = new ArrayList<>(summary.findings());
        if (!results.allSteady()) {
            sentences.addAll(summary.warmup());
        }
        Map<String, List<String>> byRemark = new LinkedHashMap<>();
        for (OutputComparison output : summary.outputs()) {
            for (String remark : ComparisonSummary.remarks(output)) {
                byRemark.computeIfAbsent(remark, any -> new ArrayList<>()).add(output.name());
            }
        }
        byRemark.forEach((remark, names) -> sentences.add(Wording.quoted(names) + ": " + remark));
        return withReading(sentences, results);
    }

    private static List<String> withReading(List<String> sentences, Results results) {
        List<String> all = new ArrayList<>(sentences);
        ReadingNotes.of(results.sources())
                .forEach((heading, notes) -> all.add(heading + ": " + String.join(" ", notes)));
        return all.stream().map(ControlCharacters::escaped).collect(Collectors.toUnmodifiableList());
    }
}

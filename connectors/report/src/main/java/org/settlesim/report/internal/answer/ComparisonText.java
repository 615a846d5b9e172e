package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.List;
import org.settlesim.core.OutputComparison;

/** Lays out a comparison for a terminal. */
final class ComparisonText {
    private final ComparisonSummary summary;
    private final TextLayout text = new TextLayout();

    ComparisonText(ComparisonSummary summary) {
        this.summary = summary;
    }

    String write() {
        text.line(summary.headline());
        text.indented(summary.findings());
        text.indented(summary.warmup());
        for (OutputComparison output : summary.outputs()) {
            for (RankingSummary ranking : summary.rankings(output)) {
                text.section(ranking.title(), ranking.sentences());
                text.line("");
                text.table(table(output, ranking));
            }
            text.section("Notes on " + output.name(), summary.notes(output));
        }
        text.section("How to read this", summary.key());
        summary.reading().forEach(text::section);
        return text.toString();
    }

    private static List<List<String>> table(OutputComparison output, RankingSummary ranking) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("Scenario", "Runs", ranking.heading(), "Difference", "Change", "Finding"));
        List<RankingSummary.Row> rows = ranking.rows();
        for (int i = 0; i < rows.size(); i++) {
            RankingSummary.Row row = rows.get(i);
            String runs = Integer.toString(output.analyses().get(i).replications());
            table.add(
                    List.of(output.scenarios().get(i), runs, row.figure, row.signed(), row.percentage(), row.finding));
        }
        return table;
    }
}

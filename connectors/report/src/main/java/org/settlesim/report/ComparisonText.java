package org.settlesim.report;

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
                text.table(ranking.table());
            }
            text.section("Notes on " + output.name(), summary.notes(output));
        }
        text.section("How to read this", summary.key());
        summary.reading().forEach(text::section);
        return text.toString();
    }
}

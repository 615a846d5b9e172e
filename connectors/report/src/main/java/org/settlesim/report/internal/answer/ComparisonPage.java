package org.settlesim.report.internal.answer;

import java.util.List;
import java.util.Optional;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.report.internal.Assets;

/** Lays out a comparison as HTML. It needs no script, and the lab shows the same sections. */
final class ComparisonPage {
    /** With more outputs than this, all but the first are folded until they are opened. */
    private static final int MOST_UNFOLDED = 6;

    private static final int MOST_SPARKLINES = 2000;

    private final ComparisonSummary summary;
    private final Markup page = new Markup();
    private int sparklines;

    ComparisonPage(ComparisonSummary summary) {
        this.summary = summary;
    }

    String whole() {
        page.head("Scenarios compared", "", Assets.read("page.css") + Assets.read("comparison.css"));
        page.raw(
                "<header class=\"masthead\"><strong>Settle</strong><span>Scenarios compared</span></header>\n<main>\n");
        sections();
        return page.raw(
                        "</main>\n<footer>An interval covers chance in the simulation, not errors in the model.</footer>\n")
                .raw("</body>\n</html>\n")
                .toString();
    }

    String sections() {
        page.raw("<section class=\"card compared " + (summary.isComplete() ? "steady" : "run-longer") + "\">");
        page.element("h1", summary.headline());
        summary.findings().forEach(sentence -> page.element("p", "pressing", sentence));
        summary.warmup().forEach(sentence -> page.element("p", sentence));
        page.raw("</section>\n");
        List<OutputComparison> outputs = summary.outputs();
        for (int i = 0; i < outputs.size(); i++) {
            output(outputs.get(i), i == 0 || outputs.size() <= MOST_UNFOLDED);
        }
        if (!summary.reading().isEmpty()) {
            page.raw("<details class=\"card ranking\"><summary><h2>Notes on the reading</h2></summary>\n");
            summary.reading()
                    .forEach((files, notes) -> page.element("h3", files).list("ul", notes));
            page.raw("</details>\n");
        }
        return page.toString();
    }

    private void output(OutputComparison output, boolean open) {
        page.raw("<details class=\"card ranking\"" + (open ? " open" : "") + "><summary><h2>")
                .element("bdi", output.name())
                .raw("</h2></summary>\n");
        for (RankingSummary ranking : summary.rankings(output)) {
            page.element("h3", ranking.heading()).list("ul", ranking.sentences());
            plot(output, ranking);
        }
        page.element(
                "p",
                "quiet",
                "A bar that crosses the line at 0 cannot be told from the baseline. " + String.join("", summary.key()));
        summary.notes(output).forEach(note -> page.element("p", note));
        sparklines += output.scenarios().size();
        if (sparklines <= MOST_SPARKLINES
                && output.analyses().get(0).series().length().observations() > 1) {
            courses(output);
        }
        page.raw("</details>\n");
    }

    private void plot(OutputComparison output, RankingSummary ranking) {
        DifferencePlot plot = new DifferencePlot(ranking.differences(), ranking.isShare() ? 100 : 1);
        List<RankingSummary.Row> rows = ranking.rows();
        page.raw("<div class=\"scroll\" role=\"region\" tabindex=\"0\" aria-label=\"")
                .text(ranking.title())
                .raw(
                        "\"><table class=\"forest\"><thead><tr><th scope=\"col\">Scenario</th><th scope=\"col\" class=\"bars\">")
                .text("Difference from the baseline" + (ranking.isShare() ? ", in points" : ""));
        plot.axis(page);
        page.raw("</th>");
        for (String heading : List.of("Difference", "Change", "Finding", ranking.heading())) {
            page.raw("<th scope=\"col\">").text(heading).raw("</th>");
        }
        page.raw("</tr></thead><tbody>\n");
        for (int i = 0; i < rows.size(); i++) {
            RankingSummary.Row row = rows.get(i);
            page.raw("<tr><th scope=\"row\">")
                    .element("bdi", output.scenarios().get(i))
                    .raw("</th><td class=\"bars\">");
            Optional<DifferenceSummary> difference = row.difference;
            difference.ifPresentOrElse(one -> plot.row(page, one.difference()), () -> plot.baseline(page));
            page.raw("</td>").element("td", row.signed()).element("td", row.percentage());
            page.element("td", "words", row.finding).element("td", row.figure).raw("</tr>\n");
        }
        page.endTable();
    }

    private void courses(OutputComparison output) {
        page.element("h3", "The course of the runs");
        page.element(
                "p", "quiet", "Each is averaged over its runs and has its own scale. The shaded start is left out.");
        page.raw("<div class=\"courses\">");
        for (int i = 0; i < output.scenarios().size(); i++) {
            page.raw(
                    "<figure" + (output.analyses().get(i).isSteady() ? "" : " class=\"run-longer\"") + "><figcaption>");
            page.element("bdi", output.scenarios().get(i));
            page.element(
                    "span",
                    "quiet",
                    " (" + Wording.count(output.analyses().get(i).replications(), "run") + ")");
            Sparkline.draw(page.raw("</figcaption>"), output.analyses().get(i));
            page.raw("</figure>\n");
        }
        page.raw("</div>\n");
    }
}

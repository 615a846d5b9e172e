package org.settlesim.report.internal.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.settlesim.core.Analysis;
import org.settlesim.core.Results;
import org.settlesim.core.Source;
import org.settlesim.report.internal.Assets;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.MethodComparison;
import org.settlesim.report.internal.Units;

/** Lays out the page. Every figure is in the markup; only the charts need the script. */
final class HtmlReport {
    /** With more outputs than this, each is folded until it is opened. */
    private static final int MOST_UNFOLDED = 12;

    /** Points in all the charts of a page, which bounds their size to about 8 MB. */
    private static final int MOST_POINTS = 500_000;

    private static final int MOST_CHARTED = 1000;

    private final Results results;
    private final List<Analysis> outputs;
    private final MethodComparison comparison;
    private final Units units;
    private final Markup page = new Markup();

    HtmlReport(Results results, MethodComparison comparison) {
        this.results = results;
        this.outputs = results.outputs();
        this.comparison = comparison;
        this.units = new Units(results.sources());
    }

    String write() {
        String script = Assets.script() + Assets.read("report.js");
        page.head(subject(), script, Assets.stylesheet() + Assets.read("report.css"));
        page.raw("<header class=\"masthead\"><strong>Settle</strong>").element("span", subject());
        page.raw(results.sources().isEmpty() ? "" : "<a href=\"#sources\">How the data were read</a>");
        page.raw("</header>\n<main>\n");
        answer();
        if (outputs.size() > 1) {
            overview();
        }
        page.raw("<noscript><p>The charts need JavaScript. Every figure is shown without it.</p></noscript>\n");
        for (int i = 0; i < outputs.size(); i++) {
            output(i);
        }
        sources();
        page.raw("</main>\n<footer>An interval covers chance in the simulation, not errors in the model. No method can"
                + " see a change that would begin after the run ended. Charts by uPlot, &copy; Leon Sorokin, MIT"
                + " licence.</footer>\n");
        return page.raw("<script>" + script + "</script>\n</body>\n</html>\n").toString();
    }

    private String subject() {
        List<Source> sources = results.sources();
        return sources.isEmpty()
                ? "Warm-up report"
                : sources.get(0).name() + (sources.size() == 1 ? "" : " and " + (sources.size() - 1) + " more");
    }

    private void answer() {
        ModelSummary answer = new ModelSummary(results, units);
        page.raw("<section class=\"card answer " + answer.tone() + "\"><div><h1><small>Warm-up</small> ")
                .text(answer.warmup())
                .element("small", "scope", answer.scope())
                .raw("</h1>");
        answer.explanation().forEach(sentence -> page.element("p", sentence));
        page.raw("</div>\n");
        Instructions instructions = new Instructions(results, answer, units);
        List<String> steps = instructions.steps();
        if (!steps.isEmpty()) {
            page.raw("<div class=\"steps\">").element("h2", instructions.heading());
            page.list("ol", steps).raw("</div>");
        }
        page.raw("</section>\n");
        WriteUp.of(answer, units)
                .ifPresent(paragraph -> page.raw("<section class=\"card\" id=\"write-up\">")
                        .element("h2", WriteUp.HEADING)
                        .element("p", paragraph)
                        .raw("</section>\n"));
    }

    private void overview() {
        page.raw("<section class=\"card overview\">").element("h2", outputs.size() + " outputs");
        if (outputs.size() > MOST_UNFOLDED) {
            page.raw("<input id=\"filter\" type=\"search\" aria-label=\"Filter the outputs by name or verdict\""
                    + " placeholder=\"Filter by name or verdict\">");
        }
        List<String> asked = outputs.stream()
                .flatMap(output -> EstimateSummary.of(output, units).stream())
                .map(EstimateSummary::label)
                .distinct()
                .collect(Collectors.toList());
        Stream<String> headings =
                Stream.of("Output", "Verdict", "Warm-up", "Mean", OutputSummary.intervalHeading(outputs));
        page.startTable("Outputs", Stream.concat(headings, asked.stream()).toArray(String[]::new));
        for (int i = 0; i < outputs.size(); i++) {
            OutputSummary facts = new OutputSummary(outputs.get(i), units);
            page.raw("<tr><th scope=\"row\"><a href=\"#output-" + (i + 1) + "\">")
                    .element("bdi", outputs.get(i).name())
                    .raw("</a></th><td>");
            badge(outputs.get(i)).raw("</td>");
            page.element("td", facts.trustedWarmup()).element("td", facts.markedMean());
            page.element("td", facts.range());
            Map<String, EstimateSummary> own = new HashMap<>();
            facts.estimates().forEach(estimate -> own.put(estimate.label(), estimate));
            for (String label : asked) {
                page.element("td", own.containsKey(label) ? own.get(label).markedValue() : "-");
            }
            page.raw("</tr>\n");
        }
        page.endTable();
        if (OutputSummary.anyInBrackets(outputs)) {
            page.element(
                    "p",
                    "quiet",
                    "A " + (asked.isEmpty() ? "mean" : "figure")
                            + " in brackets describes this run only; do not rely on it.");
        }
        page.raw("</section>\n");
    }

    private void output(int index) {
        Analysis output = outputs.get(index);
        OutputSummary facts = new OutputSummary(output, units);
        page.raw("<details class=\"card output\" id=\"output-" + (index + 1) + "\"")
                .raw(outputs.size() > MOST_UNFOLDED ? ">" : " open>");
        page.raw("<summary><h2>").element("bdi", output.name()).raw("</h2> ");
        badge(output).raw("</summary>\n").element("p", facts.reason()).raw("<dl>");
        for (Map.Entry<String, String> row : facts.rows()) {
            page.element("dt", row.getKey()).element("dd", row.getValue());
        }
        page.raw("</dl>\n");
        if (index < MOST_CHARTED) {
            int points = Math.min(OutputCharts.MOST_POINTS, MOST_POINTS / Math.min(MOST_CHARTED, outputs.size()));
            page.raw("<div class=\"charts\"><script type=\"application/json\">")
                    .raw(new OutputCharts(results, comparison, index, points).json())
                    .raw("</script></div>\n");
        } else {
            page.element(
                    "p", "quiet", "Only the first " + MOST_CHARTED + " outputs have charts. Analyse this one alone.");
        }
        comparison.summary(index, output, units).ifPresent(summary -> compared(index, summary));
        if (output.replications() > 1) {
            replications(output);
        }
        page.raw("</details>\n");
    }

    private void compared(int index, String summary) {
        page.element("h3", "Cut and mean by method").element("p", summary);
        page.startTable("Methods compared", "Method", "Cut", "Mean", "Verdict");
        for (Analysis other : comparison.cuts(index)) {
            OutputSummary facts = new OutputSummary(other, units, Digits.of(outputs.get(index)));
            page.raw("<tr><th scope=\"row\">").text(other.method()).raw("</th>");
            page.element("td", units.length(other.warmup())).element("td", facts.markedMean());
            page.raw("<td class=\"prose\">");
            badge(other).text(other.isSteady() ? "" : " " + facts.reason()).raw("</td></tr>\n");
        }
        for (Analysis other : comparison.refusals(index)) {
            page.raw("<tr><th scope=\"row\">").text(other.method());
            page.raw("</th><td colspan=\"3\" class=\"prose quiet\">")
                    .text("No cut. " + units.named(other.refusal().orElseThrow()))
                    .raw("</td></tr>\n");
        }
        page.endTable();
    }

    private void replications(Analysis output) {
        // Thousands of rows for each of many outputs would outweigh the rest of the page.
        int shown = Math.min(output.replications(), Math.max(10, 2000 / outputs.size()));
        Digits digits = Digits.of(output);
        page.raw("<details class=\"replications\">");
        page.element(
                "summary", shown < output.replications() ? "First " + shown + " replications" : "Each replication");
        page.startTable("Replications", "Replication", "Observations", "Raw mean", "Mean after the cut");
        for (int i = 0; i < shown; i++) {
            var replication = output.perReplication().get(i);
            page.raw("<tr><th scope=\"row\">" + (i + 1) + "</th><td>" + replication.observations() + "</td>");
            page.element("td", digits.mean(replication.rawMean()));
            page.element("td", digits.mean(replication.mean())).raw("</tr>\n");
        }
        page.endTable().raw("</details>\n");
    }

    private Markup badge(Analysis output) {
        return page.element("span", "badge " + output.verdict().label(), new OutputSummary(output, units).verdict());
    }

    private void sources() {
        if (results.sources().isEmpty()) {
            return;
        }
        page.raw("<section class=\"card\" id=\"sources\"><h2>How the data were read</h2>\n");
        for (Source source : results.sources()) {
            page.element("h3", source.name()).list("ul", source.notes());
        }
        page.raw("</section>\n");
    }
}

package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.settlesim.core.Comparison;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Ranking;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.report.internal.Assets;
import org.settlesim.report.internal.ScenarioRow;
import org.settlesim.report.internal.ScenarioSettings;
import org.settlesim.report.internal.Units;
import org.settlesim.report.internal.document.HtmlRenderer;
import org.settlesim.report.internal.document.Kind;
import org.settlesim.report.internal.document.Node;

/** The document of a comparison. Its page needs no script, and the lab shows the same sections. */
final class ComparisonDocument implements Layout {
    /** With more outputs than this, all but the first are folded until they are opened. */
    private static final int MOST_UNFOLDED = 6;

    private static final int MOST_COURSES = 2000;

    private final Answer answer;
    private final Comparison comparison;
    private final Units units;
    private final ScenarioSettings settings;
    private final ComparisonSummary summary;

    ComparisonDocument(Answer answer, Comparison comparison) {
        this.answer = answer;
        this.comparison = comparison;
        this.units = answer.units();
        this.settings = new ScenarioSettings(comparison);
        this.summary = new ComparisonSummary(comparison, answer.notes, units);
    }

    @Override
    public List<String> doubts() {
        List<String> sentences = summary.findings(settings.sorted());
        if (!comparison.results().allSteady()) {
            sentences.addAll(summary.warmup());
        }
        Remarks remarks = new Remarks();
        comparison.outputs().forEach(output -> summary.remarks(output).forEach(one -> remarks.add(output.name(), one)));
        sentences.addAll(remarks.sentences());
        return sentences;
    }

    @Override
    public String page(Node document) {
        return HtmlRenderer.page(
                "Scenarios compared - Settle",
                Kind.GROUP.of(Kind.STRONG.of("Settle"), Kind.PHRASE.of("Scenarios compared")),
                document,
                "An interval covers chance in the simulation, not errors in the model.",
                Assets.read("page.css") + Assets.read("comparison.css"),
                "");
    }

    @Override
    public Node document() {
        Node finding = Kind.SECTION.of(
                Kind.TITLE.of(
                        comparison.scenarios().size() + " scenarios, compared with \"" + comparison.baseline() + "\""),
                Kind.PARAGRAPH.each(summary.findings(settings.sorted())).map(paragraph -> paragraph.as("pressing")),
                Kind.PARAGRAPH.each(summary.warmup()));
        List<Node> outputs = new ArrayList<>();
        comparison.outputs().forEach(output -> outputs.add(output(output, outputs.size())));
        List<Node> reading = new ArrayList<>();
        ReadingNotes.of(comparison.results().sources(), units)
                .forEach((files, notes) -> reading.add(Kind.GROUP.of(Kind.SUBHEADING.of(files), Node.list(notes))));
        return Kind.GROUP.of(
                finding.as("compared " + (summary.isComplete() ? "steady" : "run-longer")),
                outputs,
                Node.inText(Node.section("How to read this", summary.key())),
                Node.when(!reading.isEmpty(), fold(false, "Notes on the reading", reading)));
    }

    private static Node fold(boolean open, Object heading, Object... content) {
        Node summary = Node.onPage(Kind.SUMMARY.of(Kind.HEADING.of(heading)));
        return (open ? Kind.OPEN_FOLD : Kind.FOLD).of(summary, List.of(content)).as("ranking");
    }

    private Node output(OutputComparison output, int index) {
        List<ScenarioRow> rows = ScenarioRow.of(output, settings.sorted());
        List<String> notes = summary.notes(rows);
        boolean charted = (index + 1) * rows.size() <= MOST_COURSES
                && output.analyses().get(0).series().length().observations() > 1;
        return fold(
                index == 0 || comparison.outputs().size() <= MOST_UNFOLDED,
                Kind.NAME.of(output.name()),
                output.rankings().stream().map(ranking -> ranking(rows, ranking)),
                Node.onPage(Node.aside("A bar that crosses the line at 0 cannot be told from the baseline. "
                        + String.join("", summary.key()))),
                Node.inText(Node.when(!notes.isEmpty(), Kind.SUBHEADING.of("Notes on " + output.name()))),
                Kind.PARAGRAPH.each(notes),
                Node.when(charted, Node.detail(() -> courses(rows))));
    }

    private Node ranking(List<ScenarioRow> rows, Ranking ranking) {
        RankingSummary words = new RankingSummary(rows, ranking, answer.precision, units);
        String title = rows.get(0).output.name() + ": " + ranking.statistic();
        String heading = OutputCharts.capitalised(ranking.statistic().toString());
        Node bars = Kind.BARS.of().showing(words.plot(title));
        List<Node> table = new ArrayList<>();
        table.add(Kind.ROW.of(
                settings.standForNames() ? Kind.NAME.each(settings.names()) : "Scenario",
                Node.inText("Runs", heading),
                Node.onPage(Kind.CELL.of(words.axisLabel(), bars).as("bars")),
                List.of("Difference", "Change", "Finding"),
                Node.onPage(heading)));
        for (ScenarioRow row : rows) {
            table.add(Kind.ROW.of(
                    names(row).map(Kind.NAME::of),
                    Node.inText(Integer.toString(row.analysis.replications()), words.figure(row)),
                    Node.onPage(Kind.CELL.of(bars).as("bars")),
                    words.difference(row).map(DifferenceSummary::signed).orElse("-"),
                    words.difference(row).map(DifferenceSummary::percentage).orElse("-"),
                    Kind.CELL.of(words.finding(row)).as("words"),
                    Node.onPage(words.figure(row))));
        }
        return Kind.GROUP.of(
                Kind.SUBHEADING.of(Node.inText(title), Node.onPage(heading)),
                Node.list(words.sentences()),
                Node.inText(Kind.PARAGRAPH.of()),
                Kind.TABLE
                        .of(table)
                        .as(settings.standForNames() ? "forest by-settings" : "forest")
                        .named(title));
    }

    private Stream<String> names(ScenarioRow row) {
        return settings.standForNames()
                ? settings.names().stream()
                        .map(name -> settings.of(row.name, name).orElseThrow().text())
                : Stream.of(row.name);
    }

    private Node courses(List<ScenarioRow> rows) {
        Stream<Node> courses = rows.stream()
                .map(row -> Kind.THUMBNAIL
                        .of(
                                Kind.NAME.of(row.name),
                                Kind.PHRASE
                                        .of(" (" + Wording.count(row.analysis.replications(), "run") + ")")
                                        .as("quiet"))
                        .showing(OutputCharts.course(row, units)));
        return Kind.GROUP.of(
                Kind.SUBHEADING.of("The course of the runs"),
                Node.aside("Each is averaged over its runs and has its own scale. The shaded start is left out."),
                Kind.SECTION.of(courses).as("courses"));
    }
}

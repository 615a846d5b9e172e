package org.settlesim.lab.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.settlesim.report.internal.Html;

/** A study as a page: the ranking, how the methods spread, where each falls short, and every figure. */
final class ScoreboardPage {
    private static final int MOST_OPEN_PROCESSES = 3;
    private static final DotPlot ERRORS = new DotPlot(
            "Error, as a multiple of the best fixed cut's (less is better)",
            List.of(0.8, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0),
            StrictMath::log,
            List.of(Score.MOST_ERROR));
    private static final DotPlot COVERAGES = new DotPlot(
            "95% intervals that hold the true mean, in per cent",
            List.of(50.0, 60.0, 70.0, 80.0, 90.0, 100.0), value -> value, List.of((double) Score.LEAST_COVERAGE));

    private final Scoreboard board;
    private final List<Standing> ranked;

    ScoreboardPage(Scoreboard board) {
        this.board = board;
        this.ranked = Standing.ranked(board.outcomes());
    }

    String html() {
        StringBuilder body = new StringBuilder(
                Page.card("Ranking", Standing.RULE, Standing.table(ranked).html()));
        if (board.outcomes().stream().anyMatch(ProcessScores::settles)) {
            body.append(Page.card(
                    "Error and coverage",
                    "Each dot is a process; point at it for its name. The dashed line is the limit for a pass, and"
                            + " dots beyond the axis sit at its end.",
                    "<div class=\"plots\">" + ERRORS.html(rows(Measure.ERROR)) + COVERAGES.html(rows(Measure.COVERAGE))
                            + "</div>"));
        }
        body.append(Page.card(
                "Where each method falls short",
                Score.PASS_RULE + " Letters show what fell short: error, cover, width or steady.",
                grid()));
        board.outcomes().forEach(outcome -> body.append(details(outcome)));
        body.append(Page.card("What the figures mean", "All methods saw the same runs.", glossary()));
        return Page.of("Settle study", board.summary(), body.toString());
    }

    private List<DotPlot.Row> rows(Measure measure) {
        return ranked.stream()
                .map(standing -> new DotPlot.Row(
                        standing.method(),
                        board.outcomes().stream()
                                .map(outcome -> dot(outcome, standing.on(outcome), measure))
                                .toList()))
                .toList();
    }

    private static DotPlot.Dot dot(ProcessScores outcome, Score score, Measure measure) {
        double value = score.get(measure).value();
        return new DotPlot.Dot(
                value, score.shortfalls().contains(measure), outcome.process() + ": " + Numbers.significant(value, 3));
    }

    private String grid() {
        StringBuilder grid = new StringBuilder("<div class=\"scroll\"><table class=\"passes\"><thead><tr><td></td>");
        for (ProcessScores outcome : board.outcomes()) {
            grid.append("<th scope=\"col\"><a href=\"#%1$s\">%1$s</a></th>".formatted(outcome.process()));
        }
        grid.append("</tr></thead><tbody>\n");
        for (Standing standing : ranked) {
            grid.append("<tr><th scope=\"row\">" + Html.escape(standing.method()) + "</th>");
            board.outcomes().forEach(outcome -> grid.append(cell(standing.on(outcome))));
            grid.append("</tr>\n");
        }
        return grid.append("</tbody></table></div>").toString();
    }

    private static String cell(Score score) {
        if (score.passes()) {
            return "<td class=\"steady\">✓</td>";
        }
        String letters = score.shortfalls().stream()
                .map(measure -> measure.heading().substring(0, 1))
                .collect(Collectors.joining());
        String tip = score.shortfalls().stream()
                .map(measure -> measure.heading() + " "
                        + Numbers.significant(score.get(measure).value(), 3))
                .collect(Collectors.joining(", "));
        return "<td class=\"unsuitable\" title=\"" + tip + "\">" + letters + "</td>";
    }

    private String details(ProcessScores outcome) {
        return "<details class=\"card process\" id=\"" + outcome.process() + "\""
                + (board.outcomes().size() <= MOST_OPEN_PROCESSES ? " open" : "") + "><summary><h2>"
                + outcome.process() + "</h2> " + Html.escape(outcome.process().description()) + "</summary>"
                + Page.note(outcome.facts())
                + new RunPlot(outcome, board.seed()).html()
                + outcome.table(Measure.MAIN).html()
                + (outcome.settles() ? outcome.table(Measure.FURTHER).html() : "")
                + "</details>\n";
    }

    private static String glossary() {
        return Stream.of(Measure.values())
                .map(measure -> "<dt>" + measure.heading() + "</dt><dd>" + Html.escape(measure.meaning()) + "</dd>")
                .collect(Collectors.joining("\n", "<dl>", "</dl>"));
    }
}

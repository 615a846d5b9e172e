package org.settlesim.lab.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.settlesim.core.Ensemble;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;
import org.settlesim.report.internal.chart.LinePlot;
import org.settlesim.report.internal.chart.RowPlot;
import org.settlesim.report.internal.document.Kind;
import org.settlesim.report.internal.document.Node;

/** A study as a page: the ranking, how the methods spread, where each falls short, and every figure. */
final class ScoreboardPage {
    private static final int MOST_OPEN_PROCESSES = 3;
    private static final int MOST_POINTS = 500;

    private final Scoreboard board;
    private final List<Standing> ranked;

    ScoreboardPage(Scoreboard board) {
        this.board = board;
        this.ranked = Standing.ranked(board.outcomes());
    }

    String html() {
        RowPlot errors =
                dots("Error, as a multiple of the best fixed cut's (less is better)", Measure.ERROR, Score.MOST_ERROR);
        errors.fixAxis(0.8, 10, true);
        RowPlot coverages =
                dots("95% intervals that hold the true mean, in per cent", Measure.COVERAGE, Score.LEAST_COVERAGE);
        coverages.fixAxis(50, 100, false);
        Node spread = Page.card(
                "Error and coverage",
                "Each dot is a process; point at it for its name. The dashed line is the limit for a pass, and"
                        + " dots beyond the axis sit at its end.",
                Page.pictures(errors, coverages));
        Node glossary =
                Node.facts(Lists.map(List.of(Measure.values()), one -> Map.entry(one.heading(), one.meaning())));
        return Page.of(
                "Settle study",
                board.summary(),
                Page.card("Ranking", Standing.RULE, Standing.table(ranked).node()),
                Node.when(board.outcomes().stream().anyMatch(ProcessScores::settles), spread),
                Page.card(
                        "Where each method falls short",
                        Score.PASS_RULE + " Letters show what fell short: error, cover, width or steady.",
                        grid()),
                board.outcomes().stream().map(this::details),
                Page.card("What the figures mean", "All methods saw the same runs.", glossary));
    }

    private RowPlot dots(String title, Measure measure, double limit) {
        RowPlot plot = new RowPlot(title, measure.heading());
        plot.add(Guide.upright(Ink.THRESHOLD, "", limit));
        for (Standing standing : ranked) {
            plot.addRow(standing.method(), Lists.map(board.outcomes(), one -> dot(one, standing.on(one), measure)));
        }
        return plot;
    }

    private static Guide dot(ProcessScores outcome, Score score, Measure measure) {
        double value = score.get(measure).value();
        return Page.dot(
                value, score.shortfalls().contains(measure), outcome.process() + ": " + Numbers.significant(value, 3));
    }

    private Node grid() {
        Stream<Node> links = board.outcomes().stream()
                .map(outcome -> outcome.process().name())
                .map(name -> Kind.LINK.of(name).named(name));
        Stream<Node> rows = ranked.stream()
                .map(standing ->
                        Kind.ROW.of(standing.method(), board.outcomes().stream().map(one -> cell(standing.on(one)))));
        return Kind.TABLE.of(Kind.ROW.of("method", links), rows).as("passes").named("Passes");
    }

    private static Node cell(Score score) {
        if (score.passes()) {
            return Kind.CELL.of("✓").as("steady");
        }
        String tip = score.shortfalls().stream()
                .map(measure -> measure.heading() + " "
                        + Numbers.significant(score.get(measure).value(), 3))
                .collect(Collectors.joining(", "));
        Stream<String> letters =
                score.shortfalls().stream().map(measure -> measure.heading().substring(0, 1));
        return Kind.CELL.of(letters).as("unsuitable").named(tip);
    }

    private Node details(ProcessScores outcome) {
        return (board.outcomes().size() <= MOST_OPEN_PROCESSES ? Kind.OPEN_FOLD : Kind.FOLD)
                .of(
                        Kind.SUMMARY.of(
                                Kind.HEADING.of(outcome.process().name()),
                                " " + outcome.process().description()),
                        Node.aside(outcome.facts()),
                        Page.pictures(firstRun(outcome)),
                        outcome.table(Measure.MAIN).node(),
                        Node.when(
                                outcome.settles(),
                                outcome.table(Measure.FURTHER).node()))
                .as("process")
                .named(outcome.process().name());
    }

    /** A process's first run, averaged across replications, with its true mean and best fixed cut. */
    private LinePlot firstRun(ProcessScores outcome) {
        double[] values = Ensemble.of(outcome.process().draw(board.seed(), 0)).average();
        double step = (double) outcome.process().length() / values.length;
        double[] x = Lists.tabulate(values.length, i -> (i + 1) * step);
        int batch = (values.length + MOST_POINTS - 1) / MOST_POINTS;
        LinePlot plot = new LinePlot("run", "", "The first run", "", true);
        plot.setAxes("Observation", "", false);
        plot.setMeans(
                Ink.LINE, batch > 1 ? "Means of " + batch + " values" : "Values", x, values, values.length / batch);
        outcome.process().mean().ifPresent(truth -> plot.add(Guide.level(Ink.MEAN, "True mean", truth, Double.NaN)));
        outcome.bestCut().ifPresent(cut -> plot.add(Guide.upright(Ink.MARK, "Best fixed cut", cut)));
        return plot;
    }
}

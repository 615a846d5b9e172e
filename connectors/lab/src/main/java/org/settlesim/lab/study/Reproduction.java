package org.settlesim.lab.study;

import java.util.List;
import java.util.Objects;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.lab.study.FigureTable.Cell;
import org.settlesim.lab.study.Paper.Repeat;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;
import org.settlesim.report.internal.chart.RowPlot;

/** Published figures beside Settle's. */
record Reproduction(List<Repeat> repeats, int runs, long seed) implements StudyReport {
    private static final String RULE = "Apart is Settle's figure less the published one, in standard errors of that"
            + " difference. Figures agree when they are at most " + Figure.MOST_ERRORS_APART + " apart.";

    @Override
    public String text(Tables tables) {
        Objects.requireNonNull(tables, "tables");
        StringBuilder text = new StringBuilder();
        for (Repeat repeat : repeats) {
            text.append(heading(repeat) + "\n" + Plain.paragraph(repeat.note()) + "\n"
                    + table(repeat).text() + "\n");
        }
        return text + Plain.paragraph(summary() + " Standard errors are in brackets. " + RULE);
    }

    @Override
    public String csv() {
        StringBuilder csv =
                new StringBuilder("source,experiment,figure,published,published_se,settle,settle_se,apart,agreement\n");
        for (Repeat repeat : repeats) {
            for (Figure figure : repeat.figures()) {
                csv.append(Plain.csvLine(List.of(
                        repeat.source(),
                        figure.experiment(),
                        figure.quantity(),
                        Plain.csvNumber(figure.published().value()),
                        Plain.csvNumber(figure.published().error()),
                        Plain.csvNumber(figure.ours().value()),
                        Plain.csvNumber(figure.ours().error()),
                        Plain.csvNumber(figure.errorsApart()),
                        figure.agreement())));
            }
        }
        return csv.toString();
    }

    @Override
    public String html() {
        RowPlot plot = new RowPlot("Settle less published", "Standard errors");
        plot.fixAxis(-9, 9, false);
        plot.add(Guide.upright(Ink.THRESHOLD, "", -Figure.MOST_ERRORS_APART));
        plot.add(Guide.upright(Ink.THRESHOLD, "", Figure.MOST_ERRORS_APART));
        repeats.forEach(one -> plot.addRow(one.source(), Lists.map(one.figures(), Reproduction::dot)));
        return Page.of(
                "Published figures beside Settle's",
                summary(),
                Page.card(
                        "How far apart",
                        RULE + " Each dot is a figure; point at it for its name.",
                        Page.pictures(plot)),
                Lists.map(
                        repeats,
                        one -> Page.card(heading(one), one.note(), table(one).node())));
    }

    private String summary() {
        return runs + " runs, seed " + seed + ".";
    }

    private static Guide dot(Figure figure) {
        return Page.dot(figure.errorsApart(), !figure.agrees(), figure.experiment() + ": " + figure.quantity());
    }

    private static String heading(Repeat repeat) {
        long agreeing = repeat.figures().stream().filter(Figure::agrees).count();
        return repeat.source() + ": " + agreeing + " of " + repeat.figures().size() + " figures agree";
    }

    private static FigureTable table(Repeat repeat) {
        List<String> headings = List.of("experiment", "figure", "published", "Settle", "apart", "agreement");
        return new FigureTable(headings, Lists.map(repeat.figures(), Reproduction::row));
    }

    private static List<Cell> row(Figure figure) {
        double apart = figure.errorsApart();
        return List.of(
                Cell.words(figure.experiment()),
                Cell.words(figure.quantity()),
                Cell.number(Numbers.significant(figure.published().value(), 7)),
                Cell.of(figure.ours()),
                Cell.number(Double.isFinite(apart) ? Numbers.fixed(apart, 1) : "-"),
                Cell.words(figure.agreement()).markedIf(!figure.agrees()));
    }
}

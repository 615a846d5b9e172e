package org.settlesim.lab.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.lab.study.FigureTable.Cell;

/** One method's scores over all the processes. The index is its place among each outcome's scores. */
record Standing(int index, List<ProcessScores> outcomes) {
    static final String RULE = "Methods are ranked by processes passed, then by error; a few passes either way can be"
            + " chance. Error is a multiple of the best fixed cut's: its geometric mean over the processes that settle,"
            + " and the worst of them. Cover, steady, refused and textbook (the cover of a plain t interval, without"
            + " Settle's checks) pool the runs of those processes. Flagged is how many runs that never settle were not"
            + " called steady.";

    static List<Standing> ranked(List<ProcessScores> outcomes) {
        return IntStream.range(0, outcomes.get(0).scores().size())
                .mapToObj(index -> new Standing(index, outcomes))
                .sorted(Comparator.comparingLong(Standing::passes)
                        .reversed()
                        .thenComparingDouble(standing -> standing.error().value()))
                .toList();
    }

    static FigureTable table(List<Standing> ranked) {
        List<String> headings = List.of(
                "rank",
                "method",
                "passed",
                "error",
                "worst",
                "cover %",
                "steady %",
                "refused %",
                "textbook %",
                "flagged %",
                "ms");
        return new FigureTable(
                headings, Lists.generate(ranked.size(), i -> ranked.get(i).row(i + 1)));
    }

    String method() {
        return on(outcomes.get(0)).method();
    }

    Score on(ProcessScores outcome) {
        return outcome.scores().get(index);
    }

    long passes() {
        return outcomes.stream().filter(outcome -> on(outcome).passes()).count();
    }

    Statistic error() {
        return Statistic.geometricAverage(whereSettled(Measure.ERROR));
    }

    private List<Score> scores(boolean settles) {
        return Lists.map(Lists.filter(outcomes, outcome -> outcome.settles() == settles), this::on);
    }

    private List<Statistic> whereSettled(Measure measure) {
        return Lists.map(scores(true), score -> score.get(measure));
    }

    /** Pooling keeps a process with one interval from weighing as much as one with hundreds. */
    private Statistic pooled(Function<Score, double[]> hits) {
        return Statistic.share(
                scores(true).stream().map(hits).flatMapToDouble(Arrays::stream).toArray());
    }

    private List<Cell> row(int rank) {
        Statistic falselySteady = Statistic.average(Lists.map(scores(false), score -> score.get(Measure.STEADY)));
        Statistic worst = whereSettled(Measure.ERROR).stream()
                .max(Comparator.comparingDouble(Statistic::value))
                .orElse(Statistic.NONE);
        double time =
                Lists.sum(outcomes, one -> on(one).get(Measure.MILLISECONDS).value());
        return List.of(
                Cell.number(Integer.toString(rank)),
                Cell.words(method()),
                Cell.number(passes() + "/" + outcomes.size()),
                Cell.of(error()),
                Cell.number(worst.exists() ? Numbers.fixed(worst.value(), 1) : "-"),
                Cell.of(pooled(Score::steadyCoverage)),
                Cell.of(Statistic.average(whereSettled(Measure.STEADY))),
                Cell.of(Statistic.average(whereSettled(Measure.REFUSED))),
                Cell.of(pooled(Score::textbookCoverage)),
                Cell.of(new Statistic(100 - falselySteady.value(), falselySteady.error())),
                Cell.number(Numbers.fixed(time / outcomes.size(), 2)));
    }
}

package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.lab.process.TestProcess;
import org.settlesim.lab.study.FigureTable.Cell;

/** Every method's score on one process, in the study's order of methods. */
record ProcessScores(TestProcess process, OptionalInt bestCut, List<Score> scores) {
    boolean settles() {
        return process.mean().isPresent();
    }

    String facts() {
        String size = process.replications() == 1
                ? process.length() + " values"
                : process.replications() + " replications of " + process.length() + " values";
        return size
                + (settles()
                        ? ", true mean " + Numbers.significant(process.mean().orElseThrow(), 5) + ", best fixed cut "
                                + bestCut.orElseThrow() + "."
                        : " that never settle, so \"steady\" is the wrong verdict.");
    }

    /** Returns a row for each method, leaving out the measures that none of them has. */
    FigureTable table(List<Measure> wanted) {
        List<Measure> measures = Lists.filter(
                wanted,
                measure -> scores.stream().anyMatch(one -> one.get(measure).exists()));
        Stream<String> headings =
                Stream.concat(Stream.of("method"), measures.stream().map(Measure::heading));
        return new FigureTable(headings.toList(), Lists.map(scores, score -> row(score, measures)));
    }

    private static List<Cell> row(Score score, List<Measure> measures) {
        List<Cell> row = new ArrayList<>(List.of(Cell.words(score.method())));
        measures.forEach(one ->
                row.add(Cell.of(score.get(one)).markedIf(score.shortfalls().contains(one))));
        return row;
    }
}

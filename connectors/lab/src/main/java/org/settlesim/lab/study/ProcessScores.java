package org.settlesim.lab.study;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.settlesim.lab.process.TestProcess;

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
        List<Measure> measures = wanted.stream()
                .filter(measure ->
                        scores.stream().anyMatch(score -> score.get(measure).exists()))
                .toList();
        FigureTable table = new FigureTable(
                Stream.concat(Stream.of("method"), measures.stream().map(Measure::heading))
                        .toList());
        for (Score score : scores) {
            Stream<FigureTable.Cell> cells = measures.stream()
                    .map(measure -> FigureTable.Cell.of(score.get(measure))
                            .markedIf(score.shortfalls().contains(measure)));
            table.add(Stream.concat(Stream.of(FigureTable.Cell.words(score.method())), cells)
                    .toList());
        }
        return table;
    }
}

package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.lab.process.TestProcess;

/** The result of a study of methods. */
record Scoreboard(List<ProcessScores> outcomes, int runs, long seed) implements StudyReport {
    String summary() {
        return Wording.count(outcomes.get(0).scores().size(), "method") + " on " + outcomes.size()
                + (outcomes.size() == 1 ? " process, " : " processes, ") + runs + " runs each, seed " + seed + ".";
    }

    @Override
    public String text(Tables tables) {
        Objects.requireNonNull(tables, "tables");
        StringBuilder text = new StringBuilder();
        if (tables != Tables.RANKING) {
            outcomes.forEach(outcome -> text.append(section(outcome, tables)));
            for (Measure measure : tables == Tables.FULL ? List.of(Measure.values()) : Measure.MAIN) {
                text.append(Plain.paragraph(measure.heading() + ": " + measure.meaning()));
            }
            text.append("A * marks a figure that keeps the method from passing.\n\n");
        }
        return text + summary() + " Standard errors are in brackets.\n\n"
                + Standing.table(Standing.ranked(outcomes)).text() + "\n"
                + Plain.paragraph(Standing.RULE + " " + Score.PASS_RULE);
    }

    private static String section(ProcessScores outcome, Tables tables) {
        return outcome.process().name() + ": " + outcome.process().description() + ".\n" + outcome.facts() + "\n"
                + outcome.table(Measure.MAIN).text() + "\n"
                + (tables == Tables.FULL && outcome.settles()
                        ? outcome.table(Measure.FURTHER).text() + "\n"
                        : "");
    }

    @Override
    public String csv() {
        List<String> header = new ArrayList<>(List.of(
                "process", "method", "length", "replications", "runs", "seed", "true_mean", "best_cut", "passed"));
        for (Measure measure : Measure.values()) {
            header.add(measure.key());
            header.add(measure.key() + "_se");
        }
        StringBuilder csv = new StringBuilder(Plain.csvLine(header));
        for (ProcessScores outcome : outcomes) {
            outcome.scores().forEach(score -> csv.append(Plain.csvLine(fields(outcome, score))));
        }
        return csv.toString();
    }

    private List<String> fields(ProcessScores outcome, Score score) {
        TestProcess process = outcome.process();
        List<String> fields = new ArrayList<>(List.of(
                process.name(),
                score.method(),
                Integer.toString(process.length()),
                Integer.toString(process.replications()),
                Integer.toString(runs),
                Long.toString(seed),
                Plain.csvNumber(process.mean().orElse(Double.NaN)),
                outcome.settles() ? Integer.toString(outcome.bestCut().orElseThrow()) : "",
                Boolean.toString(score.passes())));
        for (Measure measure : Measure.values()) {
            fields.add(Plain.csvNumber(score.get(measure).value()));
            fields.add(Plain.csvNumber(score.get(measure).error()));
        }
        return fields;
    }

    @Override
    public String html() {
        return new ScoreboardPage(this).html();
    }
}

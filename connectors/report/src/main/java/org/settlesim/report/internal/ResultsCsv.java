package org.settlesim.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.settlesim.core.Advice;
import org.settlesim.core.Analysis;
import org.settlesim.core.Results;
import org.settlesim.core.RunPlan;
import org.settlesim.core.Span;
import org.settlesim.core.note.Note;

/** Writes one row for each output. Percentiles and shares come last, so that no option moves a column. */
public final class ResultsCsv {
    private ResultsCsv() {}

    public static String write(Results results, Units units, CsvCells cells) {
        CsvTable<Analysis> table = new CsvTable<>(cells);
        AnalysisColumns<Analysis> columns = new AnalysisColumns<>(
                table, results, units, Function.identity(), output -> units.texts(withoutForecast(output)));
        columns.answer(Analysis::recommendedWarmup);
        columns.basis();
        table.flag("precise", output -> output.advice().map(Advice::reached));
        table.number("replications_needed", ResultsCsv::replicationsNeeded);

        Optional<RunPlan> plan = results.plan().filter(any -> AnalysisColumns.coversModel(results));
        Optional<Span> length = plan.map(RunPlan::length);
        boolean clocked = length.filter(span -> span.time().isPresent()).isPresent();
        table.number("plan_warmup", output -> AnalysisColumns.length(plan.map(RunPlan::warmup), clocked));
        table.number("plan_length", output -> AnalysisColumns.length(length, clocked));
        table.text("plan_unit", output -> columns.unitOf(length));
        table.number(
                "plan_replications",
                output -> plan.map(runs -> (double) runs.replications()).orElse(Double.NaN));

        columns.words();
        columns.statistics().forEach(columns::estimate);
        return table.write(results.outputs());
    }

    private static double replicationsNeeded(Analysis output) {
        OptionalInt needed = output.advice().map(Advice::replications).orElse(OptionalInt.empty());
        return needed.isPresent() ? needed.getAsInt() : Double.NaN;
    }

    /** Returns the advice on precision where no figure can stand for it, unless it only says what has no interval. */
    private static List<Note> withoutForecast(Analysis output) {
        return output.advice()
                .filter(advice -> advice.replications().isEmpty())
                .filter(advice -> output.interval().isPresent()
                        && output.estimates().stream()
                                .allMatch(one -> one.interval().isPresent()))
                .map(advice -> List.of(advice.codedText()))
                .orElse(List.of());
    }
}

package org.settlesim.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.settlesim.core.Comparison;
import org.settlesim.core.Difference;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Ranking;
import org.settlesim.core.Results;
import org.settlesim.core.Span;
import org.settlesim.core.Statistic;

/** Writes one row for each output and scenario. Further statistics and then settings come last, so they move no column. */
public final class ComparisonCsv {
    private ComparisonCsv() {}

    /**
     * Writes the header alone if nothing was compared.
     *
     * @param best the scenario that a study selected on the first output
     */
    public static String write(Optional<Comparison> comparison, Optional<String> best, Units units, CsvCells cells) {
        CsvTable<ScenarioRow> table = new CsvTable<>(cells);
        Results results = comparison.map(Comparison::results).orElseGet(() -> Results.of(List.of()));
        List<OutputComparison> outputs = comparison.map(Comparison::outputs).orElse(List.of());
        AnalysisCsv<ScenarioRow> columns =
                new AnalysisCsv<>(table, results, units, row -> row.analysis, row -> notes(row, units));
        columns.answer(ComparisonCsv::warmup);
        table.name("scenario", "scenario", row -> row.name);
        table.name("baseline", "scenario", row -> comparison.orElseThrow().baseline());
        ranking(table, "", Statistic.mean());
        table.flag(
                "best",
                row -> best.filter(any -> row.output.equals(outputs.get(0))).map(row.name::equals));
        table.number("percent", row -> percent(row, own -> own.relative().orElse(Double.NaN)));
        table.number(
                "percent_low",
                row -> percent(row, own -> own.relativeInterval().orElseThrow().low()));
        table.number(
                "percent_high",
                row -> percent(row, own -> own.relativeInterval().orElseThrow().high()));
        table.flag("paired", row -> row.difference(Statistic.mean()).map(Difference::isPaired));
        columns.basis();
        columns.words();
        columns.statistics().forEach((stem, statistic) -> {
            columns.estimate(stem, statistic);
            ranking(table, stem + "_", statistic);
        });
        List<ScenarioRow> rows = new ArrayList<>();
        comparison.map(ScenarioSettings::new).ifPresent(settings -> {
            settings.names().forEach(name -> table.setting(name, row -> settings.of(row.name, name)));
            outputs.forEach(output -> rows.addAll(ScenarioRow.of(output, settings.sorted())));
        });
        return table.write(rows);
    }

    private static void ranking(CsvTable<ScenarioRow> table, String prefix, Statistic statistic) {
        table.figure(
                prefix + "difference",
                prefix + "difference_",
                row -> row.difference(statistic).map(Difference::value).orElse(Double.NaN),
                row -> row.difference(statistic).flatMap(Difference::interval));
        table.flag(prefix + "could_be_lowest", row -> isAmong(row, statistic, Ranking::couldBeLowest));
        table.flag(prefix + "could_be_highest", row -> isAmong(row, statistic, Ranking::couldBeHighest));
    }

    private static double percent(ScenarioRow row, Function<Difference, Double> share) {
        return 100
                * row.difference(Statistic.mean())
                        .filter(own -> own.relativeInterval().isPresent())
                        .map(share)
                        .orElse(Double.NaN);
    }

    /** Scenarios are to be run alike, so each steady one is given the longest warm-up that any needs. */
    private static Optional<Span> warmup(ScenarioRow row) {
        return row.analysis
                .recommendedWarmup()
                .map(own -> row.output.analyses().stream()
                        .flatMap(other -> other.recommendedWarmup().stream())
                        .reduce(own, Span::max));
    }

    /** A scenario with no interval is not ranked, which a 0 would pass off as ruled out. */
    private static Optional<Boolean> isAmong(
            ScenarioRow row, Statistic statistic, Function<Ranking, List<String>> candidates) {
        List<String> names = candidates.apply(row.ranking(statistic));
        return row.analysis.estimate(statistic).interval().isEmpty() || names.isEmpty()
                ? Optional.empty()
                : Optional.of(names.contains(row.name));
    }

    /** Returns why a difference has no interval, unless that is because this scenario has none. */
    private static List<String> notes(ScenarioRow row, Units units) {
        List<String> notes = new ArrayList<>();
        for (Ranking ranking : row.output.rankings()) {
            Statistic statistic = ranking.statistic();
            row.difference(statistic)
                    .filter(any -> row.analysis.estimate(statistic).interval().isPresent())
                    .flatMap(Difference::codedReason)
                    .ifPresent(reason -> notes.add(
                            "The difference in the " + statistic + " has no interval. " + units.text(reason)));
        }
        return notes;
    }
}

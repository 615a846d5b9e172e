package org.settlesim.report.internal.answer;

import java.util.List;
import java.util.stream.Stream;
import org.settlesim.core.Analysis;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.Json;
import org.settlesim.report.internal.Json.Fields;
import org.settlesim.report.internal.Units;
import org.settlesim.report.internal.chart.ChartJson;

/** The report's sentences and rounded figures as JSON, for a page that lays them out itself. */
final class SummaryJson {
    private SummaryJson() {}

    static String of(Answer answer, int chosen) {
        Units units = answer.units();
        List<Analysis> outputs = answer.results().outputs();
        ModelSummary model = new ModelSummary(answer.results(), units);
        Instructions instructions = new Instructions(answer.results(), model, units);
        Fields whole = Json.object("tone", model.tone())
                .with("warmup", model.warmup())
                .with("scope", model.scope())
                .with("explanation", Stream.concat(model.explanation().stream(), units.texts(answer.notes).stream()))
                .with("heading", instructions.heading())
                .with("steps", instructions.steps())
                .with("writeUp", WriteUp.of(model, units).orElse(""));
        Stream<Fields> sources = answer.results().sources().stream()
                .map(source -> Json.object("name", source.name()).with("notes", units.texts(source.codedNotes())));
        return Json.forPage(Json.object("answer", whole)
                .with("intervalHeading", OutputSummary.intervalHeading(outputs))
                .with("outputs", outputs.stream().map(output -> figures(output, units)))
                .with("chosen", chosen(outputs.get(chosen), units))
                .with("sources", sources));
    }

    private static Fields figures(Analysis output, Units units) {
        OutputSummary facts = new OutputSummary(output, units);
        Stream<Fields> estimates = facts.estimates().stream()
                .map(estimate -> Json.object("label", estimate.label())
                        .with("value", estimate.markedValue())
                        .with("range", estimate.range())
                        .with("hasInterval", estimate.estimate().interval().isPresent()));
        return Json.object("name", output.name())
                .with("tone", output.verdict().label())
                .with("verdict", facts.verdict())
                .with("warmup", facts.trustedWarmup())
                .with("mean", facts.markedMean())
                .with("range", facts.range())
                .with("hasInterval", output.interval().isPresent())
                .with("estimates", estimates);
    }

    private static Fields chosen(Analysis output, Units units) {
        OutputSummary facts = new OutputSummary(output, units);
        OutputCharts charts = new OutputCharts(output, List.of(), units, OutputCharts.MOST_POINTS);
        return figures(output, units)
                .with("reason", facts.reason())
                .with("rawMean", Digits.of(output).mean(output.rawMean()))
                .with("unit", output.series().hasClock() ? units.clock() : "observations")
                .with("cut", units.number(output.warmup()))
                .with("clocked", output.series().hasClock())
                .with(
                        "facts",
                        facts.rows().stream()
                                .map(row -> Json.object("label", row.getKey()).with("text", row.getValue())))
                .with("guides", ChartJson.guides(charts.guides()))
                .with("shapes", charts.shapes().stream().map(ChartJson::chart));
    }
}

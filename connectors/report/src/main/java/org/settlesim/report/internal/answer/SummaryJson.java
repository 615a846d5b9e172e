package org.settlesim.report.internal.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Results;
import org.settlesim.core.Source;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.Json;
import org.settlesim.report.internal.MethodComparison;
import org.settlesim.report.internal.Units;

/** The report's sentences and rounded figures as JSON, for a page that lays them out itself. */
final class SummaryJson {
    private final Results results;
    private final MethodComparison comparison;
    private final Units units;

    SummaryJson(Results results, MethodComparison comparison) {
        this.results = results;
        this.comparison = comparison;
        this.units = new Units(results.sources());
    }

    String json(int chosen) {
        return Json.of(json -> {
            json.writeStartObject();
            answer(json);
            json.writeStringField("intervalHeading", OutputSummary.intervalHeading(results.outputs()));
            json.writeArrayFieldStart("outputs");
            for (Analysis output : results.outputs()) {
                json.writeStartObject();
                figures(json, output);
                json.writeEndObject();
            }
            json.writeEndArray();
            chosen(json, chosen);
            json.writeArrayFieldStart("sources");
            for (Source source : results.sources()) {
                json.writeStartObject();
                text(json, "name", source.name());
                texts(json, "notes", source.notes());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private void answer(JsonGenerator json) throws IOException {
        ModelSummary answer = new ModelSummary(results, units);
        Instructions instructions = new Instructions(results, answer, units);
        json.writeObjectFieldStart("answer");
        text(json, "tone", answer.tone());
        text(json, "warmup", answer.warmup());
        text(json, "scope", answer.scope());
        texts(json, "explanation", answer.explanation());
        text(json, "heading", instructions.heading());
        texts(json, "steps", instructions.steps());
        text(json, "writeUp", WriteUp.of(answer, units).orElse(""));
        json.writeEndObject();
    }

    private void figures(JsonGenerator json, Analysis output) throws IOException {
        OutputSummary facts = new OutputSummary(output, units);
        text(json, "name", output.name());
        text(json, "tone", output.verdict().label());
        text(json, "verdict", facts.verdict());
        text(json, "warmup", facts.trustedWarmup());
        text(json, "mean", facts.markedMean());
        text(json, "range", facts.range());
        json.writeBooleanField("hasInterval", output.interval().isPresent());
        json.writeArrayFieldStart("estimates");
        for (EstimateSummary estimate : facts.estimates()) {
            json.writeStartObject();
            text(json, "label", estimate.label());
            text(json, "value", estimate.markedValue());
            text(json, "range", estimate.range());
            json.writeBooleanField("hasInterval", estimate.estimate().interval().isPresent());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void chosen(JsonGenerator json, int index) throws IOException {
        Analysis output = results.outputs().get(index);
        OutputSummary facts = new OutputSummary(output, units);
        json.writeObjectFieldStart("chosen");
        figures(json, output);
        text(json, "reason", facts.reason());
        text(json, "rawMean", Digits.of(output).mean(output.rawMean()));
        text(json, "unit", output.series().hasClock() ? units.clock() : "observations");
        text(json, "cut", units.number(output.warmup()));
        json.writeBooleanField("clocked", output.series().hasClock());
        json.writeArrayFieldStart("facts");
        for (Map.Entry<String, String> row : facts.rows()) {
            json.writeStartObject();
            text(json, "label", row.getKey());
            text(json, "text", row.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("guides");
        OutputCharts charts = new OutputCharts(results, comparison, index, OutputCharts.MOST_POINTS);
        charts.guides(json);
        json.writeEndObject();
        json.writeArrayFieldStart("shapes");
        charts.shapes(json);
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void text(JsonGenerator json, String field, String text) throws IOException {
        json.writeStringField(field, ControlCharacters.escaped(text));
    }

    private static void texts(JsonGenerator json, String field, List<String> texts) throws IOException {
        Json.strings(json, field, texts.stream().map(ControlCharacters::escaped).collect(Collectors.toList()));
    }
}

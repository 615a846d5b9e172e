package org.settlesim.report.internal.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Chart;
import org.settlesim.core.Detail;
import org.settlesim.core.Interval;
import org.settlesim.core.Kind;
import org.settlesim.core.Results;
import org.settlesim.core.Span;
import org.settlesim.core.Verdict;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.Json;
import org.settlesim.report.internal.MethodComparison;
import org.settlesim.report.internal.RunStyle;
import org.settlesim.report.internal.Units;

/** The charts of one output, in the form that charts.js draws. */
final class OutputCharts {
    /** Points for all the charts of an output. The series gets two fifths, and each diagnostic one. */
    static final int MOST_POINTS = 30_000;

    private static final String TOO_FEW = "There are too few values to draw.";

    private final Analysis output;
    private final List<Analysis> compared;
    private final Units units;
    private final OutputSummary facts;
    private final int fifth;

    OutputCharts(Results results, MethodComparison comparison, int index, int mostPoints) {
        this.output = results.outputs().get(index);
        this.compared = comparison.cuts(index);
        this.units = new Units(results.sources());
        this.facts = new OutputSummary(output, units);
        this.fifth = mostPoints / 5;
    }

    /** The text has no {@code <}, so it is safe inside a script element. */
    String json() {
        return Json.of(this::write).replace("<", "\\u003c");
    }

    private void write(JsonGenerator json) throws IOException {
        json.writeStartArray();
        series(json);
        if (output.verdict() != Verdict.UNSUITABLE && !isTerminating()) {
            for (Diagnostic diagnostic : Diagnostic.values()) {
                diagnostic(json, diagnostic);
            }
        }
        if (!compared.isEmpty()) {
            comparison(json);
        }
        // Last, so that the other charts keep their indices. The stylesheet shows them after the run.
        shapes(json);
        json.writeEndArray();
    }

    /** Writes the charts of what the cut leaves, as elements of an open array. */
    void shapes(JsonGenerator json) throws IOException {
        new ShapeCharts(output, units, fifth).write(json);
    }

    private boolean isTerminating() {
        return RunStyle.of(output) == RunStyle.TERMINATING;
    }

    private void series(JsonGenerator json) throws IOException {
        Chart chart = output.series().chart();
        String help = output.isSteady()
                ? "After the warm-up, the line should wander about the mean without drifting. The band is the"
                        + " interval for the mean, not for single values."
                : "A settled output wanders about one level without drifting. This one was not shown to.";
        String whole = "The whole run counts, so the line need not level out. The band is the interval for the mean"
                + " of a run, not for single values.";
        start(json, "series", "The run", isTerminating() ? whole : help);
        if (chart.x().length < 2) {
            missing(json, TOO_FEW);
            return;
        }
        LineData line = new LineData(chart, 2 * fifth);
        line.writeTo(json, output.replications() > 1 ? "Average of the replications" : "Recorded values");
        guides(json);
        json.writeArrayFieldStart("marks");
        for (Analysis other : compared) {
            mark(json, "Cuts of the methods compared", other.warmup());
        }
        json.writeEndArray();
        Json.strings(json, "notes", seriesNotes(line));
        json.writeEndObject();
    }

    /** Writes the fields of the run's chart that depend on the cut. */
    void guides(JsonGenerator json) throws IOException {
        reportedCut(json);
        Optional<Span> warmup =
                output.recommendedWarmup().filter(span -> Units.position(span) > Units.position(output.warmup()));
        if (warmup.isPresent()) {
            json.writeObjectFieldStart("warmup");
            json.writeStringField("name", ControlCharacters.escaped("Warm-up: " + units.length(warmup.get())));
            Json.number(json, "x", Units.position(warmup.get()));
            json.writeEndObject();
        }
        if (output.verdict() != Verdict.UNSUITABLE) {
            meanAndInterval(json, output.isSteady() ? Units.position(output.warmup()) : Double.NaN);
        }
    }

    private List<String> seriesNotes(LineData line) {
        List<String> notes = new ArrayList<>();
        long shortest = output.perReplication().stream()
                .mapToLong(one -> one.observations())
                .min()
                .orElse(0);
        if (output.kind() == Kind.TIME_WEIGHTED || line.points() < shortest) {
            notes.add("Each point is the average over a short stretch of the run.");
        }
        if (line.isThinned()) {
            notes.add("Thinned from " + line.points() + " points, keeping the peaks and troughs.");
        }
        return notes;
    }

    private void diagnostic(JsonGenerator json, Diagnostic diagnostic) throws IOException {
        Analyzer analyzer = Analyzer.defaults().withMethod(diagnostic.method());
        Analysis own = analyzer.analyze(output.series());
        Optional<Chart> chart = analyzer.chart(output.series());
        start(json, diagnostic.name().toLowerCase(Locale.ROOT), diagnostic.title, diagnostic.help);
        if (chart.isEmpty() || chart.get().x().length < 2) {
            missing(json, own.refusal().orElse(TOO_FEW));
            return;
        }
        new LineData(chart.get(), fifth)
                .writeTo(json, capitalised(chart.get().lineNames().get(0)));
        json.writeBooleanField("log", diagnostic == Diagnostic.MSER);
        reportedCut(json);
        json.writeArrayFieldStart("levels");
        for (Map.Entry<String, Double> level : chart.get().levels().entrySet()) {
            boolean limit = level.getKey().endsWith("sigma");
            String name = limit ? "1, 2 and 3 sigma" : capitalised(level.getKey());
            level(json, name, limit ? "limit" : "centre", level.getValue(), Double.NaN);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("marks");
        List<String> notes = new ArrayList<>();
        if (own.refusal().isEmpty()) {
            mark(json, diagnostic.shortName + "'s own cut: " + units.length(own.warmup()), own.warmup());
        } else {
            notes.add("No cut from " + diagnostic.shortName + ": "
                    + units.named(own.refusal().get()));
        }
        json.writeEndArray();
        if (output.series().detail() == Detail.SUMMARY) {
            notes.add("Drawn from averages over short stretches of the run, so the method's own cut is approximate.");
        }
        Json.strings(json, "notes", notes);
        json.writeEndObject();
    }

    private void comparison(JsonGenerator json) throws IOException {
        start(
                json,
                "comparison",
                "Methods compared",
                "Each dot is one method's cut and the mean after it. Where the dots are level, the choice of cut"
                        + " hardly matters.");
        List<String> labels = new ArrayList<>();
        json.writeArrayFieldStart("x");
        for (Analysis other : compared) {
            Json.number(json, Units.position(other.warmup()));
            labels.add(ControlCharacters.escaped(other.method()));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("lines");
        json.writeStartObject();
        json.writeStringField("name", "Mean after a method's cut");
        json.writeBooleanField("dots", true);
        Json.strings(json, "labels", labels);
        json.writeArrayFieldStart("y");
        for (Analysis other : compared) {
            Json.number(json, other.mean());
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
        reportedCut(json);
        meanAndInterval(json, Double.NaN);
        json.writeEndObject();
    }

    private void start(JsonGenerator json, String id, String title, String help) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        json.writeStringField("title", title);
        json.writeStringField("help", help);
        String clock = units.isNamed() ? "Time (" + ControlCharacters.escaped(units.clock()) + ")" : "Time";
        json.writeStringField("xLabel", output.series().hasClock() ? clock : "Observation");
    }

    private static void missing(JsonGenerator json, String reason) throws IOException {
        json.writeStringField("missing", reason);
        json.writeEndObject();
    }

    private void reportedCut(JsonGenerator json) throws IOException {
        if ((output.isSteady() && !isTerminating()) || !Units.isZero(output.warmup())) {
            json.writeObjectFieldStart("cut");
            String name = output.isSteady() ? "Cut for this mean: " : "Unconfirmed cut: ";
            json.writeStringField("name", ControlCharacters.escaped(name + units.length(output.warmup())));
            Json.number(json, "x", Units.position(output.warmup()));
            json.writeEndObject();
        }
    }

    /** Draws them from this x on, or right across if it is NaN. */
    private void meanAndInterval(JsonGenerator json, double from) throws IOException {
        json.writeArrayFieldStart("levels");
        String name = "Mean " + facts.mean() + (output.isSteady() ? "" : " (not reliable)");
        level(json, name, output.isSteady() ? "mean" : "centre", output.mean(), from);
        json.writeEndArray();
        if (output.interval().isPresent()) {
            Interval interval = output.interval().get();
            json.writeObjectFieldStart("band");
            json.writeStringField("name", Digits.percent(interval.level()) + " interval " + facts.range());
            Json.number(json, "low", interval.low());
            Json.number(json, "high", interval.high());
            Json.number(json, "from", from);
            json.writeEndObject();
        }
    }

    private static void level(JsonGenerator json, String name, String role, double y, double from) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("role", role);
        Json.number(json, "y", y);
        Json.number(json, "from", from);
        json.writeEndObject();
    }

    private static void mark(JsonGenerator json, String name, Span cut) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", ControlCharacters.escaped(name));
        Json.number(json, "x", Units.position(cut));
        json.writeEndObject();
    }

    private static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}

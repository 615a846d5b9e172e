package org.settlesim.report.internal.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.settlesim.core.Analysis;
import org.settlesim.core.Chart;
import org.settlesim.core.Estimate;
import org.settlesim.core.Interval;
import org.settlesim.core.Kind;
import org.settlesim.core.Verdict;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.report.internal.Json;
import org.settlesim.report.internal.RunStyle;
import org.settlesim.report.internal.Units;

/** The distribution of one output after its cut, and its profile over a cycle, in the form that charts.js draws. */
final class ShapeCharts {
    /** uPlot draws nothing on an x axis that is far narrower than this. */
    private static final double NARROWEST_AXIS = 1e-9;

    private final Analysis output;
    private final Units units;
    private final int mostPoints;

    ShapeCharts(Analysis output, Units units, int mostPoints) {
        this.output = output;
        this.units = units;
        this.mostPoints = mostPoints;
    }

    /** Writes the charts that there are, as elements of an open array. */
    void write(JsonGenerator json) throws IOException {
        if (output.verdict() == Verdict.UNSUITABLE && RunStyle.of(output) == RunStyle.STEADY_STATE) {
            return;
        }
        // A constant output has one value, and the point just below it.
        Optional<Chart> distribution = output.distribution().filter(chart -> chart.x().length > 2);
        if (distribution.isPresent()) {
            distribution(json, distribution.get());
        }
        Optional<Chart> profile = output.cycleProfile().filter(chart -> chart.x().length > 1);
        if (profile.isPresent()) {
            profile(json, profile.get());
        }
    }

    private void distribution(JsonGenerator json, Chart chart) throws IOException {
        String whole = output.kind() == Kind.TIME_WEIGHTED ? "the time" : "the values";
        start(json, "distribution", Units.isZero(output.warmup()) ? "Distribution" : "Distribution after the cut");
        json.writeStringField(
                "help",
                "The height of the curve is the share of " + whole + " at or below each value."
                        + (output.estimates().isEmpty() ? "" : " Each bar is the interval of a figure asked for.")
                        + (output.interval().isPresent() ? "" : " It describes this run only; do not rely on it."));
        json.writeStringField("yLabel", "% of " + whole);
        double[] x = chart.x();
        for (int i = 1; i < x.length; i++) {
            // Both ends of a step are put at its value, so that it is drawn upright.
            x[i - 1] = Math.nextUp(x[i - 1]) == x[i] ? x[i] : x[i - 1];
        }
        double span = x[x.length - 1] - x[0];
        int exponent = span > 0 && span < NARROWEST_AXIS ? (int) Math.floor(Math.log10(span)) : 0;
        double unit = Math.pow(10, exponent);
        json.writeStringField("xLabel", exponent == 0 ? "Value" : "Value, in units of 1e" + exponent);
        double[] drawn = Arrays.stream(x).map(value -> value / unit).toArray();
        double[] percent =
                Arrays.stream(chart.line("share")).map(share -> 100 * share).toArray();
        new LineData(Chart.over(chart.title(), drawn).withLine("percent", percent), mostPoints)
                .writeTo(json, "Share at or below");
        json.writeArrayFieldStart("figures");
        for (EstimateSummary figure : EstimateSummary.of(output, units)) {
            // A limit far beyond every value would squeeze the curve into a corner.
            double limit = figure.estimate().statistic().parameter();
            if (!figure.estimate().statistic().isShare() || (limit >= x[0] - span && limit <= x[x.length - 1] + span)) {
                figure(json, figure, unit);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void figure(JsonGenerator json, EstimateSummary figure, double unit) throws IOException {
        Estimate estimate = figure.estimate();
        boolean share = estimate.statistic().isShare();
        double scale = share ? 100 : 1 / unit;
        json.writeStartObject();
        json.writeStringField("name", figure.label() + ": " + figure.markedValue());
        Json.number(json, "x", (share ? estimate.statistic().parameter() : estimate.value()) / unit);
        Json.number(
                json, "y", share ? 100 * estimate.value() : estimate.statistic().parameter());
        if (estimate.interval().isPresent()) {
            Interval interval = estimate.interval().get();
            json.writeArrayFieldStart(share ? "yRange" : "xRange");
            Json.number(json, scale * interval.low());
            Json.number(json, scale * interval.high());
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void profile(JsonGenerator json, Chart chart) throws IOException {
        double cycle = output.cycle().orElseThrow();
        boolean clocked = output.series().hasClock();
        start(json, "cycle", "Profile over the cycle");
        json.writeStringField(
                "help",
                ControlCharacters.escaped("The mean at each point of the cycle of "
                        + (clocked ? units.time(cycle) : Math.round(cycle) + " observations")
                        + ", over all the cycles after the cut."));
        String unit = units.isNamed() ? " (" + ControlCharacters.escaped(units.clock()) + ")" : "";
        json.writeStringField("xLabel", clocked ? "Time in the cycle" + unit : "Observation in the cycle");
        new LineData(chart, mostPoints).writeTo(json, "Mean at this point");
        json.writeArrayFieldStart("levels");
        json.writeStartObject();
        json.writeStringField("name", "Mean " + new OutputSummary(output, units).mean());
        json.writeStringField("role", "mean");
        Json.number(json, "y", output.mean());
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void start(JsonGenerator json, String id, String title) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        json.writeStringField("title", title);
    }
}

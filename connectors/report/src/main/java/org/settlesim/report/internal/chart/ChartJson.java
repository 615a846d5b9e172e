package org.settlesim.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.settlesim.report.internal.Json;

/** Charts in the form that the head of charts.js describes. */
public final class ChartJson {
    private ChartJson() {}

    /** The text has no {@code <}, so it is safe inside a script element. */
    public static String of(List<LinePlot> plots) {
        return Json.forPage(plots.stream().map(ChartJson::chart));
    }

    public static Json.Fields chart(LinePlot plot) {
        Json.Fields chart = Json.object("id", plot.id)
                .with("title", plot.title)
                .with("help", plot.help)
                .with("xLabel", plot.xLabel);
        if (plot.x.length == 0) {
            return chart.with("missing", plot.missing);
        }
        Json.Fields line = Json.object("name", plot.key.name)
                .withIf(plot.key.isDot(), "dots", true)
                .withIf(plot.key.isDot(), "labels", plot.dotLabels)
                .with("y", Arrays.stream(plot.y).mapToObj(Json::plain));
        return chart.withIf(!plot.yLabel.isEmpty(), "yLabel", plot.yLabel)
                .with("x", Arrays.stream(plot.x).mapToObj(Json::plain))
                .with("lines", List.of(line))
                .with("log", plot.log)
                .withAll(guides(plot))
                .with("marks", those(plot, guide -> guide.ink == Ink.MARK))
                .withIf(plot.guides.stream().anyMatch(Guide::isDot), "figures", those(plot, Guide::isDot))
                .with("notes", plot.notes);
    }

    /** Returns the fields that depend on the cut. */
    public static Json.Fields guides(LinePlot plot) {
        Json.Fields fields = Json.object("levels", those(plot, guide -> guide.shape == Guide.Shape.LEVEL));
        for (Ink ink : List.of(Ink.CUT, Ink.WARMUP, Ink.BAND)) {
            those(plot, guide -> guide.ink == ink).forEach(guide -> fields.with(ink.label(), guide));
        }
        return fields;
    }

    private static Stream<Json.Fields> those(LinePlot plot, Predicate<Guide> wanted) {
        return plot.guides.stream().filter(wanted).map(ChartJson::guide);
    }

    private static Json.Fields guide(Guide guide) {
        Json.Fields fields = Json.object("name", guide.name);
        switch (guide.shape) {
            case UPRIGHT:
                return fields.with("x", guide.x);
            case LEVEL:
                return fields.with("role", guide.ink.label()).with("y", guide.y).with("from", guide.x);
            case BAND:
                return fields.with("low", guide.low).with("high", guide.high).with("from", guide.x);
            default:
                String range = guide.shape == Guide.Shape.UP ? "yRange" : "xRange";
                return fields.with("x", guide.x)
                        .with("y", guide.y)
                        .withIf(!Double.isNaN(guide.low), range, List.of(guide.low, guide.high));
        }
    }
}

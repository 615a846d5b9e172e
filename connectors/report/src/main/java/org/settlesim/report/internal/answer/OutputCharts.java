package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Chart;
import org.settlesim.core.Detail;
import org.settlesim.core.Kind;
import org.settlesim.core.Span;
import org.settlesim.core.Verdict;
import org.settlesim.core.methods.Methods;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.RunStyle;
import org.settlesim.report.internal.ScenarioRow;
import org.settlesim.report.internal.Units;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;
import org.settlesim.report.internal.chart.LinePlot;

/** The charts of one output along its run. */
final class OutputCharts {
    /** Points for all the charts of an output. The series gets two fifths, and each diagnostic one. */
    static final int MOST_POINTS = 30_000;

    private static final int POINTS_IN_COURSE = 60;
    private static final String TOO_FEW = "There are too few values to draw.";

    private final Analysis output;
    private final List<Analysis> compared;
    private final Units units;
    private final int fifth;

    OutputCharts(Analysis output, List<Analysis> compared, Units units, int mostPoints) {
        this.output = output;
        this.compared = compared;
        this.units = units;
        this.fifth = mostPoints / 5;
    }

    List<LinePlot> all() {
        List<LinePlot> plots = new ArrayList<>(List.of(series()));
        if (output.verdict() != Verdict.UNSUITABLE && !isTerminating()) {
            for (Diagnostic diagnostic : Diagnostic.values()) {
                plots.add(diagnostic(diagnostic));
            }
        }
        if (!compared.isEmpty()) {
            plots.add(comparison());
        }
        // Last, so that the other charts keep their indices. The stylesheet shows them after the run.
        plots.addAll(shapes());
        return plots;
    }

    List<LinePlot> shapes() {
        return new ShapeCharts(output, units, fifth).all();
    }

    private boolean isTerminating() {
        return RunStyle.of(output) == RunStyle.TERMINATING;
    }

    /** Returns the run's chart with only what depends on the cut. */
    LinePlot guides() {
        String help = output.isSteady()
                ? "After the warm-up, the line should wander about the mean without drifting. The band is the"
                        + " interval for the mean, not for single values."
                : "A settled output wanders about one level without drifting. This one was not shown to.";
        String whole = "The whole run counts, so the line need not level out. The band is the interval for the mean"
                + " of a run, not for single values.";
        LinePlot plot = start("series", "The run", isTerminating() ? whole : help);
        output.recommendedWarmup()
                .filter(span -> Units.position(span) > Units.position(output.warmup()))
                .ifPresent(span -> plot.add(upright(Ink.WARMUP, "Warm-up: ", span)));
        if (output.verdict() != Verdict.UNSUITABLE) {
            addMean(plot, output.isSteady() ? Units.position(output.warmup()) : Double.NaN);
        }
        return plot;
    }

    private LinePlot series() {
        LinePlot plot = guides();
        Chart chart = output.series().chart();
        int points = chart.x().length;
        if (points < 2) {
            return plot.missing(TOO_FEW);
        }
        compared.forEach(other ->
                plot.add(Guide.upright(Ink.MARK, "Cuts of the methods compared", Units.position(other.warmup()))));
        if (output.kind() == Kind.TIME_WEIGHTED
                || output.perReplication().stream().allMatch(one -> points < one.observations())) {
            plot.note("Each point is the average over a short stretch of the run.");
        }
        if (plot.setLine(
                output.replications() > 1 ? "Average of the replications" : "Recorded values", chart, 2 * fifth)) {
            plot.note("Thinned from " + points + " points, keeping the peaks and troughs.");
        }
        return plot;
    }

    private LinePlot diagnostic(Diagnostic diagnostic) {
        Analyzer analyzer = Analyzer.defaults().withMethod(Methods.named(diagnostic.methodName));
        Analysis own = analyzer.analyze(output.series());
        Optional<String> refusal = own.codedRefusal().map(units::text);
        Optional<Chart> chart = analyzer.chart(output.series()).filter(drawn -> drawn.x().length > 1);
        LinePlot plot = start(diagnostic.name().toLowerCase(Locale.ROOT), diagnostic.title, diagnostic.help);
        if (chart.isEmpty()) {
            return plot.missing(refusal.orElse(TOO_FEW));
        }
        plot.setLine(capitalised(chart.get().lineNames().get(0)), chart.get(), fifth);
        chart.get()
                .levels()
                .forEach((name, y) -> plot.add(
                        name.endsWith("sigma")
                                ? Guide.level(Ink.LIMIT, "1, 2 and 3 sigma", y, Double.NaN)
                                : Guide.level(Ink.CENTRE, capitalised(name), y, Double.NaN)));
        refusal.ifPresentOrElse(
                reason -> plot.note("No cut from " + diagnostic.shortName + ": " + reason),
                () -> plot.add(upright(Ink.MARK, diagnostic.shortName + "'s own cut: ", own.warmup())));
        if (output.series().detail() == Detail.SUMMARY) {
            plot.note("Drawn from averages over short stretches of the run, so the method's own cut is approximate.");
        }
        return plot;
    }

    private LinePlot comparison() {
        String help = "Each dot is one method's cut and the mean after it. Where the dots are level, the choice of cut"
                + " hardly matters.";
        LinePlot plot = start("comparison", "Methods compared", help);
        plot.setDots(
                "Mean after a method's cut",
                compared.stream()
                        .mapToDouble(other -> Units.position(other.warmup()))
                        .toArray(),
                compared.stream().mapToDouble(Analysis::mean).toArray(),
                compared.stream().map(Analysis::method).collect(Collectors.toList()));
        addMean(plot, Double.NaN);
        return plot;
    }

    /** Returns a small chart of the run, averaged over its replications, for one of several scenarios. */
    static LinePlot course(ScenarioRow row, Units units) {
        Analysis output = row.analysis;
        LinePlot plot = new LinePlot("course", row.output.name(), row.name, "", false);
        Chart chart = output.series().chart();
        plot.setAxes(xLabel(output, units), "", false);
        if (chart.x().length < 2) {
            return plot.missing(TOO_FEW);
        }
        plot.setMeans(
                output.isSteady() ? Ink.LINE : Ink.UNSETTLED,
                "Average of the runs",
                chart.x(),
                chart.line("average"),
                POINTS_IN_COURSE);
        // The scale includes 0, so that noise about a level does not look like a trend.
        plot.add(Guide.level(Ink.GRID, "", 0, Double.NaN));
        if (output.isSteady() && !Units.isZero(output.warmup())) {
            plot.add(Guide.upright(
                    Ink.LEFT_OUT, "Left out: " + units.length(output.warmup()), Units.position(output.warmup())));
        }
        return plot;
    }

    private LinePlot start(String id, String title, String help) {
        LinePlot plot = new LinePlot(id, output.name(), title, help, id.equals("series"));
        plot.setAxes(xLabel(output, units), "", id.equals("mser"));
        if ((output.isSteady() && !isTerminating()) || !Units.isZero(output.warmup())) {
            plot.add(
                    upright(Ink.CUT, output.isSteady() ? "Cut for this mean: " : "Unconfirmed cut: ", output.warmup()));
        }
        return plot;
    }

    private static String xLabel(Analysis output, Units units) {
        return output.series().hasClock() ? units.labelled("Time") : "Observation";
    }

    private Guide upright(Ink ink, String label, Span span) {
        return Guide.upright(ink, label + units.length(span), Units.position(span));
    }

    /** Adds the mean and its interval from this x on, or right across if it is NaN. */
    private void addMean(LinePlot plot, double from) {
        OutputSummary facts = new OutputSummary(output, units);
        output.interval()
                .ifPresent(interval -> plot.add(Guide.band(
                        Digits.percent(interval.level()) + " interval " + facts.range(),
                        interval.low(),
                        interval.high(),
                        from)));
        String name = "Mean " + facts.mean() + (output.isSteady() ? "" : " (not reliable)");
        plot.add(Guide.level(output.isSteady() ? Ink.MEAN : Ink.CENTRE, name, output.mean(), from));
    }

    static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}

package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analysis.RunStyle;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Chart;
import org.settlesim.core.Detail;
import org.settlesim.core.Estimate;
import org.settlesim.core.Kind;
import org.settlesim.core.Span;
import org.settlesim.core.Statistic;
import org.settlesim.core.Verdict;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.methods.Methods;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.ScenarioRow;
import org.settlesim.report.internal.Units;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;
import org.settlesim.report.internal.chart.LinePlot;

/** The charts of one output: along its run, and of what its cut leaves. */
final class OutputCharts {
    /** Points for all the charts of an output. The series gets two fifths, and each diagnostic one. */
    static final int MOST_POINTS = 30_000;

    private static final int POINTS_IN_COURSE = 60;
    /** uPlot draws nothing on an x axis that is far narrower than this. */
    private static final double NARROWEST_AXIS = 1e-9;

    private static final String TOO_FEW = "There are too few values to draw.";
    private static final String WELCH_HELP =
            "A moving average smooths the noise away. The warm-up ends where the curve levels out.";
    private static final String MSER_HELP =
            "How uncertain the mean would be for each cut, on a logarithmic scale. MSER cuts at the lowest point.";
    private static final String SPC_HELP =
            "Averages of batches, against limits set by the second half. Once settled, they scatter about the centre."
                    + " Brief alarms after that are put down to chance, as by the method spc-tolerant.";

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
            plots.add(diagnostic("welch", "Welch", start("welch", "Welch plot", WELCH_HELP)));
            plots.add(diagnostic("mser-5", "MSER-5", start("mser", "MSER curve", MSER_HELP)));
            plots.add(diagnostic("spc-tolerant", "SPC", start("spc", "SPC chart", SPC_HELP)));
        }
        if (!compared.isEmpty()) {
            plots.add(comparison());
        }
        // Last, so that the other charts keep their indices. The stylesheet shows them after the run.
        plots.addAll(shapes());
        return plots;
    }

    List<LinePlot> shapes() {
        List<LinePlot> plots = new ArrayList<>();
        if (output.verdict() != Verdict.UNSUITABLE || output.runStyle() != RunStyle.STEADY_STATE) {
            // A constant output has one value, and the point just below it.
            output.distribution()
                    .filter(chart -> chart.x().length > 2)
                    .ifPresent(chart -> plots.add(distribution(chart)));
            output.cycleProfile().filter(chart -> chart.x().length > 1).ifPresent(chart -> plots.add(profile(chart)));
        }
        return plots;
    }

    private boolean isTerminating() {
        return output.runStyle() == RunStyle.TERMINATING;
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

    /** Draws a classic plot as a second opinion. */
    private LinePlot diagnostic(String method, String shortName, LinePlot plot) {
        Analyzer analyzer = Analyzer.defaults().withMethod(Methods.named(method));
        Analysis own = analyzer.analyze(output.series());
        Optional<String> refusal = own.codedRefusal().map(units::text);
        Optional<Chart> chart = analyzer.chart(output.series()).filter(drawn -> drawn.x().length > 1);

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
                reason -> plot.note("No cut from " + shortName + ": " + reason),
                () -> plot.add(upright(Ink.MARK, shortName + "'s own cut: ", own.warmup())));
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
                Lists.doubles(compared, other -> Units.position(other.warmup())),
                Lists.doubles(compared, Analysis::mean),
                Lists.map(compared, Analysis::method));
        addMean(plot, Double.NaN);
        return plot;
    }

    private LinePlot distribution(Chart chart) {
        String whole = output.kind() == Kind.TIME_WEIGHTED ? "the time" : "the values";
        String title = Units.isZero(output.warmup()) ? "Distribution" : "Distribution after the cut";
        String help = "The height of the curve is the share of " + whole + " at or below each value."
                + (output.estimates().isEmpty() ? "" : " Each bar is the interval of a figure asked for.")
                + (output.interval().isPresent() ? "" : " It describes this run only; do not rely on it.");
        LinePlot plot = new LinePlot("distribution", output.name(), title, help, false);
        double[] x = chart.x();
        for (int i = 1; i < x.length; i++) {
            // Both ends of a step are put at its value, so that it is drawn upright.
            x[i - 1] = Math.nextUp(x[i - 1]) == x[i] ? x[i] : x[i - 1];
        }
        double span = x[x.length - 1] - x[0];
        int exponent = span > 0 && span < NARROWEST_AXIS ? (int) Math.floor(Math.log10(span)) : 0;
        double unit = Math.pow(10, exponent);
        plot.setAxes(exponent == 0 ? "Value" : "Value, in units of 1e" + exponent, "% of " + whole, false);
        double[] drawn = Arrays.stream(x).map(value -> value / unit).toArray();
        double[] percent =
                Arrays.stream(chart.line("share")).map(share -> 100 * share).toArray();
        plot.setLine("Share at or below", Chart.over(title, drawn).withLine("percent", percent), fifth);
        int figures = 0;
        for (EstimateSummary figure : EstimateSummary.of(output, units)) {
            // Only these lie on the curve. A limit far beyond every value would squeeze it into a corner.
            Statistic statistic = figure.estimate.statistic();
            double limit = statistic.parameter();
            if (statistic.isPercentile()
                    || (statistic.isShare() && limit >= x[0] - span && limit <= x[x.length - 1] + span)) {
                plot.add(dot(figure, Ink.ofFigure(figures++), unit));
            }
        }
        return plot;
    }

    private static Guide dot(EstimateSummary figure, Ink ink, double unit) {
        Estimate estimate = figure.estimate;
        boolean share = estimate.statistic().isShare();
        double parameter = estimate.statistic().parameter();
        double scale = share ? 100 : 1 / unit;
        String name = figure.label() + ": " + figure.markedValue();
        Guide dot = share
                ? Guide.dot(ink, name, parameter / unit, 100 * estimate.value())
                : Guide.dot(ink, name, estimate.value() / unit, parameter);
        return estimate.interval()
                .map(bar -> dot.withBar(share, scale * bar.low(), scale * bar.high()))
                .orElse(dot);
    }

    private LinePlot profile(Chart chart) {
        double cycle = output.cycle().orElseThrow();
        boolean clocked = output.series().hasClock();
        String help = "The mean at each point of the cycle of "
                + (clocked ? units.time(cycle) : Math.round(cycle) + " observations")
                + ", over all the cycles after the cut.";
        LinePlot plot = new LinePlot("cycle", output.name(), "Profile over the cycle", help, false);
        plot.setAxes(clocked ? units.labelled("Time in the cycle") : "Observation in the cycle", "", false);
        plot.setLine("Mean at this point", chart, fifth);
        plot.add(Guide.level(Ink.MEAN, "Mean " + Digits.of(output).mean(output.mean()), output.mean(), Double.NaN));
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
        EstimateSummary mean = EstimateSummary.ofMean(output, Digits.of(output), units);
        output.interval()
                .ifPresent(interval -> plot.add(Guide.band(
                        Digits.percent(interval.level()) + " interval " + mean.range(),
                        interval.low(),
                        interval.high(),
                        from)));
        String name = "Mean " + mean.value() + (output.isSteady() ? "" : " (not reliable)");
        plot.add(Guide.level(output.isSteady() ? Ink.MEAN : Ink.CENTRE, name, output.mean(), from));
    }

    static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}

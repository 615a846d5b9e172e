package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.settlesim.core.Analysis;
import org.settlesim.core.Chart;
import org.settlesim.core.Estimate;
import org.settlesim.core.Kind;
import org.settlesim.core.Statistic;
import org.settlesim.core.Verdict;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.RunStyle;
import org.settlesim.report.internal.Units;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;
import org.settlesim.report.internal.chart.LinePlot;

/** The distribution of one output after its cut, and its profile over a cycle. */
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

    List<LinePlot> all() {
        List<LinePlot> plots = new ArrayList<>();
        if (output.verdict() != Verdict.UNSUITABLE || RunStyle.of(output) != RunStyle.STEADY_STATE) {
            // A constant output has one value, and the point just below it.
            output.distribution()
                    .filter(chart -> chart.x().length > 2)
                    .map(this::distribution)
                    .ifPresent(plots::add);
            output.cycleProfile()
                    .filter(chart -> chart.x().length > 1)
                    .map(this::profile)
                    .ifPresent(plots::add);
        }
        return plots;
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
        plot.setLine("Share at or below", Chart.over(title, drawn).withLine("percent", percent), mostPoints);
        int figures = 0;
        for (EstimateSummary figure : EstimateSummary.of(output, units)) {
            // Only these lie on the curve. A limit far beyond every value would squeeze it into a corner.
            Statistic statistic = figure.estimate().statistic();
            double limit = statistic.parameter();
            if (statistic.isPercentile()
                    || (statistic.isShare() && limit >= x[0] - span && limit <= x[x.length - 1] + span)) {
                plot.add(dot(figure, Ink.ofFigure(figures++), unit));
            }
        }
        return plot;
    }

    private static Guide dot(EstimateSummary figure, Ink ink, double unit) {
        Estimate estimate = figure.estimate();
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
        plot.setLine("Mean at this point", chart, mostPoints);
        plot.add(Guide.level(Ink.MEAN, "Mean " + Digits.of(output).mean(output.mean()), output.mean(), Double.NaN));
        return plot;
    }
}

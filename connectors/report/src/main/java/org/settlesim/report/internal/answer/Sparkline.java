package org.settlesim.report.internal.answer;

import java.util.Arrays;
import java.util.Locale;
import org.settlesim.core.Analysis;
import org.settlesim.core.Chart;
import org.settlesim.report.internal.Units;

/** A small picture of an output's course, averaged over its replications, with the cut shaded. */
final class Sparkline {
    private static final int POINTS = 60;

    private Sparkline() {}

    /** Its scale includes 0, so that noise about a level does not look like a trend. */
    static void draw(Markup page, Analysis analysis) {
        Chart chart = analysis.series().chart();
        double[] x = chart.x();
        double[] values = chart.line("average");
        int points = Math.min(POINTS, x.length);
        if (points < 2 || !(x[x.length - 1] > x[0])) {
            return;
        }
        double[] means = new double[points];
        Arrays.setAll(
                means,
                i -> Arrays.stream(values, edge(i, points, x), edge(i + 1, points, x))
                        .average()
                        .orElse(0));
        double least = Math.min(0, Arrays.stream(means).min().orElseThrow());
        double range = Math.max(
                Double.MIN_NORMAL, Math.max(0, Arrays.stream(means).max().orElseThrow()) - least);
        page.raw("<svg viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\" aria-hidden=\"true\">");
        if (analysis.isSteady()) {
            page.raw("<rect height=\"100\" width=\"" + across(Math.max(x[0], Units.position(analysis.warmup())), x)
                    + "\"/>");
        }
        page.raw("<polyline points=\"");
        for (int i = 0; i < points; i++) {
            page.raw(across(x[edge(i, points, x)], x) + "," + Math.round(97 - 94 * (means[i] - least) / range) + " ");
        }
        page.raw("\"/></svg>");
    }

    private static int edge(int point, int points, double[] x) {
        return (int) ((long) point * x.length / points);
    }

    private static String across(double position, double[] x) {
        return String.format(Locale.ROOT, "%.1f", 100 * (position - x[0]) / (x[x.length - 1] - x[0]));
    }
}

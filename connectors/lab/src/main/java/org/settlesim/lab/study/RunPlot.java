package org.settlesim.lab.study;

import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.Ensemble;

/** A process's first run, averaged across replications, with its true mean and best fixed cut. */
final class RunPlot {
    private static final int WIDTH = 1100;
    private static final int LEFT = 56;
    private static final int RIGHT = WIDTH - 8;
    private static final int TOP = 20;
    private static final int BOTTOM = 150;
    private static final int MOST_POINTS = 500;

    private final ProcessScores outcome;
    private final int length;
    private final int batch;
    private final double[] means;
    private final double low;
    private final double high;

    RunPlot(ProcessScores outcome, long seed) {
        double[] values = Ensemble.of(outcome.process().draw(seed, 0)).average();
        this.outcome = outcome;
        this.length = outcome.process().length();
        this.batch = (values.length + MOST_POINTS - 1) / MOST_POINTS;
        this.means = new double[values.length / batch];
        for (int i = 0; i < means.length; i++) {
            means[i] = StatUtils.mean(values, i * batch, batch);
        }
        double truth = outcome.process().mean().orElse(means[0]);
        this.low = Math.min(truth, StatUtils.min(means));
        this.high = Math.max(truth, StatUtils.max(means));
    }

    String html() {
        String caption = "The first run" + (batch > 1 ? ", in means of " + batch + " values" : "");
        Svg svg = new Svg(WIDTH, BOTTOM + 22, caption);
        svg.line("grid", LEFT, TOP, RIGHT, TOP);
        svg.line("grid", LEFT, BOTTOM, RIGHT, BOTTOM);
        svg.text("tick end", LEFT - 8, TOP + 4, Numbers.significant(high, 3));
        svg.text("tick end", LEFT - 8, BOTTOM + 4, Numbers.significant(low, 3));
        svg.text("tick", LEFT, BOTTOM + 16, "0");
        svg.text("tick middle", x(length / 2.0), BOTTOM + 16, caption);
        svg.text("tick end", RIGHT, BOTTOM + 16, Integer.toString(length));
        StringBuilder steps = new StringBuilder("M");
        for (int i = 0; i < means.length; i++) {
            steps.append(' ').append(Svg.point(x((i + 0.5) * length / means.length), y(means[i])));
        }
        svg.path("series", steps.toString());
        outcome.process().mean().ifPresent(truth -> {
            svg.line("truth", LEFT, y(truth), RIGHT, y(truth));
            svg.line("truth", RIGHT - 90, TOP - 10, RIGHT - 66, TOP - 10);
            svg.text("tick end", RIGHT, TOP - 6, "true mean");
        });
        outcome.bestCut().ifPresent(cut -> {
            svg.line("limit", x(cut), TOP - 16, x(cut), BOTTOM);
            svg.text("tick", x(cut) + 6, TOP - 6, "best fixed cut");
        });
        return "<div class=\"scroll run\">" + svg + "</div>";
    }

    private double x(double observation) {
        return LEFT + (RIGHT - LEFT) * observation / length;
    }

    private double y(double value) {
        return high > low ? BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low) : BOTTOM;
    }
}

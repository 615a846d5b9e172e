package org.settlesim.lab.study;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.settlesim.report.internal.Html;

/** Rows of dots on one axis, which runs from the first tick to the last. A dot beyond it sits at its end. */
record DotPlot(String title, List<Double> ticks, DoubleUnaryOperator scale, List<Double> limits) {
    private static final int WIDTH = 540;
    private static final double LETTER = 6.2;
    private static final int RIGHT = WIDTH - 16;
    private static final int MARGIN = 20;
    private static final int ROW = 22;
    private static final int LONGEST_LABEL = 27;

    record Dot(double value, boolean fallsShort, String tip) {}

    record Row(String label, List<Dot> dots) {}

    String html(List<Row> rows) {
        int bottom = MARGIN + ROW * rows.size();
        int longest = rows.stream().mapToInt(row -> row.label().length()).max().orElse(0);
        double left = 16 + LETTER * Math.min(longest, LONGEST_LABEL);
        Svg svg = new Svg(WIDTH, bottom + MARGIN, title);
        for (double tick : ticks) {
            svg.line("grid", x(tick, left), MARGIN, x(tick, left), bottom);
            svg.text("tick middle", x(tick, left), MARGIN - 6, Numbers.significant(tick, 3));
            svg.text("tick middle", x(tick, left), bottom + 14, Numbers.significant(tick, 3));
        }
        limits.forEach(limit -> svg.line("limit", x(limit, left), MARGIN, x(limit, left), bottom));
        for (int i = 0; i < rows.size(); i++) {
            double y = MARGIN + ROW * (i + 0.5);
            String label = rows.get(i).label();
            svg.line("grid", left, y, RIGHT, y);
            svg.text(
                    "end",
                    left - 10,
                    y + 4,
                    label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label);
            for (Dot dot : rows.get(i).dots()) {
                if (!Double.isNaN(dot.value())) {
                    svg.dot(dot.fallsShort() ? "short" : "fine", x(dot.value(), left), y, dot.tip());
                }
            }
        }
        return "<figure><figcaption>" + Html.escape(title) + "</figcaption>" + svg + "</figure>\n";
    }

    private double x(double value, double left) {
        double low = scale.applyAsDouble(ticks.get(0));
        double high = scale.applyAsDouble(ticks.get(ticks.size() - 1));
        double share = (scale.applyAsDouble(value) - low) / (high - low);
        return left + (RIGHT - left) * Math.max(0, Math.min(1, share));
    }
}

package org.settlesim.lab.study;

import org.settlesim.report.internal.Html;

/** The few shapes that the plots need. Their looks come from the style sheet. */
final class Svg {
    private final StringBuilder svg = new StringBuilder();

    Svg(int width, int height, String label) {
        svg.append("<svg role=\"img\" viewBox=\"0 0 " + width + " " + height + "\" aria-label=\"")
                .append(Html.escape(label))
                .append("\">");
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        path(style, "M" + point(x1, y1) + " " + point(x2, y2));
    }

    void path(String style, String steps) {
        svg.append("<path class=\"" + style + "\" d=\"" + steps + "\"/>");
    }

    void text(String style, double x, double y, String text) {
        svg.append("<text class=\"" + style + "\" x=\"" + digits(x) + "\" y=\"" + digits(y) + "\">")
                .append(Html.escape(text))
                .append("</text>");
    }

    void dot(String style, double x, double y, String tip) {
        svg.append("<circle class=\"" + style + "\" r=\"4\" cx=\"" + digits(x) + "\" cy=\"" + digits(y) + "\"><title>")
                .append(Html.escape(tip))
                .append("</title></circle>");
    }

    static String point(double x, double y) {
        return digits(x) + "," + digits(y);
    }

    private static String digits(double value) {
        return Numbers.fixed(value, 1);
    }

    @Override
    public String toString() {
        return svg + "</svg>\n";
    }
}

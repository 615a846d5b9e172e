package org.settlesim.report.internal.chart;

import java.util.function.Consumer;
import org.settlesim.report.internal.Html;

/** Draws in SVG. Looks are attributes, so a picture needs no style sheet and passes a page's content policy. */
public final class Svg implements Canvas {
    private final StringBuilder shapes = new StringBuilder();
    private final String unit;

    private Svg(String unit) {
        this.unit = unit;
    }

    /** Returns the whole chart in ASCII, fit for a file of its own or for a page. */
    public static String of(Plot plot) {
        Svg svg = new Svg("");
        int height = plot.draw(svg);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"" + Html.escape(plot.heading())
                + "\" width=\"" + plot.width + "\" height=\"" + height + "\" viewBox=\"0 0 " + plot.width + " " + height
                + "\" font-family=\"Segoe UI, Helvetica Neue, Arial, sans-serif\" font-size=\"12\">"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>" + svg.shapes + "</svg>\n";
    }

    /** Returns the line alone, small, for a page that says in words what it is. */
    public static String thumbnail(LinePlot plot) {
        return part(" viewBox=\"0 0 160 50\"", "", svg -> plot.drawLine(svg, 0, 0, 160, 50));
    }

    /** Returns one row, or for -1 the axis, stretched over a table's cell beside names and figures that stay text. */
    public static String strip(RowPlot plot, int row) {
        return part(row < 0 ? " class=\"axis\"" : "", "%", svg -> plot.drawStrip(svg, row));
    }

    private static String part(String attributes, String unit, Consumer<Canvas> drawing) {
        Svg svg = new Svg(unit);
        drawing.accept(svg);
        return "<svg" + attributes + " aria-hidden=\"true\">" + svg.shapes + "</svg>";
    }

    @Override
    public void line(Ink ink, double... points) {
        if (points.length == 4) {
            shapes.append(
                    "<line" + at("x1", points[0]) + at("y1", points[1]) + at("x2", points[2]) + at("y2", points[3]));
        } else {
            shapes.append("<polyline fill=\"none\" stroke-linejoin=\"round\" points=\"");
            for (double coordinate : points) {
                shapes.append(digits(coordinate)).append(' ');
            }
            shapes.append('"');
        }
        shapes.append(paint("stroke", ink) + (ink.width == 1 ? "" : " stroke-width=\"" + ink.width + "\""))
                .append(ink.isDashed() ? " stroke-dasharray=\"5 4\"/>" : "/>");
    }

    @Override
    public void box(Ink ink, double left, double top, double right, double bottom) {
        shapes.append("<rect" + at("x", left) + at("y", top) + at("width", right - left) + at("height", bottom - top))
                .append(paint("fill", ink) + "/>");
    }

    @Override
    public void dot(Ink ink, double x, double y, String tip) {
        circle(" class=\"" + ink.label() + "\"", ink, x, y, tip);
    }

    @Override
    public void bar(Ink ink, double x, double y, double... ends) {
        shapes.append("<g class=\"" + ink.label() + "\">");
        line(ink, ends);
        circle("", ink, x, y, "");
        shapes.append("</g>");
    }

    private void circle(String attributes, Ink ink, double x, double y, String tip) {
        shapes.append("<circle" + attributes + " r=\"4.5\"" + at("cx", x) + at("cy", y))
                .append(
                        ink.isHollow()
                                ? " fill=\"#fff\" stroke-width=\"1.5\"" + paint("stroke", ink)
                                : paint("fill", ink))
                .append(tip.isEmpty() ? "/>" : "><title>" + Html.escape(tip) + "</title></circle>");
    }

    @Override
    public void text(Ink ink, double x, double y, int alignment, String text) {
        shapes.append("<text" + at("x", x) + at("y", y) + paint("fill", ink))
                .append(alignment < 0 ? "" : " text-anchor=\"" + (alignment > 0 ? "end" : "middle") + "\"")
                .append(ink == Ink.TITLE ? " font-size=\"14\" font-weight=\"600\">" : ">")
                .append(Html.escape(text) + "</text>");
    }

    private static String paint(String attribute, Ink ink) {
        String colour = Integer.toHexString(1 << 24 | ink.rgb).substring(1);
        return " " + attribute + "=\"#" + colour + "\"" + (ink.opacity < 1 ? " opacity=\"" + ink.opacity + "\"" : "");
    }

    private String at(String attribute, double value) {
        return " " + attribute + "=\"" + digits(value) + unit + "\"";
    }

    private static String digits(double value) {
        long tenths = Math.round(10 * Math.max(0, value));
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}

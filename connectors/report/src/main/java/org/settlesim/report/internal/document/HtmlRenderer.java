package org.settlesim.report.internal.document;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.report.internal.Assets;
import org.settlesim.report.internal.Html;
import org.settlesim.report.internal.chart.ChartJson;
import org.settlesim.report.internal.chart.LinePlot;
import org.settlesim.report.internal.chart.RowPlot;
import org.settlesim.report.internal.chart.Svg;
import org.settlesim.report.internal.document.Node.Medium;

/** Renders a document as HTML in ASCII. Every figure is in the markup; only zooming needs the script. */
public final class HtmlRenderer {
    /** Pictures stand in for charts where scripts are off. At about 10 kB each, a page has room for this many. */
    private static final int MOST_PICTURES = 60;

    private final StringBuilder html = new StringBuilder();
    private int depth;
    private int row;
    private int pictures;

    private HtmlRenderer() {}

    /** Returns the sections alone, for a page that has the styles. */
    public static String render(Node document) {
        HtmlRenderer renderer = new HtmlRenderer();
        renderer.children(document);
        return renderer.html.toString();
    }

    /** Returns a page that may run this script, which may be empty, and this style, and load nothing. */
    public static String page(String title, Node masthead, Node document, String footer, String style, String script) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src "
                + hash(script)
                + "; style-src " + hash(style) + "; img-src data:; base-uri 'none'; form-action 'none'\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n<title>" + Html.escape(title) + "</title>\n<style>" + style
                + "</style>\n</head>\n<body>\n<header class=\"masthead\">" + render(masthead) + "</header>\n<main>\n"
                + render(document) + "</main>\n<footer>" + Html.escape(footer + " " + Assets.credit()) + "</footer>\n"
                + (script.isEmpty() ? "" : "<script>" + script + "</script>\n") + "</body>\n</html>\n";
    }

    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

    private void children(Node node) {
        node.children(Medium.PAGE).forEach(this::node);
    }

    private void node(Node node) {
        switch (node.kind) {
            case WORDS:
                html.append(Html.escape(node.text));
                break;
            case SECTION:
            case FOLD:
            case OPEN_FOLD:
                section(node);
                break;
            case TABLE:
                table(node);
                break;
            case ZOOMED:
                zoomed(node.children(Medium.PAGE));
                break;
            case CHART:
                html.append("<figure class=\"picture" + (node.plot().isWide() ? " wide\">" : "\">"));
                html.append(Svg.of(node.plot())).append("</figure>");
                break;
            case THUMBNAIL:
                html.append("<figure>");
                element("figcaption", node, "");
                html.append(Svg.thumbnail((LinePlot) node.plot())).append("</figure>\n");
                break;
            case BARS:
                html.append(Svg.strip((RowPlot) node.plot(), row - 1));
                break;
            case FILTER:
                html.append("<input id=\"filter\" type=\"search\" aria-label=\"Filter the outputs by name or verdict\""
                        + " placeholder=\"Filter by name or verdict\">");
                break;
            default:
                element(node.kind.tag, node, attribute("href", node.kind == Kind.LINK ? "#" + node.name : ""));
        }
    }

    private void element(String tag, Node node, String attributes) {
        html.append("<" + tag + attribute("class", node.role) + attributes + ">");
        children(node);
        html.append("</" + tag + ">");
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + Html.escape(value) + "\"";
    }

    /** The outermost are cards. */
    private void section(Node node) {
        boolean card = depth++ == 0;
        element(
                node.kind == Kind.SECTION && !card ? "div" : node.kind.tag,
                card ? node.as(("card " + node.role).strip()) : node,
                attribute("id", node.name) + (node.kind == Kind.OPEN_FOLD ? " open" : ""));
        html.append('\n');
        depth--;
    }

    /** A table scrolls sideways when it is too wide, and so can take the keyboard's focus. */
    private void table(Node table) {
        html.append("<div class=\"scroll\" role=\"region\" tabindex=\"0\"" + attribute("aria-label", table.name) + ">");
        html.append("<table" + attribute("class", table.role) + "><thead>");
        List<Node> rows = table.children(Medium.PAGE);
        int columns = rows.get(0).children(Medium.PAGE).size();
        for (row = 0; row < rows.size(); row++) {
            List<Node> cells = rows.get(row).children(Medium.PAGE);
            html.append("<tr>");
            for (int i = 0; i < cells.size(); i++) {
                Node cell = cells.get(i).kind == Kind.CELL ? cells.get(i) : Kind.CELL.of(cells.get(i));
                String scope = row == 0 ? "col" : i == 0 ? "row" : "";
                String span = i == cells.size() - 1 && i < columns - 1 ? Integer.toString(columns - i) : "";
                element(
                        scope.isEmpty() ? "td" : "th",
                        cell,
                        attribute("scope", scope) + attribute("colspan", span) + attribute("title", cell.name));
            }
            html.append(row == 0 ? "</tr></thead><tbody>\n" : "</tr>\n");
        }
        html.append("</tbody></table></div>\n");
    }

    private void zoomed(List<Node> charts) {
        List<LinePlot> plots = Lists.map(charts, chart -> (LinePlot) chart.plot());
        html.append(
                "<div class=\"charts\"><script type=\"application/json\">" + ChartJson.of(plots) + "</script></div>\n");
        html.append("<noscript><div class=\"pictures\">");
        pictures += charts.size();
        (pictures <= MOST_PICTURES ? charts : List.of(Node.aside("These charts need JavaScript."))).forEach(this::node);
        html.append("</div></noscript>\n");
    }
}

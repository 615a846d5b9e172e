package org.settlesim.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * The script and styles of the report, for other pages that draw {@link Report#chartsJson(int)} or charts of their own.
 * Both can be served as files or put inline. The head of {@code charts.js} describes the script's interface.
 */
public final class ChartAssets {
    private ChartAssets() {}

    /** Returns the script that defines {@code SettleCharts} and {@code uPlot}, with uPlot's licence. */
    public static String script() {
        return "/*! uPlot\n\n" + resource("uplot/LICENSE") + "\n*/\n" + resource("uplot/uPlot.iife.min.js") + "\n"
                + resource("axes.js") + resource("overlays.js") + resource("charts.js");
    }

    /** Returns the styles of the charts, and of a page's text, cards, badges and tables. */
    public static String stylesheet() {
        return resource("uplot/uPlot.min.css") + "\n" + resource("page.css") + resource("charts.css")
                + resource("comparison.css");
    }

    static String resource(String name) {
        try (InputStream in = ChartAssets.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The jar lacks " + name + ", which belongs beside "
                        + ChartAssets.class.getName() + ". Build it again with Maven.");
            }
            // A browser does this before it checks a script against its hash.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

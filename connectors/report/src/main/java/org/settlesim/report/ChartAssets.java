package org.settlesim.report;

import org.settlesim.report.internal.Assets;

/**
 * The script and styles of the report, for other pages that draw {@link Report#chartsJson(int)} or charts of their own.
 * Both can be served as files or put inline. The head of {@code charts.js} describes the script's interface.
 */
public final class ChartAssets {
    private ChartAssets() {}

    /** Returns the script that defines {@code SettleCharts} and {@code uPlot}, with uPlot's licence. */
    public static String script() {
        return Assets.script();
    }

    /** Returns the styles of the charts, and of a page's text, cards, badges and tables. */
    public static String stylesheet() {
        return Assets.stylesheet();
    }
}

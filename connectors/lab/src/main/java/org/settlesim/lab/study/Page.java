package org.settlesim.lab.study;

import java.util.stream.Stream;
import org.settlesim.report.internal.Assets;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;
import org.settlesim.report.internal.chart.Plot;
import org.settlesim.report.internal.document.HtmlRenderer;
import org.settlesim.report.internal.document.Kind;
import org.settlesim.report.internal.document.Node;

/** The parts that a study's pages share. Their charts are pictures, so they run no script. */
final class Page {
    private Page() {}

    static String of(String title, String summary, Object... cards) {
        Node masthead = Kind.GROUP.of(Kind.TITLE.of(title), Kind.PHRASE.of(summary));
        String style = Assets.stylesheet() + Assets.read(Page.class, "study.css");
        return HtmlRenderer.page(title, masthead, Kind.GROUP.of(cards), "Each ± is one standard error.", style, "");
    }

    static Node card(String heading, String note, Node content) {
        return Kind.SECTION.of(Kind.HEADING.of(heading), Node.aside(note), content);
    }

    static Node pictures(Plot... plots) {
        return Kind.SECTION.of(Stream.of(plots).map(Kind.CHART.of()::showing)).as("pictures");
    }

    static Guide dot(double value, boolean fallsShort, String tip) {
        return Guide.dot(fallsShort ? Ink.SHORT : Ink.FINE, tip, value, Double.NaN);
    }
}

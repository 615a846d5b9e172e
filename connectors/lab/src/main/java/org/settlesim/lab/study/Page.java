package org.settlesim.lab.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.settlesim.report.ChartAssets;
import org.settlesim.report.internal.Html;

/** The frame of a study's page. Its plots are inline SVG, so it runs no script. */
final class Page {
    private Page() {}

    static String of(String title, String summary, String body) {
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%1$s</title><style>
                %2$s%3$s</style></head><body>
                <header class="masthead"><h1>%1$s</h1><span>%4$s</span></header>
                <main>
                %5$s</main><footer>Each ± is one standard error.</footer></body></html>
                """.formatted(Html.escape(title), ChartAssets.stylesheet(), styles(), Html.escape(summary), body);
    }

    static String card(String heading, String note, String content) {
        return "<section class=\"card\"><h2>" + Html.escape(heading) + "</h2>" + note(note) + content + "</section>\n";
    }

    static String note(String text) {
        return "<p class=\"quiet\">" + Html.escape(text) + "</p>\n";
    }

    private static String styles() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("study.css"), "study.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.settlesim.report;

import java.util.List;
import org.settlesim.report.internal.Html;

/** Builds HTML. Tags come from our own code through {@link #raw}; everything else is escaped to ASCII. */
final class Markup {
    private final StringBuilder html = new StringBuilder();

    Markup raw(String markup) {
        html.append(markup);
        return this;
    }

    Markup text(String text) {
        return raw(Html.escape(text));
    }

    Markup element(String tag, String text) {
        return raw("<" + tag + ">").text(text).raw("</" + tag + ">");
    }

    Markup element(String tag, String className, String text) {
        return raw("<" + tag + " class=\"" + className + "\">").text(text).raw("</" + tag + ">");
    }

    Markup list(String tag, List<String> items) {
        raw("<" + tag + ">");
        items.forEach(item -> element("li", item));
        return raw("</" + tag + ">\n");
    }

    /** Opens a table that scrolls sideways when it is too wide, and so can take the keyboard's focus. */
    Markup startTable(String label, String... headings) {
        raw("<div class=\"scroll\" role=\"region\" tabindex=\"0\" aria-label=\"")
                .text(label)
                .raw("\"><table><thead><tr>");
        for (String heading : headings) {
            raw("<th scope=\"col\">").text(heading).raw("</th>");
        }
        return raw("</tr></thead><tbody>\n");
    }

    Markup endTable() {
        return raw("</tbody></table></div>\n");
    }

    @Override
    public String toString() {
        return html.toString();
    }
}

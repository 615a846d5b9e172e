package org.settlesim.report.internal.answer;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.settlesim.report.internal.Html;

/** Builds HTML. Tags come from our own code through {@link #raw}; everything else is escaped to ASCII. */
final class Markup {
    private final StringBuilder html = new StringBuilder();

    /** Opens a page that may run this script and style, and load nothing. */
    Markup head(String title, String script, String style) {
        return raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .raw("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src "
                        + hash(script) + "; style-src " + hash(style)
                        + "; img-src data:; base-uri 'none'; form-action 'none'\">\n")
                .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .raw("<link rel=\"icon\" href=\"data:,\">\n")
                .element("title", title + " - Settle")
                .raw("\n<style>" + style + "</style>\n</head>\n<body>\n");
    }

    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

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

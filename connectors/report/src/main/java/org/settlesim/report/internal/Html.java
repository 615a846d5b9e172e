package org.settlesim.report.internal;

import org.settlesim.core.internal.text.ControlCharacters;

/** Keeps text as text in HTML and SVG. */
public final class Html {
    private Html() {}

    /** Returns ASCII on one line that is safe both between tags and in a quoted attribute. */
    public static String escape(String text) {
        StringBuilder html = new StringBuilder(text.length());
        ControlCharacters.escaped(text).codePoints().forEach(point -> {
            if (point > '~' || "<>&\"'".indexOf(point) >= 0) {
                html.append("&#").append(point).append(';');
            } else {
                html.append((char) point);
            }
        });
        return html.toString();
    }
}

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
                // An SVG file is XML, which refuses a whole picture for one of these.
                boolean isCharacter = Character.getType(point) != Character.SURROGATE && (point & 0xFFFE) != 0xFFFE;
                html.append("&#").append(isCharacter ? point : 0xFFFD).append(';');
            } else {
                html.append((char) point);
            }
        });
        return html.toString();
    }
}

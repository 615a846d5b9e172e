package org.settlesim.watch.run;

import org.settlesim.core.internal.text.ControlCharacters;

/** A study cannot start or go on. The message names the place, the cause and the way out, and is safe to print. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RunException(String message) {
        super(printable(message));
    }

    /** Drops a simulator's colour codes, and spells out whatever else a terminal would obey. */
    static String printable(String text) {
        return ControlCharacters.escapedLines(text.replaceAll("\\e\\[[0-9;]*m", ""));
    }
}

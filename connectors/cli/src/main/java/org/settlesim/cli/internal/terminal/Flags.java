package org.settlesim.cli.internal.terminal;

import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;

/** How a note's remedy reads on the command line. */
public final class Flags {
    public static final Terms TERMS = Terms.of("give", Flags::spell);

    private Flags() {}

    public static String printable(Note note) {
        return ControlCharacters.escapedLines(note.text(TERMS));
    }

    private static String spell(String option, String value) {
        return (option.equals("compare") ? "settle " : "--") + option + (value.isEmpty() ? "" : " " + value);
    }
}

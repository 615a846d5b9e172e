package org.settlesim.cli;

import org.settlesim.core.note.Terms;

/** How a note's remedy reads on the command line. */
final class Flags {
    static final Terms TERMS = Terms.of("give", Flags::spell);

    private Flags() {}

    private static String spell(String option, String value) {
        return (option.equals("compare") ? "settle " : "--") + option + (value.isEmpty() ? "" : " " + value);
    }
}

package org.settlesim.files.internal.context;

/** Names something that is said or decided about a file, whose value is a {@code T}. */
@SuppressWarnings("UnusedTypeParameter")
public record Choice<T>(String name, Origin origin) {
    /** Where a choice comes from, which decides how long it holds. */
    public enum Origin {
        /** The caller says what to do with the values. It is no part of a reading. */
        CALLER,
        /** The user says how to read the file. */
        USER,
        /** It is guessed from the first rows, and guessed again once later ones have shown something. */
        HEAD,
        /** Later rows showed it. */
        ROWS
    }

    @Override
    public String toString() {
        return name;
    }
}

package org.settlesim.core;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value that an input of the model has in one {@link Scenario}: a number or a word. Immutable. */
public final class Setting {
    /** A leading zero, as in 007, marks a label. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?((0|[1-9][0-9]*)(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)?");

    private final String name;
    private final String text;
    private final OptionalDouble number;

    private Setting(String name, String text, OptionalDouble number) {
        this.name = name;
        this.text = text;
        this.number = number;
    }

    /** Returns a setting that is a number if it is written as one, with a decimal point, and otherwise a word. */
    public static Setting of(String name, String text) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(text, "text");
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return new Setting(name, text, Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty());
    }

    Setting asWord() {
        return new Setting(name, text, OptionalDouble.empty());
    }

    /** Returns the name of the input. */
    public String name() {
        return name;
    }

    /** Returns the value as it was written. */
    public String text() {
        return text;
    }

    /** Returns the value, unless it is a word. */
    public OptionalDouble number() {
        return number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting
                && toString().equals(other.toString())
                && number.equals(((Setting) other).number);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns {@code name=value}. */
    @Override
    public String toString() {
        return name + "=" + text;
    }
}

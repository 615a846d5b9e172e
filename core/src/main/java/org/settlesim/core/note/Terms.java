package org.settlesim.core.note;

import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/**
 * What a front end calls Settle's options, so that a {@link Note} names a remedy that its reader can follow: a flag, a
 * control on a page, or a method. Immutable.
 */
public final class Terms {
    private static final Pattern WORD_START = Pattern.compile("(?:^|-)([a-z])");

    /** The methods that are not "with" and the option's name. */
    private static final Map<String, String> METHODS = Map.of(
            "value", "withValues",
            "decimal", "withDecimalMark",
            "setting", "withSettings",
            "ignore", "withIgnored",
            "files-are", "FilesAre",
            "terminating", "asTerminating",
            "absolute-precision", "Precision.absolute",
            "compare", "Analyzer.compare",
            "compare-methods", "withComparison",
            "vary", "Grid.varying");

    private final String verb;
    private final BinaryOperator<String> spelling;
    private final String timeUnit;

    private Terms(String verb, BinaryOperator<String> spelling, String timeUnit) {
        this.verb = verb;
        this.spelling = spelling;
        this.timeUnit = timeUnit;
    }

    /**
     * Returns the terms of a front end.
     *
     * @param verb what its user does with an option, such as "give" or "choose"
     * @param spelling takes an option, such as "split-by", and a value, which is empty where only the option is meant
     */
    public static Terms of(String verb, BinaryOperator<String> spelling) {
        return new Terms(
                Objects.requireNonNull(verb, "verb"), Objects.requireNonNull(spelling, "spelling"), "time units");
    }

    /** Returns the terms of a Java program, which name methods: {@code withTime(none)}. */
    public static Terms java() {
        return of("use", (option, value) -> method(option) + (value.isEmpty() ? "" : "(" + value + ")"));
    }

    private static String method(String option) {
        return METHODS.getOrDefault(
                option,
                "with"
                        + WORD_START
                                .matcher(option)
                                .replaceAll(start -> Character.toString(
                                        Character.toUpperCase(start.group(1).charAt(0)))));
    }

    /** Returns a copy that gives times in this unit, a plural such as "hours". */
    public Terms withTimeUnit(String unit) {
        return new Terms(verb, spelling, Objects.requireNonNull(unit, "unit"));
    }

    /** Returns what the user does with an option, in lower case. */
    public String verb() {
        return verb;
    }

    /** Returns an option with this value, or alone if the value is empty. */
    public String spell(String option, String value) {
        return spelling.apply(Objects.requireNonNull(option, "option"), Objects.requireNonNull(value, "value"));
    }

    /** Returns the unit of the model's clock; "time units" unless it was named. */
    public String timeUnit() {
        return timeUnit;
    }
}

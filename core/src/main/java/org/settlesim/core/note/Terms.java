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

    /** What Java calls each option that has no method named "with" and the option. */
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("value", "withValues"),
            Map.entry("decimal", "withDecimalMark"),
            Map.entry("setting", "withSettings"),
            Map.entry("ignore", "withIgnored"),
            Map.entry("files-are", "FilesAre"),
            Map.entry("terminating", "asTerminating"),
            Map.entry("absolute-precision", "Precision.absolute"),
            Map.entry("compare", "Analyzer.compare"),
            Map.entry("compare-methods", "withComparison"),
            Map.entry("vary", "Grid.varying"),
            Map.entry("length", "firstLength"),
            Map.entry("max-length", "maxLength"),
            Map.entry("max-replications", "maxReplications"),
            Map.entry("timeout", "timeout"),
            Map.entry("jobs", "jobs"),
            Map.entry("indifference", "indifference"),
            Map.entry("output", "exports"),
            Map.entry("template", "templateFiles"),
            Map.entry("in-folder", "StartIn.RUN_FOLDER"),
            Map.entry("dir", "folder"),
            Map.entry("fresh", "Saved.SET_ASIDE"),
            Map.entry("allow-early-end", "allowingEarlyEnd"));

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

package org.settlesim.core.methods;

import java.util.Optional;
import java.util.OptionalDouble;

/** A number that a method takes in its name. */
final class Parameter {
    private enum Range {
        WHOLE,
        POSITIVE,
        FRACTION,
        SHARE
    }

    private final String key;
    private final String meaning;
    private final Range range;
    private final int least;
    private final int most;
    private final OptionalDouble fallback;
    private final Optional<String> automatic;

    private Parameter(
            String key,
            String meaning,
            Range range,
            int least,
            int most,
            OptionalDouble fallback,
            Optional<String> automatic) {
        this.key = key;
        this.meaning = meaning;
        this.range = range;
        this.least = least;
        this.most = most;
        this.fallback = fallback;
        this.automatic = automatic;
    }

    static Parameter whole(String key, String meaning, int least, int most) {
        return new Parameter(key, meaning, Range.WHOLE, least, most, OptionalDouble.empty(), Optional.empty());
    }

    static Parameter whole(String key, String meaning, int least) {
        return whole(key, meaning, least, Integer.MAX_VALUE);
    }

    static Parameter positive(String key, String meaning) {
        return real(key, meaning, Range.POSITIVE);
    }

    /** Returns a parameter strictly between 0 and 1. */
    static Parameter fraction(String key, String meaning) {
        return real(key, meaning, Range.FRACTION);
    }

    /** Returns a parameter above 0 and at most 1. */
    static Parameter share(String key, String meaning) {
        return real(key, meaning, Range.SHARE);
    }

    private static Parameter real(String key, String meaning, Range range) {
        return new Parameter(key, meaning, range, 0, 0, OptionalDouble.empty(), Optional.empty());
    }

    Parameter byDefault(double value) {
        return new Parameter(key, meaning, range, least, most, OptionalDouble.of(value), automatic);
    }

    /** Returns a copy whose default depends on the data, in the way that these words tell. */
    Parameter byDefault(String words) {
        return new Parameter(key, meaning, range, least, most, fallback, Optional.of(words));
    }

    String key() {
        return key;
    }

    OptionalDouble fallback() {
        return fallback;
    }

    boolean isRequired() {
        return fallback.isEmpty() && automatic.isEmpty();
    }

    boolean allows(double value) {
        switch (range) {
            case WHOLE:
                return value == Math.rint(value) && value >= least && value <= most;
            case POSITIVE:
                return value > 0 && Double.isFinite(value);
            case FRACTION:
                return value > 0 && value < 1;
            default:
                return value > 0 && value <= 1;
        }
    }

    String rangeInWords() {
        switch (range) {
            case WHOLE:
                return "a whole number from " + least + (most == Integer.MAX_VALUE ? "" : " to " + most);
            case POSITIVE:
                return "a number above 0";
            case FRACTION:
                return "a number between 0 and 1";
            default:
                return "a number above 0 and at most 1";
        }
    }

    String describe() {
        String unset = fallback.isPresent()
                ? "default " + MethodSettings.plain(fallback.getAsDouble())
                : automatic.map(words -> "default " + words).orElse("required");
        return meaning + " (" + rangeInWords() + "; " + unset + ")";
    }
}

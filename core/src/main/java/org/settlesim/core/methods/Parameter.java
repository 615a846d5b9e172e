package org.settlesim.core.methods;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.settlesim.core.internal.text.Wording;

/** A number that a method takes in its name. */
final class Parameter {
    final String key;
    private final String meaning;
    final String rangeInWords;
    private final DoublePredicate range;
    final OptionalDouble fallback;

    /** The default in words; empty if there is none. */
    private final String unset;

    private Parameter(
            String key,
            String meaning,
            String rangeInWords,
            DoublePredicate range,
            OptionalDouble fallback,
            String unset) {
        this.key = key;
        this.meaning = meaning;
        this.rangeInWords = rangeInWords;
        this.range = range;
        this.fallback = fallback;
        this.unset = unset;
    }

    private static Parameter of(String key, String meaning, String rangeInWords, DoublePredicate range) {
        return new Parameter(key, meaning, rangeInWords, range, OptionalDouble.empty(), "");
    }

    static Parameter whole(String key, String meaning, int least, int most) {
        String words = "a whole number from " + least + (most == Integer.MAX_VALUE ? "" : " to " + most);
        return of(key, meaning, words, value -> value == Math.rint(value) && value >= least && value <= most);
    }

    static Parameter whole(String key, String meaning, int least) {
        return whole(key, meaning, least, Integer.MAX_VALUE);
    }

    static Parameter positive(String key, String meaning) {
        return of(key, meaning, "a number above 0", value -> value > 0 && Double.isFinite(value));
    }

    static Parameter fraction(String key, String meaning) {
        return of(key, meaning, "a number between 0 and 1", value -> value > 0 && value < 1);
    }

    static Parameter share(String key, String meaning) {
        return of(key, meaning, "a number above 0 and at most 1", value -> value > 0 && value <= 1);
    }

    Parameter byDefault(double value) {
        return new Parameter(key, meaning, rangeInWords, range, OptionalDouble.of(value), Wording.exact(value));
    }

    /** Returns a copy whose default depends on the data, in the way that these words tell. */
    Parameter byDefault(String words) {
        return new Parameter(key, meaning, rangeInWords, range, fallback, words);
    }

    boolean isRequired() {
        return unset.isEmpty();
    }

    boolean allows(double value) {
        return range.test(value);
    }

    String describe() {
        return meaning + " (" + rangeInWords + "; " + (isRequired() ? "required" : "default " + unset) + ")";
    }
}

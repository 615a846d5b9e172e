package org.settlesim.files.internal.context;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The ways of counting labels, rows and columns on which the guesses rest. */
public final class Counts {
    private Counts() {}

    public static <T> long of(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).count();
    }

    /** Returns how many different keys the items have. */
    public static <T> long distinct(Collection<T> items, Function<? super T, ?> key) {
        return items.stream().map(key).distinct().count();
    }

    /** Returns how many of the items have each key. */
    public static <T> Collection<Long> byKey(Collection<T> items, Function<? super T, ?> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, Collectors.counting()))
                .values();
    }
}

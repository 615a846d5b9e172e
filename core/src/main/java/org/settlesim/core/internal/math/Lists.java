package org.settlesim.core.internal.math;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The loops over lists and ranges that every subject needs, which Java 11's streams spell at length. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> change) {
        return items.stream().map(change).collect(Collectors.toUnmodifiableList());
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<? super T, Stream<R>> parts) {
        return items.stream().flatMap(parts).collect(Collectors.toUnmodifiableList());
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> wanted) {
        return items.stream().filter(wanted).collect(Collectors.toUnmodifiableList());
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).toArray();
    }

    /** Returns a figure for each index below the count. */
    public static double[] tabulate(int count, IntToDoubleFunction figure) {
        return IntStream.range(0, count).mapToDouble(figure).toArray();
    }

    public static <T> double[][] rows(Collection<T> items, Function<? super T, double[]> row) {
        return items.stream().map(row).toArray(double[][]::new);
    }

    /** Returns the indices below the count at which a test holds. */
    public static List<Integer> indices(int count, IntPredicate holds) {
        return IntStream.range(0, count).filter(holds).boxed().collect(Collectors.toUnmodifiableList());
    }

    public static <T> List<T> generate(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.toUnmodifiableList());
    }

    /** Returns the first index below the count from which a test holds, by bisection; the count if there is none. */
    public static int firstWhere(int count, IntPredicate holds) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** There is at least one item. */
    public static <T> double max(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).max().orElseThrow();
    }

    public static <T> double min(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).min().orElseThrow();
    }

    public static <T> double sum(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }

    /** Returns how many of the sorted values are less than this one. A hot loop, so it takes no predicate. */
    public static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

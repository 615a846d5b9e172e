package org.settlesim.anylogic;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Kind;
import org.settlesim.core.Series;

/**
 * Analyses a DataSet that the model already fills, whose x is the model time.
 *
 * <pre>{@code
 * WarmupResult result = DataSets.tally("wait", waits.size(), waits.getCapacity(), waits::getX, waits::getY);
 * }</pre>
 *
 * <p>A full DataSet has dropped its oldest points, which are the warm-up, so its result carries a warning.
 */
public final class DataSets {
    private DataSets() {}

    /** Analyses points that each stand for one entity, such as waiting times. */
    public static WarmupResult tally(
            String name, int size, int capacity, IntToDoubleFunction x, IntToDoubleFunction y) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return analyze(Kind.TALLY, name, size, capacity, x, y);
    }

    /** Analyses points that each hold until the next, such as a queue length. The record ends at the last point. */
    public static WarmupResult level(
            String name, int size, int capacity, IntToDoubleFunction x, IntToDoubleFunction y) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return analyze(Kind.TIME_WEIGHTED, name, size, capacity, x, y);
    }

    private static WarmupResult analyze(
            Kind kind, String name, int size, int capacity, IntToDoubleFunction x, IntToDoubleFunction y) {
        NameCheck.checked("An output", name);
        if (size < 0 || size > capacity) {
            throw new IllegalArgumentException("The DataSet of \"" + name + "\" cannot hold " + size
                    + " points with a capacity of " + capacity + ". Pass size() first, then getCapacity().");
        }
        if (size == 0) {
            return new WarmupResult(name, null, Analyzer.defaults(), List.of());
        }
        double[] times = IntStream.range(0, size).mapToDouble(x).toArray();
        double[] values = IntStream.range(0, size).mapToDouble(y).toArray();
        Series series =
                kind == Kind.TALLY ? Series.tally(name, times, values) : Series.timeWeighted(name, times, values);
        List<String> warnings = size < capacity
                ? List.of()
                : List.of(
                        "The DataSet of \"" + name + "\" is full at " + capacity + " points and has probably dropped"
                                + " its oldest, so the warm-up shown is not the model's. Let it keep more samples and run again.");
        return new WarmupResult(name, series, Analyzer.defaults(), warnings);
    }
}

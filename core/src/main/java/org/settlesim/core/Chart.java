package org.settlesim.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** The numbers behind a plot: lines over one x axis, horizontal levels, and perhaps a marked cut. */
public final class Chart {
    private final String title;
    private final double[] x;
    private final Map<String, double[]> lines;
    private final Map<String, Double> levels;
    private final OptionalDouble cut;

    private Chart(
            String title, double[] x, Map<String, double[]> lines, Map<String, Double> levels, OptionalDouble cut) {
        this.title = title;
        this.x = x;
        this.lines = lines;
        this.levels = levels;
        this.cut = cut;
    }

    /** Returns a chart with no lines yet, over x values that never fall. */
    public static Chart over(String title, double[] x) {
        Objects.requireNonNull(title, "title");
        Objects.requireNonNull(x, "x");
        return new Chart(title, x.clone(), Map.of(), Map.of(), OptionalDouble.empty());
    }

    /** Returns a copy with one more line, which has a y for each x. */
    public Chart withLine(String name, double[] y) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(y, "y");
        if (y.length != x.length) {
            throw new IllegalArgumentException(
                    "Line \"" + name + "\" has " + y.length + " points, not " + x.length + ".");
        }
        Map<String, double[]> more = new LinkedHashMap<>(lines);
        more.put(name, y.clone());
        return new Chart(title, x, more, levels, cut);
    }

    /** Returns a copy with one more horizontal line. */
    public Chart withLevel(String name, double y) {
        Objects.requireNonNull(name, "name");
        Map<String, Double> more = new LinkedHashMap<>(levels);
        more.put(name, y);
        return new Chart(title, x, lines, more, cut);
    }

    /** Returns a copy that marks a cut at this x. */
    public Chart withCut(double at) {
        return new Chart(title, x, lines, levels, OptionalDouble.of(at));
    }

    /** Returns what the plot shows, in a few words. */
    public String title() {
        return title;
    }

    /** Returns the x values that all the lines share. */
    public double[] x() {
        return x.clone();
    }

    /** Returns the names of the lines, the main one first. */
    public List<String> lineNames() {
        return List.copyOf(lines.keySet());
    }

    /** Returns the y values of one of the {@link #lineNames()}. */
    public double[] line(String name) {
        Objects.requireNonNull(name, "name");
        double[] y = lines.get(name);
        if (y == null) {
            throw new IllegalArgumentException("There is no line \"" + name + "\"; there are " + lines.keySet() + ".");
        }
        return y.clone();
    }

    /** Returns the height of each horizontal line, by its name. */
    public Map<String, Double> levels() {
        return Collections.unmodifiableMap(levels);
    }

    /** Returns the x at which the method would cut. */
    public OptionalDouble cut() {
        return cut;
    }

    Chart mapX(DoubleUnaryOperator scale) {
        OptionalDouble moved = cut.isPresent() ? OptionalDouble.of(scale.applyAsDouble(cut.getAsDouble())) : cut;
        return new Chart(title, Arrays.stream(x).map(scale).toArray(), lines, levels, moved);
    }
}

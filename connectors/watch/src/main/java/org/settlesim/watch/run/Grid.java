package org.settlesim.watch.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.settlesim.core.Comparison;

/** The scenarios of a study: every combination of the values of some settings. Immutable. */
public final class Grid {
    private final List<Map<String, String>> points;

    private Grid(List<Map<String, String>> points) {
        this.points = points;
    }

    /** Returns the grid in which nothing varies yet. */
    public static Grid empty() {
        return new Grid(List.of(Map.of()));
    }

    /**
     * Returns a copy in which this setting takes each of these values too. It varies faster than the earlier ones.
     *
     * @throws RunException if the name cannot be a placeholder, a value is blank or repeated, or the grid is too large
     */
    public Grid varying(String name, List<String> values) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(values, "values");
        if (!Placeholders.isFree(name)) {
            throw new RunException("--vary: \"" + name + "\" cannot name a setting. Use a word of letters and digits"
                    + " that is not one of Settle's own placeholders.");
        }
        if (points.get(0).containsKey(name)) {
            throw new RunException("--vary: " + name + " is given twice. List all its values at once.");
        }
        if (values.isEmpty()
                || new HashSet<>(values).size() < values.size()
                || !values.stream().allMatch(value -> value.matches("[^{}]+"))) {
            throw new RunException("--vary: the values of " + name + " must all differ, and none may be blank or hold a"
                    + " brace, as in " + name + "=2,3,4.");
        }
        if ((long) points.size() * values.size() > Comparison.MOST_SCENARIOS) {
            throw new RunException("--vary: that makes " + (long) points.size() * values.size()
                    + " scenarios, and at most " + Comparison.MOST_SCENARIOS + " can be compared at once.");
        }
        List<Map<String, String>> more = new ArrayList<>();
        for (Map<String, String> point : points) {
            for (String value : values) {
                Map<String, String> next = new LinkedHashMap<>(point);
                next.put(name, value);
                more.add(next);
            }
        }
        return new Grid(more);
    }

    /** Returns the simulator of each scenario, in order, under a name such as "servers=2, rule=fifo". */
    public Map<String, Simulator> simulators(Function<Map<String, String>, Simulator> ofSettings) {
        Objects.requireNonNull(ofSettings, "ofSettings");
        Map<String, Simulator> simulators = new LinkedHashMap<>();
        for (Map<String, String> point : points) {
            simulators.put(
                    point.entrySet().stream()
                            .map(setting -> setting.getKey() + "=" + setting.getValue())
                            .collect(Collectors.joining(", ")),
                    ofSettings.apply(Map.copyOf(point)));
        }
        return simulators;
    }
}

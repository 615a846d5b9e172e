package org.settlesim.watch.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.settlesim.core.Comparison;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.watch.run.internal.Placeholders;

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
            throw new RunException(Notes.of("bad-setting-name", name));
        }
        if (points.get(0).containsKey(name)) {
            throw new RunException(Notes.of("setting-varied-twice", name));
        }
        if (values.isEmpty()
                || new HashSet<>(values).size() < values.size()
                || !values.stream().allMatch(value -> value.matches("[^{}]+"))) {
            throw new RunException(Notes.of("bad-setting-values", name));
        }
        if ((long) points.size() * values.size() > Comparison.MOST_SCENARIOS) {
            throw new RunException(
                    Notes.of("grid-too-large", (long) points.size() * values.size(), Comparison.MOST_SCENARIOS));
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
        return drivers(ofSettings);
    }

    /** Returns the same for any kind of driver. Each gets its settings in the order in which they were varied. */
    public <D extends Driver> Map<String, D> drivers(Function<Map<String, String>, D> ofSettings) {
        Objects.requireNonNull(ofSettings, "ofSettings");
        Map<String, D> drivers = new LinkedHashMap<>();
        for (Map<String, String> point : points) {
            drivers.put(
                    point.entrySet().stream()
                            .map(setting -> setting.getKey() + "=" + setting.getValue())
                            .collect(Collectors.joining(", ")),
                    ofSettings.apply(Collections.unmodifiableMap(point)));
        }
        return drivers;
    }
}

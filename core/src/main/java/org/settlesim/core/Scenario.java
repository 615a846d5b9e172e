package org.settlesim.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One configuration of a model, with its outputs, for {@link Analyzer#compare}. Immutable. */
public final class Scenario {
    private final String name;
    private final List<Series> outputs;
    private final List<Source> sources;

    private Scenario(String name, List<Series> outputs, List<Source> sources) {
        this.name = name;
        this.outputs = List.copyOf(outputs);
        this.sources = List.copyOf(sources);
    }

    /** Returns a scenario whose outputs are matched with those of the others by their names. */
    public static Scenario of(String name, List<Series> outputs) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(outputs, "outputs");
        return new Scenario(name, outputs, List.of());
    }

    /** Returns a copy that says where the data came from, and so the unit of their clock. */
    public Scenario withSources(List<Source> origins) {
        Objects.requireNonNull(origins, "origins");
        return new Scenario(name, outputs, origins);
    }

    /** Returns what the user calls this scenario. */
    public String name() {
        return name;
    }

    /** Returns the outputs, each with all its replications. */
    public List<Series> outputs() {
        return outputs;
    }

    /** Returns where the data came from; nothing for a live model. */
    public List<Source> sources() {
        return sources;
    }

    Optional<Series> output(String outputName) {
        return outputs.stream().filter(one -> one.name().equals(outputName)).findFirst();
    }
}

package org.settlesim.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The analyses of all the outputs of one model. */
public final class Results {
    private final List<Analysis> outputs;
    private final List<Source> sources;

    private Results(List<Analysis> outputs, List<Source> sources) {
        this.outputs = List.copyOf(outputs);
        this.sources = List.copyOf(sources);
    }

    /** Returns these analyses as the results of one model. */
    public static Results of(List<Analysis> outputs) {
        Objects.requireNonNull(outputs, "outputs");
        return new Results(outputs, List.of());
    }

    /** Returns a copy that says where the data came from. */
    public Results withSources(List<Source> origins) {
        Objects.requireNonNull(origins, "origins");
        return new Results(outputs, origins);
    }

    /** Returns the analysis of each output, in their order. */
    public List<Analysis> outputs() {
        return outputs;
    }

    /** Returns where the data came from; nothing for a live model. */
    public List<Source> sources() {
        return sources;
    }

    /** Returns the warm-up to type into the tool: the longest over the steady outputs, or nothing if none is steady. */
    public Optional<Span> warmup() {
        return outputs.stream().filter(Analysis::isSteady).map(Analysis::warmup).reduce(Span::max);
    }

    /** Returns whether there are outputs and every one is steady. */
    public boolean allSteady() {
        return !outputs.isEmpty() && outputs.stream().allMatch(Analysis::isSteady);
    }
}

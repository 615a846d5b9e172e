package org.settlesim.files.internal.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Recorder;
import org.settlesim.files.internal.context.ReadContext;

/** Collects the finished replications of one output of a table, and settles its kind from the first values. */
final class OutputBuilder {
    private final String name;
    private final List<String> key;
    private final KindGuess.Clues clues;
    private final ReadContext context;
    private ReplicationJoiner replications = new ReplicationJoiner();
    private @Nullable KindGuess guess;

    OutputBuilder(String name, List<String> key, KindGuess.Clues clues, ReadContext context) {
        this.name = name;
        this.key = key;
        this.clues = clues;
        this.context = context;
    }

    OutputBuilder copy() {
        OutputBuilder copy = new OutputBuilder(name, key, clues, context);
        copy.replications = replications.copy();
        copy.guess = guess;
        return copy;
    }

    String name() {
        return name;
    }

    List<String> key() {
        return key;
    }

    boolean hasClock() {
        return clues.clocked();
    }

    boolean hasKind() {
        return guess != null;
    }

    /** The first values that any replication brings settle the kind for all. */
    Recorder newRecorder(double[] times, double[] values) {
        if (guess == null) {
            guess = KindGuess.of(clues, context.options().kind(), times, values);
        }
        return new Recorder(guess.kind(), context.options().detail());
    }

    void add(Recorder replication) {
        replications.add(replication.toSeries(name), context);
    }

    /** Returns the output under its final name, or nothing if it has no values. */
    Optional<TableOutputs.Finished> finish(String finalName) {
        return replications
                .joined()
                .map(series -> new TableOutputs.Finished(series.withName(finalName), Objects.requireNonNull(guess)));
    }
}

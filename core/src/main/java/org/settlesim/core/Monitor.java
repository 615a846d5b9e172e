package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Watches a model while it runs, and says when it has warmed up and when it can stop.
 *
 * <pre>{@code
 * Monitor monitor = new Monitor(Analyzer.defaults().withPrecision(Precision.relative(0.05)));
 * Output wait = monitor.tally("wait");
 * while (monitor.status() != Status.PRECISE) {
 *     wait.add(nextWait());
 * }
 * Results results = monitor.analyze();
 * }</pre>
 *
 * <p>Analysis runs inside {@code add}, at checkpoints: each time the replication has grown by a tenth. With the {@code
 * auto} method memory is bounded; the named methods keep every value. Not safe for use from several threads.
 */
public final class Monitor implements Serializable {
    private static final long serialVersionUID = 1;
    private static final long FIRST_CHECKPOINT = 100;
    private static final int GROWTH_DIVISOR = 10;

    private final Map<String, Output> outputs = new LinkedHashMap<>();
    private Analyzer analyzer;
    private RunLimits limits = RunLimits.none();
    private Status status = Status.COLLECTING;
    private boolean warmedUp;
    private boolean atLimit;
    private int replications;
    private long recorded;
    private long nextCheckpoint = FIRST_CHECKPOINT;
    private double clock = Double.NEGATIVE_INFINITY;

    /** Makes a monitor with no outputs yet. It says {@link Status#PRECISE} only where a precision is asked for. */
    public Monitor(Analyzer analyzer) {
        Objects.requireNonNull(analyzer, "analyzer");
        this.analyzer = analyzer;
    }

    /** Returns the analyzer that is used at each checkpoint. */
    public Analyzer analyzer() {
        return analyzer;
    }

    /** Changes the method, confidence or precision from the next checkpoint on. */
    public void setAnalyzer(Analyzer changed) {
        Objects.requireNonNull(changed, "changed");
        analyzer = changed;
        outputs.values().forEach(Output::settingsChanged);
        refreshStatus();
    }

    /** Returns the least and the most that one replication may run. */
    public RunLimits limits() {
        return limits;
    }

    /** Changes the least and the most that one replication may run, from now on. */
    public void setLimits(RunLimits changed) {
        Objects.requireNonNull(changed, "changed");
        limits = changed;
        atLimit = false;
        outputs.values().forEach(Output::settingsChanged);
        refreshStatus();
    }

    /** Returns the tally of this name, which is made on first use. */
    public Output tally(String name) {
        Objects.requireNonNull(name, "name");
        return declare(name, Kind.TALLY);
    }

    /** Returns the time-weighted output of this name, which is made on first use. */
    public Output timeWeighted(String name) {
        Objects.requireNonNull(name, "name");
        return declare(name, Kind.TIME_WEIGHTED);
    }

    private Output declare(String name, Kind kind) {
        Output output = outputs.computeIfAbsent(name, absent -> new Output(this, name, kind));
        if (output.kind() != kind) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is already a " + output.kind().label() + " output, so it cannot be a "
                            + kind.label() + " one too. Give one of them another name.");
        }
        refreshStatus();
        return output;
    }

    /** Returns an output that was made earlier. */
    public Output output(String name) {
        Objects.requireNonNull(name, "name");
        Output output = outputs.get(name);
        if (output == null) {
            throw new IllegalArgumentException(
                    "There is no output \"" + name + "\". The outputs are " + outputs.keySet() + ".");
        }
        return output;
    }

    /** Returns the outputs in the order they were made. */
    public List<Output> outputs() {
        return List.copyOf(outputs.values());
    }

    /** Returns the status of the output that is furthest behind, or that the run is at its limit. Costs nothing. */
    public Status status() {
        return status;
    }

    /** Returns whether every output has warmed up in this replication, which {@link Status#AT_LIMIT} does not tell. */
    public boolean isWarmedUp() {
        return warmedUp;
    }

    /** Returns how many replications have ended. */
    public int replications() {
        return replications;
    }

    /** Ends a replication at the latest clock that any output has seen, and analyses everything recorded so far. */
    public void endReplication() {
        if (recorded == 0) {
            return;
        }
        boolean allowed = allowsAnswer();
        for (Output output : outputs.values()) {
            output.endReplication(clock, allowed);
        }
        atLimit = false;
        replications++;
        recorded = 0;
        nextCheckpoint = FIRST_CHECKPOINT;
        clock = Double.NEGATIVE_INFINITY;
        refreshStatus();
    }

    /**
     * Ends a replication at this time, until which levels hold, and analyses everything recorded so far.
     *
     * @throws IllegalArgumentException if the time is before one that was recorded; nothing is changed then
     */
    public void endReplication(double time) {
        Recorder.requireUsable("clock", time);
        if (time < clock) {
            throw new IllegalArgumentException("The replication cannot end at time " + time
                    + ", because a value was recorded at time " + clock + ".");
        }
        if (recorded > 0) {
            clock = time;
        }
        endReplication();
    }

    /**
     * Analyses everything recorded so far, as {@link Analyzer} would. Levels hold until the latest clock that any output
     * has seen. Outputs with no values yet are left out.
     */
    public Results analyze() {
        return analyze(Double.NEGATIVE_INFINITY);
    }

    /** Analyses everything recorded so far, with levels held until this time. The monitor is not changed. */
    public Results analyze(double now) {
        return Results.of(outputs.values().stream()
                .flatMap(output -> output.analyze(now).stream())
                .collect(Collectors.toList()));
    }

    /** Called after every value, with the number that its output has in this replication. */
    void recorded(long observations, double time) {
        if (time > clock) {
            clock = time;
        }
        if (++recorded == 1 && replications > 0) {
            outputs.values().forEach(Output::startReplication);
            refreshStatus();
        }
        boolean justExhausted = !atLimit && limits.isExhausted(observations, clock);
        if (recorded >= nextCheckpoint || justExhausted) {
            atLimit |= justExhausted;
            checkpoint();
        }
    }

    private void checkpoint() {
        nextCheckpoint = recorded + Math.max(FIRST_CHECKPOINT, recorded / GROWTH_DIVISOR);
        boolean allowed = allowsAnswer();
        for (Output output : outputs.values()) {
            output.checkpoint(clock, recorded, allowed);
        }
        refreshStatus();
    }

    private boolean allowsAnswer() {
        return limits.allowsAnswer(
                outputs.values().stream().mapToLong(Output::observations).max().orElse(0), clock);
    }

    double clock() {
        return clock;
    }

    void refreshStatus() {
        Status least = outputs.values().stream()
                .map(Output::status)
                .min(Comparator.naturalOrder())
                .orElse(Status.COLLECTING);
        // An output keeps its status through a doubtful look, but the model must not be told to reset during one.
        warmedUp = least != Status.COLLECTING
                && (warmedUp || outputs.values().stream().allMatch(Output::looksSteady));
        Status reached = warmedUp ? least : Status.COLLECTING;
        status = atLimit && reached != Status.PRECISE ? Status.AT_LIMIT : reached;
    }

    private Object writeReplace() {
        return new Saved(this);
    }

    void write(ObjectOutput out) throws IOException {
        out.writeObject(analyzer);
        limits.write(out);
        out.writeBoolean(warmedUp);
        out.writeBoolean(atLimit);
        out.writeInt(replications);
        out.writeLong(recorded);
        out.writeLong(nextCheckpoint);
        out.writeDouble(clock);
        out.writeInt(outputs.size());
        for (Output output : outputs.values()) {
            output.write(out);
        }
    }

    static Monitor read(ObjectInput in, int format) throws IOException, ClassNotFoundException {
        Monitor monitor = new Monitor((Analyzer) in.readObject());
        monitor.limits = RunLimits.read(in);
        monitor.warmedUp = in.readBoolean();
        monitor.atLimit = in.readBoolean();
        monitor.replications = in.readInt();
        monitor.recorded = in.readLong();
        monitor.nextCheckpoint = in.readLong();
        monitor.clock = in.readDouble();
        for (int left = in.readInt(); left > 0; left--) {
            Output output = Output.read(monitor, in, format);
            monitor.outputs.put(output.name(), output);
        }
        monitor.refreshStatus();
        return monitor;
    }
}

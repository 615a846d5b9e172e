package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One output of a model that a {@link Monitor} watches. A rejected value leaves what was recorded intact. */
public final class Output implements Serializable {
    private static final long serialVersionUID = 1;

    private final Monitor monitor;
    private final String name;
    private final Kind kind;
    private Recorder recorder;
    private @Nullable Series ended;
    private @Nullable Precision precision;
    private @Nullable Analysis latest;
    private Evidence evidence = new Evidence();

    /** In a later replication, the warm-up that the earlier ones showed, until this one has passed it. */
    private @Nullable Span awaited;

    Output(Monitor monitor, String name, Kind kind) {
        this.monitor = monitor;
        this.name = name;
        this.kind = kind;
        this.recorder = monitor.analyzer().recorder(kind, monitor.analyzer().detail());
    }

    /** Returns the name that the output was made with. */
    public String name() {
        return name;
    }

    /** Returns how the values are averaged. */
    public Kind kind() {
        return kind;
    }

    /**
     * Records a value with no clock.
     *
     * @throws IllegalArgumentException if it is not finite, or earlier values had a clock
     */
    public void add(double value) {
        try {
            requireSameClock(false);
            recorder.add(value);
        } catch (IllegalArgumentException e) {
            throw rejected(e);
        }
        added(Double.NEGATIVE_INFINITY);
    }

    /**
     * Records a value at a time on the model's clock.
     *
     * @throws IllegalArgumentException if either is not finite, the clock runs backwards, or earlier values had none
     */
    public void add(double time, double value) {
        try {
            requireSameClock(true);
            recorder.add(time, value);
        } catch (IllegalArgumentException e) {
            throw rejected(e);
        }
        added(time);
    }

    private void requireSameClock(boolean clocked) {
        if (recorder.observations() == 0 && ended != null && ended.hasClock() != clocked) {
            throw new IllegalArgumentException("An output has a clock in every replication or in none.");
        }
    }

    private IllegalArgumentException rejected(IllegalArgumentException cause) {
        return new IllegalArgumentException(
                "Output \"" + name + "\", value " + (observations() + 1) + ": " + cause.getMessage(), cause);
    }

    private void added(double time) {
        monitor.recorded(recorder.observations(), time);
        if (awaited != null && hasPassed(awaited, time)) {
            awaited = null;
            monitor.refreshStatus();
        }
    }

    private boolean hasPassed(Span warmup, double time) {
        if (warmup.time().isEmpty()) {
            return observations() >= warmup.observations();
        }
        return time - (ended == null ? 0 : ended.shiftOf(recorder))
                >= warmup.time().getAsDouble();
    }

    /** Gives this output a precision of its own, instead of the analyzer's. */
    public void setPrecision(Precision target) {
        Objects.requireNonNull(target, "target");
        precision = target;
        evidence.withdrawPrecision();
        monitor.refreshStatus();
    }

    /** Returns how many values this replication has so far. */
    public long observations() {
        return recorder.observations();
    }

    /**
     * Returns the status at the last checkpoint; never {@link Status#AT_LIMIT}. A later replication starts out
     * collecting, and has warmed up as soon as it passes the warm-up that the earlier ones showed.
     */
    public Status status() {
        return awaited == null ? evidence.status() : Status.COLLECTING;
    }

    /** Returns the analysis at the last checkpoint. Its {@link Analysis#advice()} says how much longer to run. */
    public Optional<Analysis> latest() {
        return Optional.ofNullable(latest);
    }

    /** Analyses everything recorded so far; empty if there are no values yet. */
    public Optional<Analysis> analyze() {
        return analyze(Double.NEGATIVE_INFINITY);
    }

    /** Analyses everything recorded so far, with a level held until this time. */
    public Optional<Analysis> analyze(double now) {
        return series(now).map(analyzer()::analyze);
    }

    /** Returns everything recorded so far, with a level held until this time; empty if there are no values yet. */
    public Optional<Series> series(double now) {
        if (observations() == 0) {
            return Optional.ofNullable(ended);
        }
        Recorder held = recorder;
        double until = Math.max(now, monitor.clock());
        if (until > recorder.lastTime()) {
            held = recorder.copy();
            held.advanceTo(until);
        }
        Series current = held.toSeries(name);
        return Optional.of(ended == null ? current : Series.join(List.of(ended, current)));
    }

    boolean looksSteady() {
        return latest != null && latest.isSteady();
    }

    private Analyzer analyzer() {
        return precision == null ? monitor.analyzer() : monitor.analyzer().withPrecision(precision);
    }

    void checkpoint(double clock, long recorded, boolean allowed) {
        if (awaited != null && hasPassed(awaited, clock)) {
            awaited = null;
        }
        if (observations() == 0 || (ended != null && !hasCaughtUp(ended, clock))) {
            return;
        }
        latest = analyze(clock).orElseThrow();
        evidence.atCheckpoint(latest, recorded, allowed);
    }

    /** Until a replication is as long as an earlier one, it would only unbalance their analysis. */
    private boolean hasCaughtUp(Series earlier, double clock) {
        return earlier.all().stream().anyMatch(one -> hasPassed(one.spanTo(one.extent()), clock));
    }

    void endReplication(double clock, boolean allowed) {
        ended = series(clock).orElse(null);
        recorder = monitor.analyzer().recorder(kind, monitor.analyzer().detail());
        awaited = null;
        if (ended != null) {
            latest = analyzer().analyze(ended);
            evidence.atEndOfReplication(latest, allowed);
        }
    }

    void startReplication() {
        evidence.withdrawPrecision();
        awaited = evidence.status() != Status.COLLECTING ? warmupToAwait() : null;
    }

    /** An output keeps its status through a doubtful look, which recommends nothing; its cut then has to serve. */
    private @Nullable Span warmupToAwait() {
        return latest == null ? null : latest.recommendedWarmup().orElse(latest.warmup());
    }

    void settingsChanged() {
        evidence.withdrawPrecision();
        if (observations() == 0) {
            recorder = monitor.analyzer().recorder(kind, monitor.analyzer().detail());
        }
    }

    Monitor monitor() {
        return monitor;
    }

    private Object writeReplace() {
        return new Saved(this);
    }

    void write(ObjectOutput out) throws IOException {
        out.writeObject(name);
        recorder.write(out);
        out.writeObject(ended);
        Saved.writePrecision(out, precision);
        out.writeObject(latest == null ? null : latest.series());
        evidence.write(out);
        out.writeBoolean(awaited != null);
    }

    static Output read(Monitor monitor, ObjectInput in, int format) throws IOException, ClassNotFoundException {
        String name = (String) in.readObject();
        Recorder recorder = Recorder.read(in, format);
        Output output = new Output(monitor, name, recorder.kind());
        output.recorder = recorder;
        output.ended = (Series) in.readObject();
        output.precision = Saved.readPrecision(in);
        Series analysed = (Series) in.readObject();
        output.latest = analysed == null ? null : output.analyzer().analyze(analysed);
        output.evidence = Evidence.read(in);
        output.awaited = in.readBoolean() ? output.warmupToAwait() : null;
        return output;
    }
}

package org.settlesim.anylogic;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Monitor;
import org.settlesim.core.Output;
import org.settlesim.core.Precision;
import org.settlesim.core.Statistic;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.methods.Methods;
import org.settlesim.report.internal.AskedStatistics;

/**
 * Watches one run of a model, and says when it has warmed up and when it can stop.
 *
 * <pre>{@code
 * Warmup warmup = Warmup.on(this::time);
 * Tally wait = warmup.tally("wait");             // wait.add(x)
 * Level wip = warmup.level("wip");               // wip.set(n)
 * warmup.whenWarmedUp(statistics::reset);
 * warmup.whenPrecise(0.05, this::finishSimulation);
 * double mean = warmup.result("wait").mean();
 * }</pre>
 *
 * <p>Analysis and callbacks run inside {@code add} and {@code set}, each time the run has grown by a tenth. Use it from
 * the model's thread only. A snapshot of the model keeps the clock and the callbacks where it can; see {@link #reattach}.
 */
public final class Warmup implements Serializable {
    private static final long serialVersionUID = 1;

    /** The model's clock, such as {@code this::time}, in a form that a snapshot can keep. */
    @FunctionalInterface
    public interface Clock extends DoubleSupplier, Serializable {}

    /** A callback, such as {@code statistics::reset}, in a form that a snapshot can keep. */
    @FunctionalInterface
    public interface Action extends Runnable, Serializable {}

    private final int format;
    private final Monitor monitor = new Monitor(Analyzer.defaults());
    private final Map<String, Double> absolutePrecisions = new HashMap<>();
    private final Callbacks callbacks = new Callbacks(monitor, absolutePrecisions);
    private final ModelClock clock;

    /** The scenarios that have taken this run, by collector and name, and how many values there were. */
    private transient @Nullable Map<List<Object>, Long> collected;

    private Warmup(DoubleSupplier clock) {
        this.format = Snapshots.FORMAT;
        this.clock = new ModelClock(clock);
    }

    /** Starts watching a run with the {@code auto} method and 95% intervals. The clock is not read yet. */
    public static Warmup on(Clock clock) {
        return new Warmup(clock);
    }

    /** Does the same as {@link #on(Clock)} for a clock that is held in a variable. */
    public static Warmup on(DoubleSupplier clock) {
        return new Warmup(clock);
    }

    /**
     * Chooses the method by name: {@code auto}, {@code mser-5}, {@code spc} or any other that {@code settle methods}
     * lists. All but {@code auto} keep every value in memory.
     *
     * @throws IllegalStateException if values have been recorded
     */
    public Warmup useMethod(String name) {
        Objects.requireNonNull(name, "name");
        requireNoValues("useMethod");
        monitor.setAnalyzer(monitor.analyzer().withMethod(Methods.named(name)));
        return this;
    }

    /**
     * Chooses the level of the intervals, such as 0.90.
     *
     * @throws IllegalStateException if values have been recorded
     */
    public Warmup useConfidence(double level) {
        requireNoValues("useConfidence");
        monitor.setAnalyzer(monitor.analyzer().withConfidence(level));
        return this;
    }

    /**
     * Also estimates this percentile, such as 95, of every output; of a level, by time. It may be called for several.
     * {@code whenPrecise} then waits for them too. Read it with {@link WarmupResult#percentile}.
     *
     * @throws IllegalStateException if values have been recorded
     */
    public Warmup usePercentile(double percent) {
        return use("usePercentile", AskedStatistics.percentile(percent));
    }

    /**
     * Does the same as {@link #usePercentile} for the share of values, or of time, at or below a limit. Read it with
     * {@link WarmupResult#shareWithin}.
     */
    public Warmup useShareWithin(double limit) {
        return use("useShareWithin", Statistic.within(limit));
    }

    private Warmup use(String call, Statistic statistic) {
        if (callbacks.recorded() > 0 && !monitor.analyzer().statistics().contains(statistic)) {
            throw new IllegalStateException("Call " + call + " before the first value is recorded, such as in On"
                    + " startup. The " + statistic + " cannot be worked out from what has been kept so far.");
        }
        monitor.setAnalyzer(AskedStatistics.including(monitor.analyzer(), statistic));
        return this;
    }

    /**
     * Says that the model really starts as this run does, like a shop that opens empty. Nothing is deleted, no callback
     * ever runs, and intervals come from across the runs in a {@link Replications}.
     *
     * @throws IllegalStateException if values have been recorded
     */
    public Warmup useTerminating() {
        requireNoValues("useTerminating");
        monitor.setAnalyzer(monitor.analyzer().asTerminating());
        return this;
    }

    /**
     * Lets nothing count as warmed up before this model time. Use it when the model has something slow in it, such as
     * a monthly shutdown, that a short run cannot show.
     *
     * @throws IllegalStateException if values have been recorded
     */
    public Warmup notBefore(double time) {
        requireNoValues("notBefore");
        monitor.setLimits(monitor.limits().withMinTime(time));
        return this;
    }

    private void requireNoValues(String call) {
        if (callbacks.recorded() > 0) {
            throw new IllegalStateException(
                    "Call " + call + " before the first value is recorded, such as in On startup."
                            + " To see these values under another method or confidence, use result(name).withMethod or"
                            + " withConfidence.");
        }
    }

    /** Returns the tally of this name, which is made on first use. */
    public Tally tally(String name) {
        return new Tally(this, monitor.tally(NameCheck.checked("An output", name)));
    }

    /** Returns the level of this name, which is made on first use. */
    public Level level(String name) {
        return new Level(this, monitor.timeWeighted(NameCheck.checked("An output", name)));
    }

    /**
     * Runs this once, when every output has settled; at once if they have already. If it throws, the other callbacks
     * still run, and the exception comes out of the call that set it off.
     */
    public void whenWarmedUp(Action action) {
        Objects.requireNonNull(action, "action");
        callbacks.whenWarmedUp(action);
    }

    /** Does the same as {@link #whenWarmedUp(Action)} for a callback that is held in a variable. */
    public void whenWarmedUp(Runnable action) {
        Objects.requireNonNull(action, "action");
        callbacks.whenWarmedUp(action);
    }

    /**
     * Runs this once, when every output has settled and its interval is narrow enough; at once if that is so already.
     * After a {@code whenWarmedUp} callback it also waits until the run since then is long enough by itself, so that
     * statistics which were reset are about as precise.
     *
     * @param share the widest half-width, as a share of the mean: 0.05 asks for plus or minus 5%
     */
    public void whenPrecise(double share, Action action) {
        Objects.requireNonNull(action, "action");
        callbacks.whenPrecise(share, action);
    }

    /** Does the same as {@link #whenPrecise(double, Action)} for a callback that is held in a variable. */
    public void whenPrecise(double share, Runnable action) {
        Objects.requireNonNull(action, "action");
        callbacks.whenPrecise(share, action);
    }

    /** Returns whether every output had settled at the last analysis. More data can take that back. */
    public boolean isWarmedUp() {
        return monitor.allowsReset();
    }

    /** Returns one line on how far the run has come and what holds it up. It is cheap enough for a text label. */
    public String status() {
        List<String> sentences = new ArrayList<>();
        clock.problem().ifPresent(sentences::add);
        callbacks.problem().ifPresent(sentences::add);
        sentences.add(StatusLine.of(monitor, callbacks.awaitsPrecision()));
        return String.join(" ", sentences);
    }

    /**
     * Analyses everything that this output has recorded so far, with a level held until now.
     *
     * @throws IllegalArgumentException if there is no output of this name
     */
    public WarmupResult result(String name) {
        Objects.requireNonNull(name, "name");
        Double own = absolutePrecisions.get(name);
        return new WarmupResult(
                name,
                monitor.output(name).series(clock.now()).orElse(null),
                own == null ? monitor.analyzer() : monitor.analyzer().withPrecision(Precision.absolute(own)),
                clock.doubt().stream().collect(Collectors.toList()));
    }

    /** Returns the results of all outputs as text, for {@code traceln}. */
    public String summary() {
        return report().text();
    }

    /** Writes the HTML report on everything recorded so far, replacing the file, and returns its full path. */
    public Path writeReport(String file) {
        Objects.requireNonNull(file, "file");
        return report().write(file);
    }

    private ModelReport report() {
        return new ModelReport(ModelReport.MODEL, results());
    }

    /**
     * Ties a restored Warmup to the running model, with this clock and no callbacks; register those again. It is needed
     * only if the snapshot could not keep the clock, or the Warmup was saved apart from its model.
     */
    public void reattach(Clock modelClock) {
        Objects.requireNonNull(modelClock, "modelClock");
        clock.replace(modelClock);
        callbacks.forget();
    }

    void record(Output output, double value) {
        double now = clock.timeOfValue();
        output.add(now, value);
        clock.recordedAt(now);
        callbacks.afterValue();
    }

    void setAbsolutePrecision(Output output, double halfWidth) {
        output.setPrecision(Precision.absolute(halfWidth));
        absolutePrecisions.put(output.name(), halfWidth);
    }

    /** Refuses to stand for a second replication that begins with the values of the first. */
    synchronized void requireOneRun(Object collector, String scenario) {
        if (collected == null) {
            collected = new HashMap<>();
        }
        Long before = collected.putIfAbsent(List.of(collector, scenario), callbacks.recorded());
        if (before != null && before > 0 && before < callbacks.recorded()) {
            throw new IllegalArgumentException("Scenario \"" + scenario + "\" already has this Warmup's first " + before
                    + " values, and would count them again. " + ModelClock.ONE_RUN);
        }
    }

    List<WarmupResult> results() {
        return Lists.map(monitor.outputs(), output -> result(output.name()));
    }

    /** Returns the same as {@link #status()}. */
    @Override
    public String toString() {
        return status();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Snapshots.requireKnown(format);
    }
}

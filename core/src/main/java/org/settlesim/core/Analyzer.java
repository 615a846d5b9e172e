package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the warm-up of a series and judges what is left. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Analysis analysis = Analyzer.defaults().withConfidence(0.90).analyze(Series.tally("wait", waits));
 * }</pre>
 */
public final class Analyzer implements Serializable {
    private static final long serialVersionUID = 1;

    private final WarmupMethod method;
    private final double confidence;
    private final OptionalDouble warmup;
    private final @Nullable Precision precision;

    private Analyzer(WarmupMethod method, double confidence, OptionalDouble warmup, @Nullable Precision precision) {
        this.method = method;
        this.confidence = confidence;
        this.warmup = warmup;
        this.precision = precision;
    }

    /** Returns the {@code auto} method with 95% intervals. */
    public static Analyzer defaults() {
        return new Analyzer(new Auto(), 0.95, OptionalDouble.empty(), null);
    }

    /** Returns a copy that chooses the warm-up by this method; {@code Methods.named} finds the published ones. */
    public Analyzer withMethod(WarmupMethod chosen) {
        Objects.requireNonNull(chosen, "chosen");
        return new Analyzer(chosen, confidence, warmup, precision);
    }

    /** Returns a copy whose intervals have this level, from 0.5 up to but not including 1. */
    public Analyzer withConfidence(double level) {
        if (!(level >= 0.5 && level < 1)) {
            throw new IllegalArgumentException(
                    "A confidence level is at least 0.5 and below 1, such as 0.95, but is " + level + ".");
        }
        return new Analyzer(method, level, warmup, precision);
    }

    /**
     * Returns a copy that uses this warm-up and checks that it is enough. It is in clock units where the series has a
     * clock, and in observations otherwise. A tally's value at exactly that time is deleted.
     */
    public Analyzer withWarmup(double length) {
        if (!(length >= 0 && length <= Recorder.LARGEST)) {
            throw new IllegalArgumentException("A warm-up is a number from 0 to 1e100, but is " + length + ".");
        }
        return new Analyzer(method, confidence, OptionalDouble.of(length), precision);
    }

    /** Returns a copy that also gives {@link Analysis#advice()} on reaching this precision. */
    public Analyzer withPrecision(Precision target) {
        Objects.requireNonNull(target, "target");
        return new Analyzer(method, confidence, warmup, target);
    }

    /** Returns the method that chooses the warm-up. */
    public WarmupMethod method() {
        return method;
    }

    /** Returns the level of the intervals, such as 0.95. */
    public double confidence() {
        return confidence;
    }

    /** Returns the precision that advice is given on, if one was asked for. */
    public Optional<Precision> precision() {
        return Optional.ofNullable(precision);
    }

    /** Returns how much a {@link Recorder} has to keep for this analyzer to be exact. */
    public Detail detail() {
        return warmup.isPresent() ? Detail.EVERY_VALUE : method.detail();
    }

    /** Returns the analyses of several outputs, in their order. */
    public Results analyze(List<Series> outputs) {
        Objects.requireNonNull(outputs, "outputs");
        return Results.of(outputs.stream().map(this::analyze).collect(Collectors.toList()));
    }

    /**
     * Returns the warm-up, mean, interval and verdict of one output. A series that is too short, or never settles, gets
     * a verdict that says so rather than an exception.
     */
    public Analysis analyze(Series series) {
        Objects.requireNonNull(series, "series");
        Ensemble summary = Ensemble.of(series, Detail.SUMMARY);
        Optional<String> unsuitable = Suitability.objection(series, summary);
        Ensemble aligned = unsuitable.isPresent() ? summary : summary.alignedWithCycles();
        Auto.Fit auto = unsuitable.isPresent() ? new Auto.Fit(Finding.cutAt(0), 0, 1) : Auto.fitFrom(aligned, 0);
        boolean automatic = method instanceof Auto && warmup.isEmpty();
        Ensemble data = automatic
                ? aligned
                : method.detail() == Detail.SUMMARY ? summary : Ensemble.of(series, Detail.EVERY_VALUE);
        Finding finding = automatic
                ? auto.finding
                : unsuitable.isPresent() || data.length() < 2 ? Finding.cutAt(0) : consult(data);
        if (detail() == Detail.EVERY_VALUE && !series.all().stream().allMatch(Replication::hasEveryValue)) {
            finding = finding.withNote("Not every value was kept, so the cut rests on the means of " + summary.length()
                    + " slices of the run.");
        }
        Truncation truncation =
                new Truncation(series, cuts(series, data, finding), finding.cutsEachReplication(), warmup);
        Judge judge = new Judge(series, aligned, auto, truncation, confidence);
        Judgement judgement;
        if (unsuitable.isPresent()) {
            judgement = Judgement.unsuitable(unsuitable.get());
        } else if (automatic) {
            judgement = judge.ofAuto(finding);
        } else if (warmup.isPresent()) {
            judgement = judge.ofOther(finding, "This warm-up");
        } else {
            judgement = judge.ofOther(finding, "This method's warm-up").covering(truncation.warmup());
        }
        List<Replication> outlying = summary.outlyingFrom(summary.stepsIn(truncation));
        if (!outlying.isEmpty() && unsuitable.isEmpty()) {
            finding = finding.withNote(truncation.noteOnOutlying(outlying));
        }
        Advice advice = precision == null ? null : new RunLengthForecast(precision, truncation).advise(judgement);
        return new Analysis(series, method.name(), finding, truncation, judgement, advice);
    }

    /** Returns the plot that the method reads, if it has one. Its x is the clock, or observations without one. */
    public Optional<Chart> chart(Series series) {
        Objects.requireNonNull(series, "series");
        Ensemble data = Ensemble.of(series, method.detail());
        return data.length() < 2 ? Optional.empty() : method.chart(data).map(chart -> chart.mapX(data::axisAt));
    }

    private Finding consult(Ensemble data) {
        if (warmup.isEmpty()) {
            Finding finding = method.find(data);
            boolean leavesNothing = !finding.cutsEachReplication() && finding.cut() >= data.length();
            return leavesNothing ? Finding.refused("The method would delete the whole run.") : finding;
        }
        double latest = data.members().stream()
                .mapToDouble(one -> one.positionOf(warmup.getAsDouble()))
                .max()
                .orElseThrow();
        double steps = Math.ceil(latest / data.step());
        return steps < data.length() - 1
                ? method.check(data, (int) steps)
                : Finding.refused("The run hardly outlasts this warm-up, so nothing is left to judge.");
    }

    private double[] cuts(Series series, Ensemble data, Finding finding) {
        double[] cuts = new double[series.replications()];
        int member = 0;
        for (int i = 0; i < cuts.length; i++) {
            Replication replication = series.all().get(i);
            if (warmup.isPresent()) {
                cuts[i] = replication.positionOf(warmup.getAsDouble());
            } else if (member < data.replications()
                    && data.members().get(member).equals(replication)) {
                cuts[i] = data.positionAfter(finding.cutOf(member++), replication);
            } else {
                cuts[i] = data.positionAfter(finding.cut(), replication);
            }
        }
        return cuts;
    }

    private Object writeReplace() {
        return new Saved(this);
    }

    void write(ObjectOutput out) throws IOException {
        out.writeObject(method instanceof Auto ? null : method);
        out.writeDouble(confidence);
        out.writeDouble(warmup.orElse(-1));
        Saved.writePrecision(out, precision);
    }

    static Analyzer read(ObjectInput in) throws IOException, ClassNotFoundException {
        WarmupMethod method = (WarmupMethod) in.readObject();
        double confidence = in.readDouble();
        double warmup = in.readDouble();
        return new Analyzer(
                method == null ? new Auto() : method,
                confidence,
                warmup < 0 ? OptionalDouble.empty() : OptionalDouble.of(warmup),
                Saved.readPrecision(in));
    }
}

package org.settlesim.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The answer for one output: a warm-up, a mean and whether to trust it. */
public final class Analysis {
    private final Series series;
    private final String method;
    private final Finding finding;
    private final Truncation truncation;
    private final Judgement judgement;
    private final @Nullable Advice advice;

    Analysis(
            Series series,
            String method,
            Finding finding,
            Truncation truncation,
            Judgement judgement,
            @Nullable Advice advice) {
        this.series = series;
        this.method = method;
        this.finding = finding;
        this.truncation = truncation;
        this.judgement = judgement;
        this.advice = advice;
    }

    /** Returns the data that were analysed. */
    public Series series() {
        return series;
    }

    /** Returns the output's name. */
    public String name() {
        return series.name();
    }

    /** Returns how the output's values are averaged. */
    public Kind kind() {
        return series.kind();
    }

    /** Returns the name of the method that chose the warm-up, or checked the one that was given. */
    public String method() {
        return method;
    }

    /** Returns how many replications were analysed. */
    public int replications() {
        return series.replications();
    }

    /** Returns whether the mean can be trusted; {@link #reason()} says why. */
    public Verdict verdict() {
        return judgement.verdict();
    }

    /** Returns whether the verdict is {@link Verdict#STEADY}. */
    public boolean isSteady() {
        return verdict() == Verdict.STEADY;
    }

    /** Returns the reason for the verdict, in one plain sentence. */
    public String reason() {
        return judgement.reason();
    }

    /** Returns what is deleted from each replication; the most, where they differ. It is a guess unless steady. */
    public Span warmup() {
        return truncation.warmup();
    }

    /** Returns why the method itself gave no cut that it stands by, or nothing if it gave one. */
    public Optional<String> refusal() {
        return finding.refusal();
    }

    /** Returns the p-value for "no bias is left after the warm-up", where the method is a test. */
    public OptionalDouble pValue() {
        return finding.pValue();
    }

    /** Returns the mean with nothing deleted; across replications, the mean of their means. */
    public double rawMean() {
        return truncation.rawMean();
    }

    /** Returns the mean after the warm-up: the best estimate at hand, whatever the verdict. */
    public double mean() {
        return truncation.mean();
    }

    /** Returns the confidence interval for the steady-state mean; empty unless steady. */
    public Optional<Interval> interval() {
        return judgement.interval();
    }

    /** Returns what each replication contributed, in their order. */
    public List<ReplicationResult> perReplication() {
        return truncation.perReplication();
    }

    /** Returns the run length to try next, warm-up included, when the run is too short or not yet precise. */
    public Optional<Span> suggestedLength() {
        return judgement.suggestedLength().or(() -> advice().flatMap(Advice::runLength));
    }

    /** Returns progress towards the precision, if one was asked for. */
    public Optional<Advice> advice() {
        return Optional.ofNullable(advice);
    }

    /**
     * Passes on every value after the warm-up, replication by replication. A level starts with the value in force at
     * the cut, at the time of the cut, and ends with its last value at the end of the replication.
     *
     * @throws IllegalStateException unless the series was recorded with {@link Detail#EVERY_VALUE}, within its limit
     */
    public void forEachKept(KeptValue action) {
        Objects.requireNonNull(action, "action");
        if (!series.all().stream().allMatch(Replication::hasEveryValue)) {
            throw new IllegalStateException(
                    "Not every value of \"" + name() + "\" was kept, so they cannot be listed.");
        }
        for (int i = 0; i < replications(); i++) {
            series.all().get(i).forEachAfter(truncation.cutOf(i), i + 1, action);
        }
    }

    /** Returns sentences that the user should read beside the answer. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(finding.notes());
        notes.addAll(truncation.notes());
        return List.copyOf(notes);
    }

    @Override
    public String toString() {
        return name() + ": " + verdict().label() + ", warm-up " + warmup() + ", mean " + mean()
                + interval().map(interval -> ", " + interval).orElse("");
    }
}

package org.settlesim.core;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.series.RawSpan;
import org.settlesim.core.internal.warmup.Outlook;
import org.settlesim.core.internal.warmup.Recommendation;
import org.settlesim.core.note.Note;

/** A verdict with its reason, and what goes with it: an interval and an outlook, or a longer run. */
final class Judgement {
    private final Verdict verdict;
    private final Note reason;
    private final @Nullable Estimate mean;
    private final @Nullable RawSpan suggestedLength;
    private final @Nullable Outlook outlook;
    private final @Nullable RawSpan suggestedWarmup;

    private Judgement(
            Verdict verdict,
            Note reason,
            @Nullable Estimate mean,
            @Nullable RawSpan suggestedLength,
            @Nullable Outlook outlook,
            @Nullable RawSpan suggestedWarmup) {
        this.suggestedWarmup = suggestedWarmup;
        this.verdict = verdict;
        this.reason = reason;
        this.mean = mean;
        this.suggestedLength = suggestedLength;
        this.outlook = outlook;
    }

    /** Terminating runs have no outlook. */
    static Judgement steady(Note reason, Sampling sampling, double level, @Nullable Outlook outlook) {
        return new Judgement(Verdict.STEADY, reason, null, null, outlook, null).with(sampling, level);
    }

    static Judgement runLonger(Note reason, RawSpan suggestedLength) {
        return new Judgement(Verdict.RUN_LONGER, reason, null, suggestedLength, null, null);
    }

    static Judgement cutTooShort(Note reason, RawSpan suggestedLength, RawSpan suggestedWarmup) {
        return new Judgement(Verdict.RUN_LONGER, reason, null, suggestedLength, null, suggestedWarmup);
    }

    /** More data would help, but not a longer run. */
    static Judgement inconclusive(Note reason) {
        return new Judgement(Verdict.RUN_LONGER, reason, null, null, null, null);
    }

    static Judgement unsuitable(Note reason) {
        return new Judgement(Verdict.UNSUITABLE, reason, null, null, null, null);
    }

    /** Returns a copy with the mean and the interval that this gives. */
    Judgement with(Sampling sampling, double level) {
        Estimate estimate = Estimate.of(Statistic.mean(), sampling.truncation.mean(), sampling, level);
        return new Judgement(verdict, reason, estimate, suggestedLength, outlook, suggestedWarmup);
    }

    Verdict verdict() {
        return verdict;
    }

    Note reason() {
        return reason;
    }

    /** Returns the mean, if it has an interval. */
    Optional<Estimate> mean() {
        return Optional.ofNullable(mean);
    }

    Optional<Interval> interval() {
        return mean().flatMap(Estimate::interval);
    }

    Optional<RawSpan> suggestedLength() {
        return Optional.ofNullable(suggestedLength);
    }

    Optional<RawSpan> suggestedWarmup() {
        return Optional.ofNullable(suggestedWarmup);
    }

    Optional<Outlook> outlook() {
        return Optional.ofNullable(outlook);
    }

    /** Returns a copy that recommends no less than this warm-up. */
    Judgement covering(RawSpan warmup) {
        return revised(own -> own.covering(own.timeline().lengthOf(warmup)));
    }

    Judgement revised(UnaryOperator<Recommendation> change) {
        return outlook == null
                ? this
                : new Judgement(
                        verdict,
                        reason,
                        mean,
                        suggestedLength,
                        outlook.with(change.apply(outlook.recommendation())),
                        suggestedWarmup);
    }
}

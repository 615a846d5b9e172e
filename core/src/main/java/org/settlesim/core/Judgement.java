package org.settlesim.core;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.settlesim.core.internal.series.RawSpan;
import org.settlesim.core.internal.warmup.Outlook;
import org.settlesim.core.internal.warmup.Recommendation;
import org.settlesim.core.note.Note;

/** A verdict with its reason, and what goes with it: an interval and an outlook, or a longer run. */
final class Judgement {
    final Verdict verdict;
    final Note reason;

    /** The mean, if it has an interval. */
    final Optional<Estimate> mean;

    final Optional<Outlook> outlook;
    final Optional<RawSpan> suggestedLength;
    final Optional<RawSpan> suggestedWarmup;

    private Judgement(
            Verdict verdict,
            Note reason,
            Optional<Estimate> mean,
            Optional<Outlook> outlook,
            Optional<RawSpan> suggestedLength,
            Optional<RawSpan> suggestedWarmup) {
        this.verdict = verdict;
        this.reason = reason;
        this.mean = mean;
        this.outlook = outlook;
        this.suggestedLength = suggestedLength;
        this.suggestedWarmup = suggestedWarmup;
    }

    /** Returns the verdict alone. */
    static Judgement of(Verdict verdict, Note reason) {
        return new Judgement(verdict, reason, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    Judgement suggesting(RawSpan length, Optional<RawSpan> warmup) {
        return new Judgement(verdict, reason, mean, outlook, Optional.of(length), warmup);
    }

    /** Returns a copy with the mean and the interval that this gives. */
    Judgement with(Sampling sampling, double level) {
        Estimate estimate = new Estimate(Statistic.mean(), sampling.truncation.mean(), sampling, level);
        return new Judgement(verdict, reason, Optional.of(estimate), outlook, suggestedLength, suggestedWarmup);
    }

    Judgement with(Outlook changed) {
        return new Judgement(verdict, reason, mean, Optional.of(changed), suggestedLength, suggestedWarmup);
    }

    Optional<Interval> interval() {
        return mean.flatMap(Estimate::interval);
    }

    Optional<Recommendation> recommendation() {
        return outlook.map(own -> own.recommendation);
    }

    Judgement revised(UnaryOperator<Recommendation> change) {
        return outlook.map(own -> with(own.with(change.apply(own.recommendation))))
                .orElse(this);
    }
}

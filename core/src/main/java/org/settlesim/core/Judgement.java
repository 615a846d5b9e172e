package org.settlesim.core;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A verdict with its reason, and the interval and outlook, or the longer run, that goes with it. */
final class Judgement {
    private final Verdict verdict;
    private final String reason;
    private final @Nullable Interval interval;
    private final @Nullable Span suggestedLength;
    private final @Nullable Outlook outlook;

    private Judgement(
            Verdict verdict,
            String reason,
            @Nullable Interval interval,
            @Nullable Span suggestedLength,
            @Nullable Outlook outlook) {
        this.outlook = outlook;
        this.verdict = verdict;
        this.reason = reason;
        this.interval = interval;
        this.suggestedLength = suggestedLength;
    }

    static Judgement steady(String reason, Interval interval, Outlook outlook) {
        return new Judgement(Verdict.STEADY, reason, interval, null, outlook);
    }

    static Judgement runLonger(String reason, Span suggestedLength) {
        return new Judgement(Verdict.RUN_LONGER, reason, null, suggestedLength, null);
    }

    static Judgement unsuitable(String reason) {
        return new Judgement(Verdict.UNSUITABLE, reason, null, null, null);
    }

    Verdict verdict() {
        return verdict;
    }

    String reason() {
        return reason;
    }

    Optional<Interval> interval() {
        return Optional.ofNullable(interval);
    }

    Optional<Span> suggestedLength() {
        return Optional.ofNullable(suggestedLength);
    }

    Optional<Outlook> outlook() {
        return Optional.ofNullable(outlook);
    }

    /** Returns a copy that recommends no less than this warm-up. */
    Judgement covering(Span warmup) {
        return revised(own -> own.covering(own.timeline().lengthOf(warmup)));
    }

    Judgement revised(UnaryOperator<Recommendation> change) {
        return outlook == null
                ? this
                : new Judgement(
                        verdict,
                        reason,
                        interval,
                        suggestedLength,
                        outlook.with(change.apply(outlook.recommendation())));
    }
}

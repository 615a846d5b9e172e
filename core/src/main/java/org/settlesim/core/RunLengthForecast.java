package org.settlesim.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.series.RawSpan;
import org.settlesim.core.internal.series.Truncation;
import org.settlesim.core.internal.stopping.ReplicationRule;
import org.settlesim.core.internal.variance.MeanVariance;
import org.settlesim.core.internal.warmup.Recommendation;
import org.settlesim.core.note.Note;

/**
 * How much longer a run, or how many more replications, a precision should take. A half-width falls as the root of the
 * data kept, so the data must grow by (half-width / target)<sup>2</sup>.
 */
final class RunLengthForecast {
    /** Beyond this many times the data at hand, a forecast is no use. */
    private static final double HOPELESS = 1e6;

    /** A half-width this far inside the target needs no confirming. */
    private static final double CLEAR_MARGIN = 0.5;

    /** With no value beyond a limit in n independent ones, the share beyond it is below this over n, at 97.5%. */
    private static final double RULE_OF_THREE = 3.7;

    private final Precision target;
    private final Truncation truncation;
    private final Judgement judgement;

    RunLengthForecast(Precision target, Truncation truncation, Judgement judgement) {
        this.target = target;
        this.truncation = truncation;
        this.judgement = judgement;
    }

    /** Returns the advice for the mean and these other statistics together: that of the one furthest behind. */
    Advice advise(List<Estimate> others) {
        if (judgement.mean.isEmpty()) {
            Note text = judgement
                    .suggestedLength
                    .map(length -> Notes.of("precision-once-steady", length.inWords()))
                    .orElse(judgement.verdict == Verdict.UNSUITABLE ? Notes.of("no-precision") : judgement.reason);
            return noForecast(judgement.suggestedLength, text);
        }
        return Stream.concat(judgement.mean.stream(), others.stream())
                .flatMap(estimate -> advise(estimate).stream())
                .reduce(Advice::furtherBehind)
                .orElseThrow();
    }

    private Optional<Advice> advise(Estimate estimate) {
        Statistic statistic = estimate.statistic();
        if (estimate.interval().isPresent()) {
            // An absolute precision is in the output's units, which a share does not have.
            return statistic.isShare() && !target.isRelative()
                    ? Optional.empty()
                    : Optional.of(advise(estimate, estimate.interval().get()));
        }
        double independent =
                judgement.recommendation().map(Recommendation::memories).orElse((double) truncation.means().length);
        if (statistic.isShare()
                && estimate.value() == 1
                && (!target.isRelative() || RULE_OF_THREE / independent <= target.amount())) {
            return Optional.empty();
        }
        return Optional.of(noForecast(
                estimate.suggestedLength().map(span -> span.raw),
                Notes.of("no-interval-yet", statistic, estimate.codedReason().orElseThrow())));
    }

    private Advice advise(Estimate estimate, Interval interval) {
        Statistic statistic = estimate.statistic();
        boolean isMean = statistic.equals(Statistic.mean());
        double allowed = target.halfWidthAt(estimate.value());
        if (isMean && allowed == 0 && interval.halfWidth() == 0) {
            return noForecast(Optional.empty(), Notes.of("precision-of-zero", target.toString()));
        }
        if (interval.halfWidth() <= allowed) {
            return reached(interval, allowed, isMean ? truncation.means() : pseudoValues(estimate, interval));
        }
        double factor = Math.pow(interval.halfWidth() / allowed, 2);
        if (target.isRelative() && (isMean ? interval.contains(0) : allowed == 0)) {
            return noForecast(Optional.empty(), Notes.of("precision-near-zero", statistic, target.toString()));
        }
        Note goal = Notes.of("precision-goal", target.toString(), isMean ? "" : statistic);
        if (factor > HOPELESS) {
            return noForecast(Optional.empty(), Notes.of("precision-hopeless", goal));
        }
        int have = truncation.means().length;
        int needed = Math.max(have + 1, replicationsFor(factor, have, interval.level()));

        RawSpan length = judgement.outlook.isEmpty() ? null : truncation.lengthKeeping(factor);
        Note text = length == null
                ? Notes.of("more-replications", goal, needed - have, needed)
                : Notes.of("longer-or-more", goal, have, length.inWords(), needed - have);
        return new Advice(target, Advice.Progress.SHORT, length, OptionalInt.of(needed), text);
    }

    /** Returns a value for each replication, such that their t interval is as wide as this one. */
    private static double[] pseudoValues(Estimate estimate, Interval interval) {
        Truncation own = estimate.sampling().truncation;
        double[] influences = Arrays.stream(own.influences())
                .filter(one -> !Double.isNaN(one))
                .toArray();
        double plain = influences.length < 2
                ? 0
                : CriticalValues.student(interval.level(), influences.length - 1) * own.errorOfRatio();
        return Arrays.stream(influences)
                .map(one -> estimate.value() + (plain == 0 ? 0 : one * interval.halfWidth() / plain))
                .toArray();
    }

    private Advice noForecast(Optional<RawSpan> lengthToTry, Note text) {
        return new Advice(target, Advice.Progress.SHORT, lengthToTry.orElse(null), OptionalInt.empty(), text);
    }

    private Advice reached(Interval interval, double allowed, double[] means) {
        int confirming = means.length == 1 || interval.halfWidth() <= CLEAR_MARGIN * allowed
                ? 0
                : new ReplicationRule(target::halfWidthAt, interval.level()).stillToRun(means);
        Note text = Notes.of("precision-reached", target.toString(), confirming);
        Advice.Progress progress = confirming == 0 ? Advice.Progress.CONFIRMED : Advice.Progress.REACHED;
        return new Advice(target, progress, null, OptionalInt.of(means.length + confirming), text);
    }

    /** More replications also shrink Student's t, so fewer are needed than the factor alone says. */
    private static int replicationsFor(double factor, int have, double level) {
        double needed = have * factor;
        if (have >= MeanVariance.ENOUGH_REPLICATIONS) {
            double now = CriticalValues.student(level, have - 1);
            for (int round = 0; round < 3; round++) {
                needed = have * factor * Math.pow(CriticalValues.student(level, Math.max(have, needed) - 1) / now, 2);
            }
        }
        return (int) Math.ceil(needed);
    }
}

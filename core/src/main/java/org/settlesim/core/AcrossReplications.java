package org.settlesim.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.series.Truncation;
import org.settlesim.core.internal.variance.StandardError;
import org.settlesim.core.note.Note;

/**
 * The method of independent replications, for runs that are meant to start as they do: nothing is cut, and the interval
 * is Student's t on the replications' means. Its long side is stretched only where their skewness is significant, so it
 * is otherwise the interval that a simulator reports.
 */
final class AcrossReplications {
    private static final int FIRST_TRY = 10;
    private static final double NOTABLE_SHARE = 0.01;

    private AcrossReplications() {}

    static Judgement terminating(Truncation whole, double confidence) {
        if (whole.means().length < 2) {
            return Judgement.of(Verdict.RUN_LONGER, Notes.of("one-terminating-run", FIRST_TRY));
        }
        Note reason = Notes.of(Moments.isConstant(whole.means()) ? "equal-replications" : "terminating");
        return Judgement.of(Verdict.STEADY, reason).with(sampling(whole), confidence);
    }

    /** Busy days hold more entities and longer waits, so the mean of the days can lie well below that of the entities. */
    static Optional<Note> noteOnPooledMean(Truncation whole) {
        if (whole.series.get(0).record.isLevel() || whole.means().length < 2) {
            return Optional.empty();
        }
        double pooled = new Truncation(whole.series, whole.cuts(), true, OptionalDouble.empty()).mean();
        double least = Math.max(NOTABLE_SHARE * Math.abs(pooled), whole.errorAcrossReplications() / 2);
        return Math.abs(pooled - whole.mean()) > least
                ? Optional.of(Notes.of("pooled-mean", pooled))
                : Optional.empty();
    }

    static Sampling sampling(Truncation whole) {
        double[] means = whole.means();
        StandardError error = means.length < 2 ? StandardError.NONE : StandardError.ofIndependent(means);
        return new Sampling(
                whole,
                error,
                false,
                level -> Interval.around(whole.mean(), error, level)
                        .boundedLike(whole.mean(), () -> Arrays.stream(means).summaryStatistics()));
    }
}

package org.settlesim.core;

import java.util.Arrays;
import org.settlesim.core.internal.variance.StandardError;

/**
 * The method of independent replications, for runs that are meant to start as they do: nothing is cut, and the interval
 * is Student's t on the replications' means. Its long side is stretched only where their skewness is significant, so it
 * is otherwise the interval that a simulator reports.
 */
final class AcrossReplications {
    private static final int FIRST_TRY = 10;

    private AcrossReplications() {}

    static Judgement terminating(Truncation whole, double confidence) {
        if (whole.means().length < 2) {
            return Judgement.inconclusive(
                    "A terminating study needs several independent replications, and there is only one; make about "
                            + FIRST_TRY + ".");
        }
        return Judgement.terminating(
                "Each replication counts whole, and the interval comes from their spread.",
                sampling(whole),
                confidence);
    }

    static Sampling sampling(Truncation whole) {
        double[] means = whole.means();
        StandardError error = means.length < 2 ? new StandardError(0, 1, 0, 0) : StandardError.ofIndependent(means);
        return new Sampling(
                whole,
                error,
                false,
                level -> Interval.around(whole.mean(), error, level)
                        .boundedLike(whole.mean(), () -> Arrays.stream(means).summaryStatistics()));
    }
}

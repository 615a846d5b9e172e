package org.settlesim.core;

import java.util.function.DoubleFunction;
import org.settlesim.core.internal.series.Truncation;
import org.settlesim.core.internal.variance.StandardError;

/**
 * How an {@link Estimate} varies by chance. To first order every statistic errs as the mean of some series does: a mean as
 * the values, and a share or a percentile as an {@link Indicator}.
 */
final class Sampling {
    final Truncation truncation;

    /** The standard error of that series' mean. */
    final StandardError error;

    /** Whether a percentile lies on a value so frequent that it moves in jumps. */
    final boolean tied;

    private final DoubleFunction<Interval> intervals;

    Sampling(Truncation truncation, StandardError error, boolean tied, DoubleFunction<Interval> intervals) {
        this.truncation = truncation;
        this.error = error;
        this.tied = tied;
        this.intervals = intervals;
    }

    Interval intervalAt(double level) {
        return intervals.apply(level);
    }
}

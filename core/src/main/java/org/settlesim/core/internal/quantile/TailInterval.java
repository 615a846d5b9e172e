package org.settlesim.core.internal.quantile;

import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.variance.StandardError;

/**
 * Intervals for a quantile and for a proportion, from the standard error of an indicator's mean.
 *
 * <p>That error gives an effective sample size n = F (1 - F) / error<sup>2</sup>, and logit(F) has the standard error s =
 * 1 / sqrt(n p (1 - p)). A proportion's limits are logit(p) +/- t s. A quantile's are the sample quantiles at those two
 * shares, which is Woodruff's (1952) interval and respects ties.
 *
 * <p>A run that missed the long excursions has a low quantile, a short tail and a small error all at once, and its sample
 * holds nothing beyond its maximum. So the outer side is stretched by the indicator's skewness, and reaches at least a
 * multiple of the inner side. The constants were set by simulation, on queues, lines and wards.
 */
public final class TailInterval {
    /** An error that comes from a few visits to the tail is never trusted for more degrees of freedom. */
    private static final double MOST_FREEDOM = 14;

    private static final double MARGIN = 1.06;
    private static final double MOST_SKEW = 1.4;
    private static final double SHARE_STRETCH = 0.2;
    private static final double RANK_STRETCH = 0.6;
    private static final double INNER_SHRINK = 0.28;
    private static final double FULL_TAIL = 0.98;
    private static final double MIRROR = 0.85;
    private static final double MIRROR_PER_SKEW = 1.25;

    private static final double ORDINARY_SKEW = 0.85;
    private static final double MIRROR_PER_LONG_TAIL = 1.5;

    private final double p;
    private final double effectiveSize;
    private final StandardError error;

    /** The error is that of an indicator whose mean is the share, strictly between 0 and 1, at or near p. */
    public TailInterval(double p, double share, StandardError error) {
        this.p = p;
        this.error = error;
        this.effectiveSize = share * (1 - share) / Math.max(Double.MIN_NORMAL, error.error * error.error);
    }

    /** Returns how many independent values beyond the quantile the data are worth. */
    public double visits() {
        return effectiveSize * Math.min(p, 1 - p);
    }

    /** Returns the lower (side -1) or the upper (side 1) limit of the proportion. */
    public double shareLimit(int side, double level) {
        double limit = shareAt(side * reach(level) * (1 + SHARE_STRETCH * skewTowards(side, level)));
        return Math.max(0, Math.min(1, limit + side * Math.max(0, -side * error.offset)));
    }

    /**
     * Returns the lower (side -1) or the upper (side 1) limit of the quantile. Every indicator of a tail is skewed; it is
     * the skewness of the output's own mean that tells a long tail from a short one.
     */
    public double quantileLimit(PooledDistribution distribution, double skewOfMean, int side, double level) {
        // A share that is skewed downwards leaves its quantile skewed upwards.
        double skew = skewTowards(-side, level);
        double outwards = side * (2 * p - 1);
        double shrink = outwards < 0 ? INNER_SHRINK * outwards * Math.min(1, skewTowards(side, level)) : 0;
        double share = shareAt(side * reach(level) * (1 + RANK_STRETCH * skew + shrink));
        double limit = distribution.quantile(share + side * Math.max(0, side * error.offset));
        if (outwards > 0) {
            double estimate = distribution.quantile(p);
            double inner = estimate - distribution.quantile(shareAt(-side * reach(level)));
            double longTail = Math.max(0, Math.min(MOST_SKEW, side * skewOfMean) - ORDINARY_SKEW);
            double mirrored = estimate
                    + inner
                            * Math.min(FULL_TAIL, MARGIN * outwards)
                            * (MIRROR + (MIRROR_PER_SKEW + MIRROR_PER_LONG_TAIL * longTail) * skew);
            mirrored = distribution.hasOnlyWholeNumbers() ? side * Math.floor(side * mirrored) : mirrored;
            limit = side * mirrored > side * limit ? mirrored : limit;
        }
        return side < 0 ? distribution.floor(limit) : distribution.ceiling(limit);
    }

    private double reach(double level) {
        return MARGIN * critical(level) / Math.sqrt(effectiveSize * p * (1 - p));
    }

    private double critical(double level) {
        return CriticalValues.student(level, Math.min(MOST_FREEDOM, error.degreesOfFreedom));
    }

    /** Few degrees of freedom have widened the interval already, so the skewness then counts for less. */
    private double skewTowards(int side, double level) {
        return Math.max(0, Math.min(MOST_SKEW, side * error.skew))
                * CriticalValues.student(level, MOST_FREEDOM)
                / critical(level);
    }

    private double shareAt(double logits) {
        return 1 / (1 + (1 - p) / p * Math.exp(-logits));
    }
}

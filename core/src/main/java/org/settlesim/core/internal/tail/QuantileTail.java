package org.settlesim.core.internal.tail;

import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.quantile.PooledDistribution;
import org.settlesim.core.internal.quantile.TailInterval;
import org.settlesim.core.internal.record.Sketch;
import org.settlesim.core.internal.series.Replications;

/** A quantile, from the sketch. */
public final class QuantileTail extends Tail {
    private final PooledDistribution distribution;

    private QuantileTail(double value, double p, Indicator indicator, PooledDistribution distribution) {
        super(value, p, indicator);
        this.distribution = distribution;
    }

    public static Tail of(Replications series, double p, double[] given) {
        PooledDistribution kept = distribution(series, given);
        double[] cuts = kept.isEmpty() ? new double[given.length] : betweenBlocks(series, given);
        PooledDistribution distribution = kept.isEmpty() ? distribution(series, cuts) : kept;
        double value = distribution.isEmpty() ? series.longest().record.lastValue() : distribution.quantile(p);
        // With ties the shares at and below the value lie on either side of p; the nearer that varies stands for it.
        double at = distribution.shareUpTo(value);
        double below = distribution.shareUpTo(Math.nextDown(value));
        boolean strictly = below > 0 && (at >= 1 || p - below < at - p);
        Indicator indicator = Indicator.sketched(series, strictly ? Math.nextDown(value) : value, cuts);
        return new QuantileTail(value, p, indicator, distribution);
    }

    /** Returns the distribution after the cut. */
    public static PooledDistribution distribution(Replications series, double[] cuts) {
        double[] whole = betweenBlocks(series, cuts);
        return new PooledDistribution(
                Lists.map(series.distinct(), i -> sketchOf(series, i).distributionFrom(whole[i])));
    }

    private static Sketch sketchOf(Replications series, int replication) {
        return series.get(replication).record.distribution().sketch();
    }

    private static double[] betweenBlocks(Replications series, double[] cuts) {
        return Lists.tabulate(
                cuts.length,
                i -> Indicator.upToMultiple(cuts[i], sketchOf(series, i).width()));
    }

    @Override
    public double limit(TailInterval limits, double skewOfMean, int side, double level) {
        double limit = limits.quantileLimit(distribution, skewOfMean, side, level);
        return side < 0 && distribution.least() >= 0 ? Math.max(0, limit) : limit;
    }

    @Override
    public boolean isTied(double error) {
        return distribution.shareUpTo(value) - distribution.shareUpTo(Math.nextDown(value)) > error;
    }
}

package org.settlesim.core.internal.tail;

import org.settlesim.core.internal.quantile.TailInterval;
import org.settlesim.core.internal.series.Replication;
import org.settlesim.core.internal.series.Replications;

/** One statistic other than the mean, after one set of cuts. As it stands, it is a share: the mean of its indicator. */
public class Tail {
    public final double value;

    /** The share that the statistic is, or that lies at or below it. */
    public final double share;

    /** The series whose mean errs as the statistic does, to first order. */
    public final Indicator indicator;

    Tail(double value, double share, Indicator indicator) {
        this.value = value;
        this.share = share;
        this.indicator = indicator;
    }

    /** Returns the share at or below a limit that was recorded. */
    public static Tail within(Replications series, double limit, double[] cuts) {
        Indicator indicator = Indicator.recorded(series, limit, cuts);
        Replication longest = series.longest();
        double share = longest.extent() > 0 ? indicator.share() : longest.record.lastValue() <= limit ? 1 : 0;
        return new Tail(share, share, indicator);
    }

    /** Returns the lower (side -1) or the upper (side 1) confidence limit. */
    public double limit(TailInterval limits, double skewOfMean, int side, double level) {
        return limits.shareLimit(side, level);
    }

    /** Returns whether the rare values are the low ones. */
    public boolean liesLow() {
        return share < 0.5;
    }

    /** Returns whether the value is so frequent, against the indicator's standard error, that it moves in jumps. */
    public boolean isTied(double error) {
        return false;
    }
}

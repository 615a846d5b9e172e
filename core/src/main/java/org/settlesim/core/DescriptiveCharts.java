package org.settlesim.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.quantile.PooledDistribution;
import org.settlesim.core.internal.record.DistributionRecord;
import org.settlesim.core.internal.record.Slices;
import org.settlesim.core.internal.series.Replication;
import org.settlesim.core.internal.series.Replications;
import org.settlesim.core.internal.series.Timeline;
import org.settlesim.core.internal.series.Truncation;
import org.settlesim.core.internal.tail.QuantileTail;

/** Charts of what is left after a cut, which describe an output and decide nothing. */
final class DescriptiveCharts {
    /** Shares evenly spaced in logit(p), so that both tails are drawn as finely as the middle. */
    private static final int SHARES = 240;

    private static final double FURTHEST_LOGIT = 7;
    private static final int MOST_PHASES = 168;
    private static final int FEWEST_PHASES = 4;

    private DescriptiveCharts() {}

    static Optional<Chart> distribution(Truncation truncation) {
        DistributionRecord.Needs any = Statistic.needsOf(List.of(Statistic.percentile(50)));
        if (!truncation.series.canServe(any)) {
            return Optional.empty();
        }
        PooledDistribution pooled = QuantileTail.distribution(truncation.series.serving(any), truncation.cuts());
        if (pooled.isEmpty()) {
            return Optional.empty();
        }
        // A point just below each value makes a tie show as the step that it is.
        double[] x = IntStream.rangeClosed(0, SHARES)
                .mapToDouble(i -> pooled.quantile(1 / (1 + Math.exp(FURTHEST_LOGIT * (1 - 2.0 * i / SHARES)))))
                .flatMap(value -> DoubleStream.of(Math.nextDown(value), value))
                .sorted()
                .distinct()
                .toArray();
        return Optional.of(Chart.over("Distribution", x)
                .withLine("share", Arrays.stream(x).map(pooled::shareUpTo).toArray()));
    }

    /** Folds the slices onto one cycle, each spread evenly over the phases that it covers. */
    static Chart profile(Truncation truncation, double cycle) {
        Replications series = truncation.series;
        double sliceLength = new Timeline(series).pace() * series.longest().sliceWidth();
        int phases = (int) Math.max(FEWEST_PHASES, Math.min(MOST_PHASES, Math.round(cycle / sliceLength)));
        double[] sums = new double[phases];
        double[] weights = new double[phases];
        for (int r = 0; r < series.replications(); r++) {
            Replication one = series.get(r);
            Slices slices = one.slices;
            for (int slice = (int) Math.ceil(truncation.cutOf(r) / slices.width()); slice < slices.full(); slice++) {
                double end = one.axisAfter(slice + 1) / cycle * phases;
                // A single value belongs to its own moment, not to the wait before it.
                boolean single = slices.width() == 1 && !one.isPositionedByTime();
                double start = single ? end - 1e-6 : Math.min(end - 1e-6, one.axisAfter(slice) / cycle * phases);
                for (long phase = (long) Math.floor(start); phase < end; phase++) {
                    double share =
                            (Math.min(end, (double) phase + 1) - Math.max(start, (double) phase)) / (end - start);
                    sums[Math.floorMod(phase, phases)] += share * slices.sum(slice);
                    weights[Math.floorMod(phase, phases)] += share * slices.width();
                }
            }
        }
        int[] seen =
                IntStream.range(0, phases).filter(phase -> weights[phase] > 0).toArray();
        double[] x = Lists.tabulate(seen.length, i -> (seen[i] + 1.0) * cycle / phases);
        return Chart.over("Cycle", x)
                .withLine("mean", Lists.tabulate(seen.length, i -> sums[seen[i]] / weights[seen[i]]));
    }
}

package org.settlesim.core.internal.comparison;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.record.Slices;
import org.settlesim.core.internal.series.ClockBins;
import org.settlesim.core.internal.series.Replication;
import org.settlesim.core.internal.series.StepTable;
import org.settlesim.core.internal.series.Truncation;
import org.settlesim.core.internal.variance.CommonRandomNumbers;
import org.settlesim.core.internal.variance.MeanVariance;
import org.settlesim.core.internal.variance.RetainedStretch;
import org.settlesim.core.internal.variance.StandardError;
import org.settlesim.core.internal.variance.StandardizedReplications;

/** The replications that two scenarios have in common, matched by their labels and laid on one clock. */
public final class Pairing {
    private static final int BINS = 512;

    private final Truncation one;
    private final Truncation other;
    private final List<Integer> mine;
    private final List<Integer> theirs;
    private final double[][] oneRows;
    private final double[][] otherRows;

    /** Terminating runs are compared by their means alone. */
    public Pairing(Truncation one, Truncation other, boolean steadyState) {
        this.one = one;
        this.other = other;
        Map<String, Integer> others = new HashMap<>();
        other.counted().forEach(i -> others.put(other.series.labelOf(i), i));
        this.mine = Lists.filter(one.counted(), i -> others.containsKey(one.series.labelOf(i)));
        this.theirs = Lists.map(mine, i -> Objects.requireNonNull(others.get(one.series.labelOf(i))));
        Optional<ClockBins> bins = steadyState && !mine.isEmpty() ? sharedBins() : Optional.empty();
        this.oneRows = bins.map(clock -> rows(clock, one, mine)).orElse(new double[0][]);
        this.otherRows = bins.map(clock -> rows(clock, other, theirs)).orElse(new double[0][]);
    }

    /** Returns bins from the cut to the earliest end, no finer than the slices, if there is room for enough. */
    private Optional<ClockBins> sharedBins() {
        double start = Double.NEGATIVE_INFINITY;
        double end = Double.POSITIVE_INFINITY;
        int count = BINS;
        for (int side = 0; side < 2; side++) {
            Truncation truncation = side == 0 ? one : other;
            for (int place : side == 0 ? mine : theirs) {
                Replication replication = truncation.series.get(place);
                Slices slices = replication.slices;
                int first = (int) Math.min(slices.full(), Math.ceil(truncation.cutOf(place) / slices.width()));
                start = Math.max(start, replication.axisAfter(first));
                end = Math.min(end, replication.axisAfter(slices.full()));
                count = Math.min(count, slices.full() - first);
            }
        }
        return count >= StepTable.FEWEST_STEPS && end > start
                ? Optional.of(new ClockBins(start, end, count))
                : Optional.empty();
    }

    private static double[][] rows(ClockBins bins, Truncation truncation, List<Integer> places) {
        List<Replication> members = Lists.map(places, truncation.series::get);
        double valuesPerBin = Math.max(Double.MIN_NORMAL, bins.valuesPerBin(members));
        double mean = truncation.mean();
        return Lists.rows(members, member -> bins.rowOf(member, mean, valuesPerBin));
    }

    public int pairs() {
        return mine.size();
    }

    /** Returns whether every replication of both is in a pair. */
    boolean isComplete() {
        return pairs() == one.means().length && pairs() == other.means().length;
    }

    public boolean sharesRandomNumbers() {
        return (oneRows.length > 0 && CommonRandomNumbers.showInRows(oneRows, otherRows))
                || CommonRandomNumbers.showInMeans(means(one, mine), means(other, theirs));
    }

    /** Returns each replication's mean; as its influence on a weighted mean, so that they average to that. */
    private static double[] means(Truncation truncation, List<Integer> places) {
        double[] influences = truncation.influences();
        double mean = truncation.mean();
        return Lists.doubles(places, place -> mean + influences[place]);
    }

    private double[] differences() {
        return Moments.differences(means(one, mine), means(other, theirs));
    }

    public double meanDifference() {
        return isComplete() ? one.mean() - other.mean() : Moments.mean(differences());
    }

    /** Returns the standard error of that: the differences are a series of their own. Nothing, with too little of it. */
    public Optional<StandardError> errorOfDifference() {
        double[] differences = differences();
        if (oneRows.length == 0) {
            return pairs() < 2 ? Optional.empty() : Optional.of(StandardError.ofIndependent(differences));
        }
        double[][] rows = new double[pairs()][];
        Arrays.setAll(rows, r -> Moments.differences(oneRows[r], otherRows[r]));
        RetainedStretch stretch = new RetainedStretch(StandardizedReplications.of(rows, 0, rows[0].length), 0);
        return Optional.of(MeanVariance.of(
                stretch,
                (double) rows.length * rows[0].length,
                pairs(),
                Math.sqrt(Moments.variance(differences) / pairs())));
    }

    /** Returns the correlation of the two estimates, less one standard error on Fisher's scale, and at least 0. */
    public double correlation() {
        if (pairs() < MeanVariance.ENOUGH_REPLICATIONS) {
            return 0;
        }
        double r = Math.min(1 - 1e-12, Moments.correlation(means(one, mine), means(other, theirs)));
        double overlap = pairs() / Math.sqrt((double) one.means().length * other.means().length);
        return r <= 0
                ? 0
                : overlap * Math.max(0, Math.tanh(Math.log((1 + r) / (1 - r)) / 2 - 1 / Math.sqrt(pairs() - 3)));
    }
}

package org.settlesim.core.internal.variance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.math.Moments;

/**
 * Whether replications settle at one level. A long excursion also moves a mean, so every distance has to be large against
 * the batch-means standard errors within the replications, as well as against the spread between them.
 */
public final class ReplicationLevels {
    private static final double FAR = 8;
    private static final double NORMAL_DEVIATIONS = 1.48;
    private static final double GAP = 3;
    private static final int BATCHES = 10;
    private static final double SPLIT_CHANCE = 0.005;

    private final double[] means;
    private final double[] errors;

    /** Takes these steps of every row. With too few, nothing is found. */
    public ReplicationLevels(double[][] rows, int from, int to) {
        int size = (to - from) / BATCHES;
        this.means = new double[size == 0 || rows.length < 2 ? 0 : rows.length];
        this.errors = new double[means.length];
        for (int r = 0; r < means.length; r++) {
            double[] batches = new double[BATCHES];
            double[] row = rows[r];
            Arrays.setAll(batches, b -> Moments.mean(row, to - (b + 1) * size, to - b * size));
            means[r] = Moments.mean(batches);
            errors[r] = Math.sqrt(Moments.variance(batches) / BATCHES) + 1e-9 * Math.abs(means[r]);
        }
    }

    /** Returns the rows far from the rest, by a Hampel rule: distance from the median over 1.48 median deviations. */
    public int[] outlying() {
        if (means.length < 3) {
            return new int[0];
        }
        double centre = Moments.median(means);
        double[] distances = distancesFrom(centre);
        double usual = Math.max(NORMAL_DEVIATIONS * Moments.median(distances), Moments.median(errors));
        IntPredicate far = r -> distances[r] > FAR * Math.max(usual, errors[r]);
        // The tail of a skewed distribution has no gap before its furthest members.
        double others = IntStream.range(0, means.length)
                .filter(far.negate())
                .mapToDouble(r -> distances[r])
                .max()
                .orElse(0);
        return IntStream.range(0, means.length)
                .filter(r -> far.test(r) && distances[r] > GAP * others)
                .toArray();
    }

    private double[] distancesFrom(double centre) {
        return Arrays.stream(means).map(mean -> Math.abs(mean - centre)).toArray();
    }

    /**
     * Returns the rows of one of two clearly different groups, or none. Groups that follow each other, as files of two
     * scenarios do, are found by a change-point t test; any others by a wide gap between the sorted means.
     */
    public int[] oneOfTwoGroups() {
        int count = means.length;
        if (count == 2) {
            return Math.abs(means[0] - means[1]) > FAR * Math.hypot(errors[0], errors[1]) ? new int[] {0} : new int[0];
        }
        if (count < 4) {
            return new int[0];
        }
        int[] rows = IntStream.range(0, count).toArray();
        double critical = Math.min(FAR, CriticalValues.student(1 - SPLIT_CHANCE / (count - 3), count - 2));
        int[] following = bestSplit(rows, critical);
        int[] sorted = Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(r -> means[r]))
                .mapToInt(r -> r)
                .toArray();
        return following.length > 0 ? following : bestSplit(sorted, FAR * Math.sqrt(count));
    }

    /** Returns the first part, in this order, of the split with the largest two-sample t, if that passes the limit. */
    private int[] bestSplit(int[] order, double limit) {
        int count = order.length;
        // Damped as an inverse hyperbolic sine, so that one extreme mean does not make a group of its neighbour.
        double centre = Moments.median(means);
        double unit = Double.MIN_NORMAL + 3 * Math.max(Moments.median(errors), Moments.median(distancesFrom(centre)));
        double[] scores = Arrays.stream(means)
                .map(one -> FastMath.asinh((one - centre) / unit))
                .toArray();
        double mean = Moments.mean(scores);
        double total = Moments.squares(scores);
        double floor = Moments.median(errors) / unit;
        double sum = scores[order[0]] - mean;
        int best = 0;
        double highest = limit;
        for (int size = 2; size <= count - 2; size++) {
            sum += scores[order[size - 1]] - mean;
            double between = sum * sum * count / size / (count - size);
            double t = Math.sqrt(between / Math.max((total - between) / (count - 2), floor * floor));
            if (t > highest) {
                highest = t;
                best = size;
            }
        }
        return Arrays.stream(order, 0, best).sorted().toArray();
    }
}

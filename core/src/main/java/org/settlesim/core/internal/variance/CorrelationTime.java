package org.settlesim.core.internal.variance;

import java.util.Arrays;
import org.settlesim.core.internal.math.LagOneCorrelation;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * How long a stationary stretch remembers its state, in steps: twice its relaxation time.
 *
 * <p>It is the larger of two estimates. The integrated autocorrelation time, long-run variance / variance - 1, is the
 * better one for a smooth output. White noise on top hides the memory from it, but not from the {@link
 * LagOneCorrelation} of batch means, which is tried at every doubling of the batch. With no significant correlation at
 * any batch size, the time is 0.
 */
public final class CorrelationTime {
    /** A score that counts at any batch size. */
    private static final double CLEAR = 3.5;

    /** A score that counts for single steps, and where batches half as long were correlated. */
    private static final double EXPECTED = 2.5;

    private static final int FEWEST_BATCHES = 12;

    /** The variance of the replications' means, over what the long-run variance gives. */
    private static final double OWN_LEVELS = 20;

    public final double steps;

    /** The probability that independent steps look as correlated, by Bonferroni's bound. */
    public final double chance;

    public CorrelationTime(RetainedStretch stretch) {
        double relaxation = 0;
        double highest = 0;
        int sizes = 0;
        boolean expected = true;
        boolean ownLevels = haveLevelsOfTheirOwn(stretch);
        double[][] batches = (ownLevels ? stretch.residuals.eachCentred().damped() : stretch.dampedResiduals).rows;
        double variance = (ownLevels ? stretch.residuals.eachCentred() : stretch.residuals).variance();
        for (int size = 1; batches[0].length >= 4 && batches[0].length * batches.length >= FEWEST_BATCHES; size *= 2) {
            LagOneCorrelation correlation = new LagOneCorrelation(batches, 0, batches[0].length);
            expected = correlation.score() > (expected ? EXPECTED : CLEAR);
            relaxation = Math.max(relaxation, expected ? size * correlation.relaxationTime() : 0);
            highest = Math.max(highest, correlation.score());
            sizes++;
            batches = Arrays.stream(batches).map(CorrelationTime::inPairs).toArray(double[][]::new);
        }
        this.steps = relaxation == 0 ? 0 : Math.max(2 * relaxation, stretch.longRun.value / variance - 1);
        this.chance = Math.min(1, sizes * TailProbabilities.normal(highest));
    }

    /** Replications that differ by far more than any memory explains would pass for a memory as long as the run. */
    private static boolean haveLevelsOfTheirOwn(RetainedStretch stretch) {
        double[] means =
                Arrays.stream(stretch.residuals.rows).mapToDouble(Moments::mean).toArray();
        double ratio = Moments.variance(means) * stretch.residuals.length() / stretch.longRun.value;
        return ratio > OWN_LEVELS;
    }

    private static double[] inPairs(double[] values) {
        int odd = values.length % 2;
        return Lists.tabulate(values.length / 2, i -> values[odd + 2 * i] + values[odd + 2 * i + 1]);
    }
}

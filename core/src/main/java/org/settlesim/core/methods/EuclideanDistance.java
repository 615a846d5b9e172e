package org.settlesim.core.methods;

import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.Moments;

/** The rule of Lee and others (1997): five groups of ten running means in a row are each all but equal. */
final class EuclideanDistance extends Rule {
    private static final int GROUP = 10;
    private static final int IN_A_ROW = 5;

    /** Ten equal values scaled to length 1 have the mean 1 / sqrt(10) = 0.31622777, and no other ten have more. */
    private static final double LEAST_MEAN = 0.3162276;

    EuclideanDistance() {
        super(MethodEntry.of(
                "euclidean-distance",
                Family.HEURISTIC,
                "Waits until the running mean is all but constant for 50 values.",
                45));
    }

    @Override
    int fewestValues() {
        return 2 * GROUP * IN_A_ROW;
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        double[] means = Moments.runningMeans(data.average());
        int level = 0;
        for (int end = GROUP; end <= means.length / 2; end += GROUP) {
            double length = Math.sqrt(StatUtils.sumSq(means, end - GROUP, GROUP));
            level = Math.abs(StatUtils.sum(means, end - GROUP, GROUP)) / GROUP / length >= LEAST_MEAN ? level + 1 : 0;
            if (level == IN_A_ROW) {
                return Finding.cutAt(end);
            }
        }
        return Refusals.atHalf(
                means.length,
                "The running mean never holds steady to a thousandth of its size in the first half of the run.");
    }
}

package org.settlesim.core.internal.transients;

/** MSER's statistic, SS(d) / (k - d)<sup>2</sup> for d of k batch means deleted. */
public final class MserStatistic {
    /** A few equal values at the very end make the statistic zero. */
    public static final int FEWEST_KEPT = 5;

    private MserStatistic() {}

    /** Replaces batch mean d by the statistic for d deleted, and returns the array. */
    public static double[] inPlace(double[] means) {
        // Sums run from the end and are centred there, so neither an offset nor a wild start costs precision.
        double centre = means[means.length - 1];
        double sum = 0;
        double squares = 0;
        for (int d = means.length - 1; d >= 0; d--) {
            double deviation = means[d] - centre;
            double inverse = 1.0 / (means.length - d);
            sum += deviation;
            squares += deviation * deviation;
            means[d] = (squares - sum * sum * inverse) * inverse * inverse;
        }
        return means;
    }

    /** Returns the most means that may be deleted, where so many start within each batch. */
    public static int lastCandidate(int count, int meansPerBatch) {
        return count - Math.max(FEWEST_KEPT * meansPerBatch, count / 10);
    }
}

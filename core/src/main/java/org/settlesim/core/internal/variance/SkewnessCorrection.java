package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.math.Moments;

/**
 * The skewness of a long mean, for the Cornish-Fisher term of {@link StandardError}: the steps' skewness g over
 * sqrt(effective sample size), where that size is steps times variance over long-run variance. g is shrunk by g<sup>2</sup>
 * / (g<sup>2</sup> + 6 / size), and multiplied by an allowance that was set by simulation: 1.3 without memory, rising to 9 (on
 * a g of at most 1.5) as 1 - variance / long-run variance nears 1. Batch means would measure it more
 * directly, but a run that has missed the rare high values shows no skew in its batches either.
 */
final class SkewnessCorrection {
    /** A run shows too little of a long tail more often than too much. */
    private static final double ALLOWANCE = 1.3;

    /** Where values remember each other, high ones also last longer, which the steps do not show. */
    private static final double ALLOWANCE_FOR_MEMORY = 9;

    /** More skew than this comes from one long excursion, and that has widened the interval already. */
    private static final double LASTING_SKEW = 1.5;

    /** Symmetric noise shows a squared skew of this over the number of independent steps; as little is discounted. */
    private static final double CHANCE_SKEW = 6;

    /** A sum of k bursts of random size has a skew near 2.1 / sqrt(k), so this is about a dozen bursts. */
    private static final double FEW_EPISODES = 0.6;

    private final double skew;
    private final double memory;
    private final double independent;

    /** The mean is over so many steps in all, and its variance is the long-run variance over that number. */
    SkewnessCorrection(StandardizedReplications data, double longRunVariance, double steps) {
        double mean = Moments.mean(data.average, 0, data.length());
        double squares = 0;
        double cubes = 0;
        for (double[] row : data.rows) {
            for (double value : row) {
                squares += (value - mean) * (value - mean);
                cubes += (value - mean) * (value - mean) * (value - mean);
            }
        }
        double count = (double) data.rows.length * data.length();
        double variance = squares / count;
        boolean varies = variance > 1e-20;
        this.skew = varies ? cubes / count / Math.pow(variance, 1.5) : 0;
        this.memory = varies ? Math.max(0, 1 - variance / longRunVariance) : 0;
        this.independent = varies ? steps * Math.min(1, variance / longRunVariance) : steps;
    }

    double ofMean() {
        double believed = skew * skew / (skew * skew + CHANCE_SKEW / independent);
        double lasting = Math.copySign(Math.min(Math.abs(skew), LASTING_SKEW), skew);
        return (ALLOWANCE * (1 - memory) * skew + ALLOWANCE_FOR_MEMORY * memory * lasting)
                * believed
                / Math.sqrt(independent);
    }

    /** Single events show their size; a few long bursts do not show how long the next may be. */
    boolean showsFewEpisodes() {
        return memory > 0.5 && Math.abs(skew) / Math.sqrt(independent) > FEW_EPISODES;
    }
}

package org.settlesim.core.methods;

import java.util.Arrays;
import java.util.Random;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;

/** Yucesan's (1993) approximate randomization test: the first split of the batch means whose two sides look alike. */
final class Randomization implements Rule {
    private static final int FEWEST_BATCHES = 20;
    private static final int MOST_BATCHES = 500;
    private static final double MOST_CORRELATION = 0.5;

    /** So many first groups are all counted rather than sampled: enough for every pair of 500 batches. */
    private static final int MOST_COUNTED = 125_000;

    static final Parameter SHUFFLES =
            Parameter.whole("shuffles", "the number of shuffles", 19, 100_000).byDefault(999);
    static final Parameter SEED =
            Parameter.whole("seed", "the seed of the random numbers", 0).byDefault(1);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        double alpha = settings.number(BiasTest.ALPHA);
        if (1.0 / (settings.whole(SHUFFLES) + 1) > alpha) {
            return Refusals.outright(Notes.of("too-few-shuffles"));
        }
        Batcher sums = new Batcher(Steps.averageOf(data).rescaled());
        int size = (data.length() + MOST_BATCHES - 1) / MOST_BATCHES;
        while (Moments.lagOneCorrelation(sums.means(size)) > MOST_CORRELATION) {
            size += Math.max(1, size / 8);
            if (data.length() / size < FEWEST_BATCHES) {
                return Refusals.atHalf(data.length(), Notes.of("randomization-correlated", FEWEST_BATCHES));
            }
        }
        double[] means = sums.means(size);
        double[] p = pValues(means, settings.whole(SHUFFLES), new Random(settings.whole(SEED)));
        double groups = 1;
        for (int split = 0; split < p.length; split++) {
            groups = groups * (means.length - split) / (split + 1);
            // An exact p-value is at least 1 / groups, so among fewer than 1 / alpha any data would pass.
            if (1 / groups <= alpha && p[split] > alpha) {
                return Finding.cutAt((split + 1) * size).withPValue(p[split]);
            }
        }
        return Refusals.atHalf(data.length(), Notes.of("every-split-differs"));
    }

    /**
     * Returns the p-value for a first group of 1, 2 and so on up to half the means. It is exact while the groups are few
     * enough to count; after that each shuffle serves every split.
     */
    static double[] pValues(double[] means, int shuffles, Random random) {
        // The gap between two groups' means is proportional to the first group's sum of deviations.
        double[] observed = new StandardizedTimeSeries(Steps.of(means)).sums();
        double mean = Moments.mean(means);
        double rounding = 1e-9 * Moments.deviation(means);
        double[] deck = means.clone();
        int[] asLarge = new int[means.length / 2];
        for (int shuffle = 0; shuffle < shuffles; shuffle++) {
            double sum = 0;
            for (int i = 0; i < asLarge.length; i++) {
                int pick = i + random.nextInt(deck.length - i);
                double drawn = deck[pick];
                deck[pick] = deck[i];
                deck[i] = drawn;
                sum += drawn - mean;
                asLarge[i] += Math.abs(sum) >= Math.abs(observed[i]) - rounding ? 1 : 0;
            }
        }
        double[] p = Lists.tabulate(asLarge.length, i -> (asLarge[i] + 1.0) / (shuffles + 1));
        double[] deviations = Arrays.stream(means).map(value -> value - mean).toArray();
        long groups = means.length;
        for (int size = 1; size <= p.length && groups <= MOST_COUNTED; size++) {
            double least = Math.abs(observed[size - 1]) - rounding;
            p[size - 1] = (double) groupsAsLarge(deviations, 0, size, 0, least) / groups;
            groups = groups * (means.length - size) / (size + 1);
        }
        return p;
    }

    /** Counts the ways to add so many more deviations, from an index on, that bring a sum this far from zero. */
    private static int groupsAsLarge(double[] deviations, int from, int more, double sum, double least) {
        if (more == 0) {
            return Math.abs(sum) >= least ? 1 : 0;
        }
        int count = 0;
        for (int i = from; i <= deviations.length - more; i++) {
            count += groupsAsLarge(deviations, i + 1, more - 1, sum + deviations[i], least);
        }
        return count;
    }
}

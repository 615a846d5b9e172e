package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.TailProbabilities;

/** Jackway and deSilva's (1992) method: batches grow until only the first of three shows an exponential transient. */
final class ScaleInvariant implements Rule {
    private static final int FEWEST_BATCHES = 4;
    private static final double GROWTH = 1.2;

    /** The variance of the area under a Brownian bridge weighted by exp(-4t) is one over this. */
    private static final double INVERSE_VARIANCE = 247;

    static final Parameter START = Parameter.whole(
                    "start", "values in the first batch tried", LongRunVariance.FEWEST_FOR_BATCHES)
            .byDefault(20);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        int largest = data.length() / FEWEST_BATCHES;
        if (settings.whole(START) > largest) {
            return Refusals.tooFew((long) FEWEST_BATCHES * settings.whole(START));
        }
        Steps run = Steps.averageOf(data).rescaled();
        double alpha = settings.number(BiasTest.ALPHA);
        boolean biasSeen = false;
        for (int size = settings.whole(START); size <= largest; size = (int) Math.round(size * GROWTH)) {
            if (pValue(run, 0, size) <= alpha) {
                if (pValue(run, size, size) > alpha && pValue(run, 2 * size, size) > alpha) {
                    return Finding.cutAt(size);
                }
                biasSeen = true;
            }
        }
        return biasSeen ? Finding.cutAt(largest).withCodedRefusal(Notes.of("no-batch-holds-bias")) : Finding.cutAt(0);
    }

    static double pValue(Steps run, int from, int size) {
        Steps batch = run.part(from, size);
        LongRunVariance variance = LongRunVariance.byBatches(batch);
        double area = new StandardizedTimeSeries(batch).decayingArea(4);
        return TailProbabilities.student(area, variance.value / INVERSE_VARIANCE, variance.freedom);
    }
}

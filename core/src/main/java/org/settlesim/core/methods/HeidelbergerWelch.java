package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * The stationarity stage of Heidelberger and Welch (1983), in the form that R's coda gives it: a Cramer-von Mises test,
 * deleting a tenth at a time, against one variance from the second half of the run.
 */
final class HeidelbergerWelch implements Rule {
    static final int FEWEST_TO_TEST = 50;
    private static final int MOST_TENTHS = 4;

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Steps run = Steps.averageOf(data).rescaled();
        double variance = lateVariance(run, 0);
        int cut = 0;
        double p = 0;
        for (int tenths = 0; tenths <= MOST_TENTHS; tenths++) {
            cut = (int) (((long) run.length() * tenths + 9) / 10);
            p = pValue(run.from(cut), variance);
            if (p > settings.number(BiasTest.ALPHA)) {
                return Finding.cutAt(cut).withPValue(p);
            }
        }
        return Finding.cutAt(cut).withPValue(p).withCodedRefusal(Notes.of("bias-at-four-tenths"));
    }

    @Override
    public Finding check(Ensemble data, int cut, MethodSettings settings) {
        if (data.length() - cut < FEWEST_TO_TEST) {
            return Refusals.tooFewAfter(cut, FEWEST_TO_TEST);
        }
        Steps run = Steps.averageOf(data).rescaled();
        return BiasTest.checked(cut, pValue(run.from(cut), lateVariance(run, cut)), settings);
    }

    /** Estimates from the middle value on, or from the cut if that is later. */
    private static double lateVariance(Steps run, int cut) {
        Batches late = new Batches(run.from(Math.max(cut, (run.length() - 1) / 2)), Batches.FINE);
        return late.size * AutoregressiveSpectrum.atZero(late.means);
    }

    private static double pValue(Steps kept, double variance) {
        return TailProbabilities.cramerVonMises(new StandardizedTimeSeries(kept).meanSquare() / variance);
    }
}

package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.math.TailProbabilities;

/** The rule of Emshoff and Sisson (1970): the next batch lies as often above the running mean as below it. */
final class GoodnessOfFit implements Rule {
    static final Parameter BATCH =
            Parameter.whole("batch", "values in a batch", 10).byDefault(30);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        int size = settings.whole(BATCH);
        if (size > data.length() / 2) {
            return Refusals.tooFew(2L * size);
        }
        Steps run = Steps.averageOf(data);
        RunningMean running = new RunningMean(run);
        double limit = CriticalValues.normalBeyond(settings.number(BiasTest.ALPHA));
        for (int cut = size; cut <= run.length() / 2; cut += size) {
            double mean = running.ofFirst(cut);
            int above = 0;
            int below = 0;
            for (int i = cut; i < cut + size; i++) {
                above += run.at(i) > mean ? 1 : 0;
                below += run.at(i) < mean ? 1 : 0;
            }
            // The root of a chi-square with one degree of freedom.
            double z = Math.abs(above - below) / Math.sqrt(Math.max(1, above + below));
            if (z < limit) {
                return Finding.cutAt(cut).withPValue(2 * TailProbabilities.normal(z));
            }
        }
        return Refusals.atHalf(run.length(), Notes.of("no-even-batch"));
    }
}

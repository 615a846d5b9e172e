package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.Moments;

/**
 * A test of the hypothesis that no initial bias is left. It checks a given cut, and finds one by deleting a little
 * more each time until what remains passes.
 */
abstract class BiasTest extends Rule {
    static final Parameter ALPHA =
            Parameter.fraction("alpha", "the significance level").byDefault(0.05);

    BiasTest(MethodEntry entry) {
        super(entry);
    }

    /** Returns the p-value of values that are not constant and number at least {@link #fewestToTest}. */
    abstract double pValue(double[] values, MethodSettings settings);

    int fewestToTest(MethodSettings settings) {
        return LongRunVariance.FEWEST_FOR_BATCHES;
    }

    /** Returns in how many equal steps the first half of the run is deleted. */
    int deletions() {
        return 10;
    }

    @Override
    final Finding find(Ensemble data, MethodSettings settings) {
        if (data.length() < 2 * fewestToTest(settings)) {
            return Refusals.tooFew(2L * fewestToTest(settings));
        }
        double[] run = data.average();
        double p = 0;
        for (int step = 0; step <= deletions(); step++) {
            int cut = (int) ((long) run.length * step / (2L * deletions()));
            p = pValueAfter(run, cut, settings);
            if (p > settings.number(ALPHA)) {
                return Finding.cutAt(cut).withPValue(p);
            }
        }
        return Finding.cutAt(run.length / 2)
                .withPValue(p)
                .withRefusal("The test still finds initial bias with half of the run deleted.");
    }

    @Override
    final Finding check(Ensemble data, int cut, MethodSettings settings) {
        if (data.length() - cut < fewestToTest(settings)) {
            return Finding.cutAt(cut)
                    .withRefusal("Too few values follow this warm-up for the test, which needs "
                            + fewestToTest(settings) + ".");
        }
        double p = pValueAfter(data.average(), cut, settings);
        Finding tested = Finding.cutAt(cut).withPValue(p);
        return p > settings.number(ALPHA)
                ? tested
                : tested.withRefusal("The test still finds initial bias after this warm-up.");
    }

    private double pValueAfter(double[] run, int cut, MethodSettings settings) {
        double[] kept = Stretches.from(run, cut);
        return Moments.isConstant(kept) ? 1 : pValue(Stretches.rescaled(kept), settings);
    }
}

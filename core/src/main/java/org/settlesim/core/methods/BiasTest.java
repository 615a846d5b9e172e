package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/**
 * A test of the hypothesis that no initial bias is left. It checks a given cut, and finds one by deleting a little
 * more each time until what remains passes.
 */
interface BiasTest extends Rule {
    Parameter ALPHA = Parameter.fraction("alpha", "the significance level").byDefault(0.05);

    /** The first half of the run is deleted in so many equal steps. */
    int DELETIONS = 10;

    /** Returns the p-value of values that are not constant and number at least {@link #fewestToTest}. */
    double pValue(Steps values, MethodSettings settings);

    default int fewestToTest(MethodSettings settings) {
        return LongRunVariance.FEWEST_FOR_BATCHES;
    }

    /** Returns the outcome of a test with whatever the user must know to read it. */
    default Finding withCaveat(Finding tested, MethodSettings settings) {
        return tested;
    }

    @Override
    default Finding find(Ensemble data, MethodSettings settings) {
        if (data.length() < 2 * fewestToTest(settings)) {
            return Refusals.tooFew(2L * fewestToTest(settings));
        }
        Steps run = Steps.averageOf(data);
        double p = 0;
        for (int step = 0; step <= DELETIONS; step++) {
            int cut = (int) ((long) run.length() * step / (2L * DELETIONS));
            p = pValueAfter(run, cut, settings);
            if (p > settings.number(ALPHA)) {
                return Finding.cutAt(cut).withPValue(p);
            }
        }
        return withCaveat(
                Finding.cutAt(run.length() / 2).withPValue(p).withCodedRefusal(Notes.of("bias-at-half")), settings);
    }

    @Override
    default Finding check(Ensemble data, int cut, MethodSettings settings) {
        return data.length() - cut < fewestToTest(settings)
                ? Refusals.tooFewAfter(cut, fewestToTest(settings))
                : withCaveat(checked(cut, pValueAfter(Steps.averageOf(data), cut, settings), settings), settings);
    }

    /** Returns the finding on a given warm-up, after which the values have this p-value. */
    static Finding checked(int cut, double p, MethodSettings settings) {
        Finding tested = Finding.cutAt(cut).withPValue(p);
        return p > settings.number(ALPHA) ? tested : tested.withCodedRefusal(Notes.of("bias-after-warmup"));
    }

    private double pValueAfter(Steps run, int cut, MethodSettings settings) {
        Steps kept = run.from(cut);
        return kept.isConstant() ? 1 : pValue(kept.rescaled(), settings);
    }
}

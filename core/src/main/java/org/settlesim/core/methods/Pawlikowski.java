package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/**
 * Pawlikowski's (1990) sequential method: a first cut by crossings of the mean, moved on until the optimal test passes.
 */
final class Pawlikowski implements Rule {
    private static final int CROSSINGS = 25;
    static final int SHORTEST_WINDOW = 2 * LongRunVariance.FEWEST_FOR_SPECTRUM;
    static final Parameter WINDOW = Parameter.whole("window", "values in each test", SHORTEST_WINDOW)
            .byDefault("half the first cut, and at least 200");

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Steps run = Steps.averageOf(data).rescaled();
        Finding first = Crossings.find(run, CROSSINGS);
        if (first.codedRefusal().isPresent()) {
            return first;
        }
        int window = settings.whole(WINDOW, Math.max(SHORTEST_WINDOW, first.cut() / 2));
        if (window > run.length() / 2) {
            return Refusals.tooFew(2L * window);
        }
        // A step of at least a quarter of the window keeps the search linear.
        int step = Math.max(first.cut() / 2, window / 4);
        for (int cut = first.cut(); cut <= run.length() / 2; cut += step) {
            Steps tested = run.part(cut, window);
            double p = SchrubenOptimal.pValue(tested, LongRunVariance.bySpectrum(tested));
            if (p > settings.number(BiasTest.ALPHA)) {
                return Finding.cutAt(cut).withPValue(p);
            }
        }
        return Refusals.atHalf(run.length(), Notes.of("no-stretch-passes"));
    }
}

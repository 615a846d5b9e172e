package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.math.Lists;

/** The warm-up stage of WASSP (Lada and others 2003): the spacer that makes spaced batch means look random. */
final class Wassp implements Rule {
    static final int BATCHES = 256;
    private static final int FIRST_SIZE = 16;
    private static final int WIDEST_SPACER = 9;
    static final Parameter ALPHA = BiasTest.ALPHA.byDefault(0.2);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Batcher sums = new Batcher(Steps.averageOf(data).rescaled());
        double limit = CriticalValues.normalBeyond(settings.number(ALPHA));
        int largest = data.length() / BATCHES;
        for (int size = Math.min(FIRST_SIZE, largest);
                size <= largest;
                size = Math.max(size + 1, (int) (size * Math.sqrt(2)))) {
            double[] means = sums.means(0, size, BATCHES);
            for (int spacer = 0; spacer <= WIDEST_SPACER; spacer++) {
                if (Math.abs(ControlChartTests.vonNeumann(lastOfEvery(means, spacer + 1))) <= limit) {
                    return Finding.cutAt(spacer * size);
                }
            }
        }
        // Wider spacers would leave so few means that the test passed by chance, inside the warm-up.
        return Refusals.atHalf(data.length(), Notes.of("wassp-never-random"));
    }

    private static double[] lastOfEvery(double[] means, int stride) {
        return Lists.tabulate(means.length / stride, i -> means[(i + 1) * stride - 1]);
    }
}

package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.Mser;

/** MSER-LLM2 (Pasupathy and Schmeiser 2010): the leftmost local minimum among the local minima of the MSER curve. */
final class MserLlm2 extends Rule {
    static final String NAME = "mser-llm2";

    private static final Parameter BATCH =
            Parameter.whole("batch", "values in a batch", 1).byDefault(1);

    MserLlm2() {
        super(MethodEntry.of(NAME, Family.HEURISTIC, "The leftmost local minimum among MSER's local minima.")
                .taking(BATCH));
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        int size = settings.whole(BATCH);
        Optional<Chart> chart = Mser.batchedBy(size).chart(data);
        if (chart.isEmpty()) {
            return Refusals.tooFew(6L * size);
        }
        int cut = leftmostOfMinima(chart.get().line(chart.get().lineNames().get(0)));
        return Refusals.unlessInFirstHalf(
                (long) cut * size,
                data.length(),
                "MSER's local minima are still falling in the second half of the run.");
    }

    static int leftmostOfMinima(double[] curve) {
        int best = -1;
        for (int d = 0; d < curve.length; d++) {
            if ((d == 0 || curve[d] < curve[d - 1]) && (d == curve.length - 1 || curve[d] <= curve[d + 1])) {
                if (best >= 0 && curve[d] >= curve[best]) {
                    break;
                }
                best = d;
            }
        }
        return best < 0 ? curve.length : best;
    }

    @Override
    Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        return Mser.batchedBy(settings.whole(BATCH))
                .chart(data)
                .map(chart -> chart.withCut(find(data, settings).cut()));
    }
}

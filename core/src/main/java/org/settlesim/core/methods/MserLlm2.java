package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.Mser;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.transients.MserStatistic;

/** MSER-LLM2 (Pasupathy and Schmeiser 2010): the leftmost local minimum among the local minima of the MSER curve. */
final class MserLlm2 implements Rule {
    static final String NAME = "mser-llm2";

    static final Parameter BATCH = Batches.SIZE.byDefault(1);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        int size = settings.whole(BATCH);
        int last = MserStatistic.lastCandidate(data.length() / size, 1);
        if (last < 1) {
            return Refusals.tooFew(6L * size);
        }
        Steps run = Steps.averageOf(data);
        double[] curve = MserStatistic.inPlace(size == 1 ? run.toArray() : new Batcher(run.rescaled()).means(size));
        int cut = leftmostOfMinima(Steps.of(curve).part(0, last + 1));
        return Refusals.unlessInFirstHalf((long) cut * size, data.length(), Notes.of("mser-minima-falling"));
    }

    static int leftmostOfMinima(Steps curve) {
        int best = -1;
        for (int d = 0; d < curve.length(); d++) {
            if ((d == 0 || curve.at(d) < curve.at(d - 1))
                    && (d == curve.length() - 1 || curve.at(d) <= curve.at(d + 1))) {
                if (best >= 0 && curve.at(d) >= curve.at(best)) {
                    break;
                }
                best = d;
            }
        }
        return best < 0 ? curve.length() : best;
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        return Mser.batchedBy(settings.whole(BATCH))
                .chart(data)
                .map(chart -> chart.withCut(find(data, settings).cut()));
    }
}

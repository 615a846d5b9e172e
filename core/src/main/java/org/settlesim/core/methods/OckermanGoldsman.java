package org.settlesim.core.methods;

import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;
import org.settlesim.core.note.Note;

/** Ockerman and Goldsman's (1999) t-test of the two halves' means, alone and compounded with the batch-means test. */
final class OckermanGoldsman extends BiasTest {
    private static final int BATCHES_IN_HALF = 8;

    private enum Form {
        ALONE,
        BOTH,
        EITHER
    }

    private final Form form;

    private OckermanGoldsman(String suffix, Note description, int surveyId, Form form) {
        super(MethodEntry.of("ockerman-goldsman-".concat(suffix), Family.BIAS_TEST, description, surveyId)
                .taking(ALPHA));
        this.form = form;
    }

    static OckermanGoldsman alone() {
        return new OckermanGoldsman("t", Notes.of("about-ockerman-goldsman-t"), 35, Form.ALONE);
    }

    static OckermanGoldsman both() {
        return new OckermanGoldsman("both", Notes.of("about-ockerman-goldsman-both"), 36, Form.BOTH);
    }

    static OckermanGoldsman either() {
        return new OckermanGoldsman("either", Notes.of("about-ockerman-goldsman-either"), 36, Form.EITHER);
    }

    @Override
    int fewestToTest(MethodSettings settings) {
        return 4 * BATCHES_IN_HALF;
    }

    @Override
    double pValue(Steps values, MethodSettings settings) {
        int size = values.length() / (2 * BATCHES_IN_HALF);
        int half = BATCHES_IN_HALF * size;
        Batcher sums = new Batcher(values);
        double rise = sums.mean(half, 2 * half) - sums.mean(0, half);
        if (form == Form.ALONE) {
            double variance = size * Moments.variance(sums.means(half, size, BATCHES_IN_HALF));
            return TailProbabilities.student(rise, 2 * variance / half, BATCHES_IN_HALF - 1);
        }
        // Areas are independent of batch means, so the two tests of a compound are independent too.
        double variance = 0;
        for (int from = half; from < 2 * half; from += size) {
            variance += new StandardizedTimeSeries(values.part(from, size)).areaChiSquare() / BATCHES_IN_HALF;
        }
        double means = TailProbabilities.student(rise, 2 * variance / half, BATCHES_IN_HALF);
        double spreads = VarianceRatio.pValueOfMeans(sums.means(0, size, 2 * BATCHES_IN_HALF));
        double decisive = form == Form.BOTH ? Math.max(means, spreads) : Math.min(means, spreads);
        return form == Form.BOTH ? decisive * decisive : decisive * (2 - decisive);
    }
}

package org.settlesim.core.methods;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Moments;

/**
 * Fishman's (1971) rule: the cut is 2 sum (1 - k/n) r(k), the values that are worth one independent value, less one.
 */
final class AutocorrelationRule implements Rule {
    private static final int MOST_POINTS = 1 << 16;

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Steps run = Steps.averageOf(data).rescaled();
        // Batching keeps n times the variance of the mean, which is all that the rule needs.
        int size = (run.length() + MOST_POINTS - 1) / MOST_POINTS;
        double[] covariances = autocovariances(new Batcher(run).means(size));
        double longRun = covariances[0];
        // Over every lag the estimates cancel out, so the sum stops where they first reach zero.
        for (int lag = 1; lag < covariances.length && covariances[lag] > 0; lag++) {
            longRun += 2 * (1 - (double) lag / covariances.length) * covariances[lag];
        }
        long cut = Math.round(size * longRun / (run.squaresAbout(run.mean()) / run.length()) - 1);
        return Refusals.unlessInFirstHalf(Math.max(0, cut), run.length(), Notes.of("autocorrelation-too-long"));
    }

    private static double[] autocovariances(double[] values) {
        int n = values.length;
        double mean = Moments.mean(values);
        double[][] complex = new double[2][4 * Integer.highestOneBit(n - 1)];
        Arrays.setAll(complex[0], i -> i < n ? values[i] - mean : 0);
        FastFourierTransformer.transformInPlace(complex, DftNormalization.STANDARD, TransformType.FORWARD);
        Arrays.setAll(complex[0], i -> (complex[0][i] * complex[0][i] + complex[1][i] * complex[1][i]) / n);
        Arrays.fill(complex[1], 0);
        FastFourierTransformer.transformInPlace(complex, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(complex[0], n);
    }
}

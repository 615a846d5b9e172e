package org.settlesim.core.methods;

import java.util.Arrays;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * Tests of what a control chart assumes, each at the 5% level: von Neumann's for independence and Anderson-Darling for
 * normality. Constant values pass them all.
 */
final class ControlChartTests {
    private static final double VON_NEUMANN_LIMIT = 1.96;
    private static final double ANDERSON_DARLING_LIMIT = 0.752;
    private static final double LILLIEFORS_LIMIT = 0.895;

    /** From so many values on, sorting is left to the cases that {@link NormalScores} cannot decide. */
    private static final int MANY = 10_000;

    /** Several times the error of its Anderson-Darling statistic. */
    private static final double CLOSE_CALL = 0.01;

    private ControlChartTests() {}

    static boolean uncorrelated(double[] values) {
        return Math.abs(vonNeumann(values)) <= VON_NEUMANN_LIMIT;
    }

    static boolean normal(double[] values) {
        if (values.length >= MANY && !Moments.isConstant(values)) {
            NormalScores scores = new NormalScores(values);
            double excess = scores.andersonDarling() - ANDERSON_DARLING_LIMIT;
            if (excess > CLOSE_CALL || (excess < -CLOSE_CALL && !scores.hasOutliers())) {
                return excess < 0;
            }
        }
        return andersonDarling(values) <= ANDERSON_DARLING_LIMIT;
    }

    static boolean normalByKolmogorov(double[] values) {
        return (values.length >= MANY && !Moments.isConstant(values))
                ? !new NormalScores(values).straysBeyond(LILLIEFORS_LIMIT / stephensFactor(values.length))
                : lilliefors(values) <= LILLIEFORS_LIMIT;
    }

    /** Returns von Neumann's statistic, which is standard normal for independent values. */
    static double vonNeumann(double[] values) {
        double squares = Moments.squares(values);
        double jumps = Moments.squaredJumps(values, 1, values.length);
        double m = values.length;
        return squares == 0 ? 0 : (1 - jumps / (2 * squares)) * Math.sqrt((m * m - 1) / (m - 2));
    }

    /** Returns the Anderson-Darling statistic for normality, adjusted for an estimated mean and variance. */
    static double andersonDarling(double[] values) {
        if (Moments.isConstant(values)) {
            return 0;
        }
        double[] sorted = sortedScores(values);
        double m = sorted.length;
        double sum = 0;
        for (int i = 0; i < sorted.length; i++) {
            double z = sorted[i];
            double tail = TailProbabilities.normal(Math.abs(z));
            double logBelow = z < 0 ? Math.log(tail) : Math.log1p(-tail);
            double logAbove = z < 0 ? Math.log1p(-tail) : Math.log(tail);
            sum += (2.0 * i + 1) * logBelow + (2 * (m - i) - 1) * logAbove;
        }
        return (-m - sum / m) * (1 + 0.75 / m + 2.25 / (m * m));
    }

    /**
     * Returns the Kolmogorov-Smirnov distance from normality, in Stephens's scaling for an estimated mean and variance.
     */
    static double lilliefors(double[] values) {
        if (Moments.isConstant(values)) {
            return 0;
        }
        double[] sorted = sortedScores(values);
        double m = sorted.length;
        double distance = 0;
        for (int i = 0; i < sorted.length; i++) {
            double below = TailProbabilities.normal(-sorted[i]);
            distance = Math.max(distance, Math.max((i + 1) / m - below, below - i / m));
        }
        return distance * stephensFactor(m);
    }

    private static double stephensFactor(double m) {
        return Math.sqrt(m) - 0.01 + 0.85 / Math.sqrt(m);
    }

    private static double[] sortedScores(double[] values) {
        double mean = Moments.mean(values);
        double deviation = Moments.deviation(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) / deviation)
                .sorted()
                .toArray();
    }
}

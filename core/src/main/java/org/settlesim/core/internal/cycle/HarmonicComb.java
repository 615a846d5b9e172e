package org.settlesim.core.internal.cycle;

import java.util.ArrayList;
import java.util.List;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * The harmonics j / P of a period P, tested together. A weekly pattern spreads over many of them, none of which need
 * stand out alone, and they lie too close for the {@link Periodogram} to find a background between them.
 *
 * <p>Each harmonic's sum of squares is divided by the mean of the b Fourier frequencies beside it, which is F(2, 2b) for
 * noise. Fisher's method combines their p-values: -2 sum ln p is chi-square with twice as many degrees of freedom.
 */
final class HarmonicComb {
    /** Higher harmonics are too fast to move a long mean. */
    static final int MOST_HARMONICS = 14;

    private static final int MOST_NEIGHBOURS = 3;

    /** A harmonic is subtracted from this many times its background on. */
    private static final double WORTH_SUBTRACTING = 3;

    private final List<Sinusoid> strong = new ArrayList<>();

    /** The probability that noise shows harmonics as strong. */
    final double chance;

    /** The period is this multiple of one whose own harmonics are left out of the test. */
    HarmonicComb(double[] values, double period, int multiple) {
        double spacing = 2 * Math.PI / values.length;
        int neighbours = (int) Math.max(1, Math.min(MOST_NEIGHBOURS, Math.round(values.length / period) - 1));
        double statistic = 0;
        int tested = 0;
        for (int j = 1; j <= MOST_HARMONICS && 2 * Math.PI * j / period + neighbours * spacing < Math.PI; j++) {
            Sinusoid harmonic = new Sinusoid(values, 2 * Math.PI * j / period);
            double background = Double.MIN_NORMAL;
            for (int i = 1; i <= neighbours; i++) {
                background += new Sinusoid(values, harmonic.frequency - i * spacing).explained;
                background += new Sinusoid(values, harmonic.frequency + i * spacing).explained;
            }
            double ratio = harmonic.explained / background;
            if (2 * neighbours * ratio > WORTH_SUBTRACTING) {
                strong.add(harmonic);
            }
            if (j % multiple != 0) {
                statistic += 4 * neighbours * Math.log1p(ratio);
                tested++;
            }
        }
        this.chance = tested == 0 ? 1 : TailProbabilities.chiSquare(statistic, 2 * tested);
    }

    List<Sinusoid> strongHarmonics() {
        return strong;
    }
}

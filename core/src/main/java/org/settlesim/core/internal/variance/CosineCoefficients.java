package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.math.Moments;

/**
 * The lowest terms of each replication's discrete cosine transform (DCT-II): X<sub>j</sub> = sqrt(2 / n) sum
 * x<sub>t</sub> cos(pi j (t + 1/2) / n), and X<sub>0</sub> = sqrt(n) times the mean. For a stationary series they are
 * nearly independent, with the spectrum as their variance; for independent values each has the variance of one value.
 */
public final class CosineCoefficients {
    /** Enough for a variance good to a fifth, and slow enough that fast detail cannot sway the fit. */
    public static final int MOST = 64;

    /** Values are summed into this many blocks first; four to a half-turn lose nothing that matters. */
    private static final int BLOCKS = 4 * MOST;

    private final double[][] coefficients;
    public final int length;
    private final int blocks;

    public CosineCoefficients(StandardizedReplications data, int from) {
        this.length = data.length() - from;
        this.blocks = Math.min(BLOCKS, length);
        int count = Math.min(MOST, blocks - 1);
        double[] cosines = new double[4 * blocks];
        for (int i = 0; i <= blocks; i++) {
            double cosine = Math.cos(Math.PI * i / (2 * blocks));
            cosines[i] = cosine;
            cosines[2 * blocks - i] = -cosine;
            cosines[2 * blocks + i] = -cosine;
            cosines[(4 * blocks - i) % cosines.length] = cosine;
        }
        this.coefficients = new double[count + 1][data.rows.length];
        for (int r = 0; r < data.rows.length; r++) {
            double[] sums = blockSums(data.rows[r], from);
            for (int j = 0; j <= count; j++) {
                double sum = 0;
                for (int block = 0, phase = j; block < blocks; block++) {
                    sum += sums[block] * cosines[phase];
                    phase += 2 * j;
                    phase -= phase >= cosines.length ? cosines.length : 0;
                }
                coefficients[j][r] = sum * Math.sqrt((j == 0 ? 1.0 : 2.0) / length);
            }
        }
    }

    /** A value that straddles two blocks is shared between them, so that a level adds the same to each. */
    private double[] blockSums(double[] row, int from) {
        double[] sums = new double[blocks];
        double carried = 0;
        for (int block = 0, i = 0; block < blocks; block++) {
            long end = (block + 1L) * length;
            double sum = -carried;
            for (int whole = (int) (end / blocks); i < whole; i++) {
                sum += row[from + i];
            }
            carried = end % blocks == 0 ? 0 : row[from + i] * (double) (end % blocks) / blocks;
            sums[block] = sum + carried;
        }
        return sums;
    }

    public int count() {
        return coefficients.length - 1;
    }

    public int replications() {
        return coefficients[0].length;
    }

    /** Returns the coefficient's frequency in radians per stretch, as a process in discrete steps feels it. */
    public double frequency(double order) {
        return 2 * blocks * Math.sin(Math.PI * Math.min(order, blocks) / (2 * blocks));
    }

    /** Returns the part of a coefficient that the replications share, with the variance of one replication's. */
    public double common(int order) {
        return Moments.mean(coefficients[order], 0, replications()) * Math.sqrt(replications());
    }

    public double sumOfSquares(int order) {
        return squaresAbout(order, 0);
    }

    /** Returns the sum of squares of what the replications do not share. */
    public double disagreement(int order) {
        return squaresAbout(order, Moments.mean(coefficients[order], 0, replications()));
    }

    private double squaresAbout(int order, double centre) {
        double sum = 0;
        for (double coefficient : coefficients[order]) {
            sum += (coefficient - centre) * (coefficient - centre);
        }
        return sum;
    }
}

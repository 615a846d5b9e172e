package org.settlesim.core.methods;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.settlesim.core.internal.math.Moments;

/**
 * The sums S(k) = sum over i up to k of (mean - x<sub>i</sub>): Schruben's standardised time series, before scaling. With
 * no bias, S(k) / (sigma sqrt(n)) tends to a Brownian bridge.
 */
final class StandardizedTimeSeries {
    private final double[] sums;

    StandardizedTimeSeries(double[] values) {
        this(values, 0, values.length);
    }

    StandardizedTimeSeries(double[] values, int from, int length) {
        sums = Arrays.copyOfRange(values, from, from + length);
        double mean = Moments.mean(sums);
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += mean - sums[i];
            sums[i] = sum;
        }
        sums[length - 1] = 0;
    }

    double[] sums() {
        return sums.clone();
    }

    /** Returns the area under the sums, weighted by the share of the stretch gone by, over n to the power 1.5. */
    double area(DoubleUnaryOperator weight) {
        double n = sums.length;
        double area = 0;
        for (int i = 0; i < sums.length; i++) {
            area += weight.applyAsDouble((i + 1) / n) * sums[i];
        }
        return area / (n * Math.sqrt(n));
    }

    /** Returns the squared area, scaled to be the variance parameter times a chi-square with one degree of freedom. */
    double areaChiSquare() {
        double n = sums.length;
        double area = area(t -> 1);
        return 12 * area * area * n * n / (n * n - 1);
    }

    /**
     * Returns how many values lie up to the first highest sum (side 1) or lowest (side -1); 0 if none is on that side.
     */
    int peak(int side) {
        int peak = 0;
        double highest = 0;
        for (int i = 0; i < sums.length; i++) {
            if (side * sums[i] > highest) {
                highest = side * sums[i];
                peak = i + 1;
            }
        }
        return peak;
    }

    /** Returns the sum over so many values. */
    double after(int count) {
        return count == 0 ? 0 : sums[count - 1];
    }

    /**
     * Returns the squared peak, scaled to be the variance parameter times a chi-square with three degrees of freedom.
     */
    double peakChiSquare(int side) {
        int k = peak(side);
        return k == 0 ? 0 : sums.length * after(k) * after(k) / ((double) k * (sums.length - k));
    }

    /** As {@link #peakChiSquare}, but where this side has no peak the other side, which has the same law, stands in. */
    double anyPeakChiSquare(int side) {
        return peakChiSquare(peak(side) == 0 ? -side : side);
    }

    /** Returns the sum of the squared sums over n squared. */
    double meanSquare() {
        double squares = 0;
        for (double sum : sums) {
            squares += sum * sum;
        }
        return squares / sums.length / sums.length;
    }
}
